import type { ModalSubmitInteraction } from 'discord.js';
import { type Problem, ProblemError } from '../../common/problem.js';
import { type Code, type Request, sourceOf } from '../../formats/request.js';
import { alignSquares, boardWidth, EMPTY_SQUARE, readBoard } from '../../machines/board.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import { readGuarded } from '../../sandbox/guarded.js';
import type { Context } from '../interactions/context.js';
import { failureReply } from '../interactions/failures.js';
import { fieldValue, formText, MAX_FIELD, modal, textField } from '../interactions/forms.js';
import { button, row } from '../messages/components.js';
import { codeBlock, lines, PHONE_COLUMNS } from '../messages/markdown.js';
import type { Answer } from '../messages/reply.js';

export const CHANGE_BOARD = 'Change a square';

const MAX_SHOWN_COLUMNS = 100;

/** The board with its rows and columns numbered, cut into bands that fit a phone. */
function numbered(source: string, language: LanguageId | undefined): string | undefined {
  const squaresIn = language && LANGUAGES[language].squaresIn;
  if (!squaresIn) return undefined;
  const board = readBoard(source.slice(0, MAX_FIELD), squaresIn);
  const width = Math.min(boardWidth(board), MAX_SHOWN_COLUMNS);
  const heading = Array.from({ length: width }, (_, column) => `c${column + 1}`);
  const band = (from: number, to: number): string => {
    const rows = [heading, ...board.rows.map(({ squares }) => squares)].map((squares, index) => [
      index > 0 ? `r${index}` : '',
      ...squares.slice(from, to).map((text) => text || EMPTY_SQUARE),
    ]);
    return alignSquares(rows).join('\n');
  };
  const fits = (text: string): boolean => text.split('\n').every(({ length }) => length <= PHONE_COLUMNS);
  const bands: string[] = [];
  for (let [from, to] = [0, 1]; to <= width; to++) {
    if (to < width && fits(band(from, to + 1))) continue;
    bands.push(band(from, to));
    from = to;
  }
  return bands.join('\n\n');
}

export function boardForm(id: string, code: Code): Answer {
  const { language } = code;
  const board = numbered(sourceOf(code), language);
  const sample = `r2c3 ${LANGUAGES[language ?? 'kreslo'].sampleSquare}`;
  return modal(id, 'Change the board', [
    ...(board ? [formText(codeBlock(board))] : []),
    textField({
      id: 'changes',
      label: 'Changes, one a line',
      description: `${sample} sets a square, and r2c3 . empties it. Also: insert row 2, delete column 3.`,
      placeholder: sample,
      multiline: true,
      required: true,
      maxLength: 1000,
    }),
  ]);
}

/** Makes the form's changes and shows the result. A refusal quotes what was typed, since the form is gone by then. */
export async function withChangedBoard(
  interaction: ModalSubmitInteraction,
  code: Code,
  context: Context,
  show: (changed: Request) => Promise<Answer>,
): Promise<Answer> {
  const changes = fieldValue(interaction, 'changes');
  const read = await readGuarded(context.job, code);
  const changed = read.request
    ? await context.job('board', { request: read.request, changes })
    : { ok: false as const, problem: read.report.error as Problem };
  if (changed.ok) return show(changed.value);
  const { problem } = changed;
  const typed = changes.trim().includes('\n') && `Nothing was changed. You wrote:\n${changes}`;
  const refusal = failureReply(new ProblemError({ ...problem, hint: lines(problem.hint, typed) }), context.log);
  // The button that opens this form has the form's own id.
  return { ...refusal, rows: [row(button(CHANGE_BOARD, interaction.customId))] };
}
