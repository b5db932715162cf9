import { attempt, type Fix, type Problem } from '../common/problem.js';
import { shortened } from '../common/words.js';
import type { Request } from '../formats/request.js';
import type { Replay } from '../inspect/replay.js';
import { notRun } from '../intake/foreign.js';
import type { Diagnosis, Program } from '../machines/contract.js';
import { applyEdits } from '../machines/fixes.js';
import type { Machine } from '../machines/machine.js';
import { LANGUAGES } from '../machines/registry.js';
import type { OfferedFix } from '../machines/report.js';
import { advanceTo } from '../machines/run.js';
import { LINE_BREAK } from '../machines/source.js';
import { phoneAdvice, remarkAdvice } from './phone-fixes.js';

/** Each repeat of a fix parses the program again, so repeats times the source's length is kept below this. */
const MAX_REPARSED = 200_000;
const MAX_NEW_LINES = 4;
const SHOWN_WIDTH = 60;

export interface Finding {
  readonly text?: string;
  readonly fix?: OfferedFix;
}

/** A syntax error with the best advice that there is for it. */
export function advised({ language, source, foreign }: Request, problem: Problem): Problem {
  if (foreign) {
    const { name, brief } = LANGUAGES[language];
    return { ...problem, message: notRun(foreign), hint: `This was read as ${name}. ${brief}.`, fix: undefined };
  }
  const advice = phoneAdvice(LANGUAGES[language], source, problem);
  return { ...problem, ...(advice ?? (problem.fix ? undefined : remarkAdvice(source, problem))) };
}

/** If a mistyped line was taken for conversation and left out, gives the fix that mends it and puts it back. */
function leftOutFix(request: Request): OfferedFix | undefined {
  const language = LANGUAGES[request.language];
  const source = request.leftOut?.source;
  const parsed = source === undefined ? undefined : attempt(() => language.parse(source));
  if (source === undefined || !parsed || parsed.ok) return undefined;
  const fix = phoneAdvice(language, source, parsed.problem)?.fix;
  if (!fix) return undefined;
  const label = `put it back, and ${fix.label}`;
  return { ...offer(request, { ...fix, label }, applyEdits(source, fix.edits)), putsBack: true };
}

/**
 * The fix for a syntax error. One that leaves an error in the same place is no help, and is not offered. Where the same
 * mistake follows again, as when every line says `print`, the fix mends those too.
 */
export function syntaxFix(request: Request, { fix }: Problem): OfferedFix | undefined {
  let [source, times] = [request.source, 0];
  for (let next = fix; next && next.label === fix?.label && times * source.length < MAX_REPARSED; times++) {
    const changed = applyEdits(source, next.edits);
    const parsed = attempt(() => LANGUAGES[request.language].parse(changed));
    const [{ start, text }] = next.edits;
    const errorAt = parsed.ok ? undefined : parsed.problem.span?.start;
    if (errorAt !== undefined && errorAt >= start && errorAt < start + text.length) break;
    [source, next] = [changed, parsed.ok ? undefined : advised({ ...request, source: changed }, parsed.problem).fix];
  }
  if (!fix || times === 0) return undefined;
  return offer(request, { ...fix, label: times > 1 ? `${fix.label} in ${times} places` : fix.label }, source);
}

/**
 * What the language makes of a run that has ended.
 *
 * @param giveUp ends the runs by which fixes are tried, which then count as not halting
 */
export function diagnose(
  request: Request,
  { program, replay, maxOutput }: { program: Program; replay: Replay; maxOutput: number },
  machine: Machine,
  giveUp: () => boolean,
): Finding {
  const { language, source, isFailedTest = false } = request;
  // Putting back a line that was left out comes first: other advice would be about a program that nobody wrote.
  const restoring = leftOutFix(request);
  if (restoring) return { fix: restoring };
  const tryFix = ({ edits, input = request.input }: Fix): Machine | undefined => {
    if (giveUp()) return undefined;
    const started = attempt(() => LANGUAGES[language].parse(applyEdits(source, edits)).start(input, maxOutput));
    return started.ok ? advanceTo(started.value, replay.maxSteps, giveUp) : undefined;
  };
  const found: Diagnosis =
    program.diagnose?.({ source, machine, isFailedTest, restart: () => replay.start(), tryFix }) ?? {};
  return { text: found.text, fix: found.fix && offer(request, found.fix) };
}

function offer(request: Request, fix: Fix, source = applyEdits(request.source, fix.edits)): OfferedFix {
  return { label: fix.label, source, input: fix.input, newLines: newLines(request.source, source) };
}

function newLines(before: string, after: string): string[] {
  const squeezed = (line: string): string => line.trim().replace(/\s+/g, ' ');
  const oldLines = before.split(LINE_BREAK);
  const known = new Set(oldLines.map(squeezed));
  return [...after.split(LINE_BREAK).entries()]
    .filter(([, line]) => !known.has(squeezed(line)))
    .slice(0, MAX_NEW_LINES)
    .map(([index, line]) => {
      const changedAt = line.split('').findIndex((character, at) => character !== oldLines[index]?.[at]);
      const from = (changedAt < 0 ? line.length : changedAt) - SHOWN_WIDTH / 2;
      return shortened(line.length > SHOWN_WIDTH && from > 0 ? `…${line.slice(from)}` : line, SHOWN_WIDTH);
    });
}
