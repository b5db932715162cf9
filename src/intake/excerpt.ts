import type { Problem } from '../common/problem.js';
import type { Origin } from '../formats/request.js';
import type { ShownError } from '../machines/report.js';
import { toRunError } from '../machines/run.js';
import { LINE_BREAK } from '../machines/source.js';
import { spanAsSent } from './tracked.js';
import { COLOUR_CODE, MENTION } from './typing.js';

/** Narrow enough that a phone does not wrap the line away from its caret. */
const BEFORE = 20;
const WIDTH = 36;

/** Nobody sees a mention's id or a colour code, so neither is shown or counted. */
function withoutCodes(text: string): string {
  return text.replace(MENTION, '').replace(COLOUR_CODE, '');
}

/** What is left of a text on screen, one character a column. */
function visible(text: string): string[] {
  return [
    ...withoutCodes(text)
      .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
      .replace(/\s/g, ' ')
      .replace(/\p{C}/gu, '\ufffd'),
  ];
}

/** Shows a problem in `found` where the person sees it: its line as it was sent, with a caret under the mistake. */
export function showProblem(problem: Problem, found: string, origin: Origin = { shifts: [] }): ShownError {
  if (!problem.span) return toRunError(problem, '');
  const { text = found, name } = origin;
  const span = spanAsSent(problem.span, origin);
  const line = text.slice(0, span.start).split(LINE_BREAK).at(-1) ?? '';
  const before = visible(line);
  const after = visible(text.slice(span.start, span.start + 4 * WIDTH).split(LINE_BREAK)[0]);
  const fits = before.length + after.length <= WIDTH;
  const lead = fits || before.length <= BEFORE ? before : ['…', ...before.slice(-BEFORE)];
  const room = WIDTH - lead.length;
  const shown = lead.join('') + after.slice(0, room).join('') + (after.length > room ? '…' : '');
  const marked = Math.max(1, Math.min(room, visible(text.slice(span.start, span.end)).length));
  return {
    ...toRunError({ ...problem, span }, text),
    column: [...withoutCodes(line)].length + 1,
    file: name,
    excerpt: shown.trim() === '' ? undefined : `${shown.trimEnd()}\n${' '.repeat(lead.length)}${'^'.repeat(marked)}`,
  };
}
