import { attempt } from '../../../common/problem.js';
import { applyEdits } from '../../../machines/fixes.js';
import type { Machine } from '../../../machines/machine.js';
import { LANGUAGES } from '../../../machines/registry.js';
import { advanceTo } from '../../../machines/run.js';
import { LINE_BREAK, locate } from '../../../machines/source.js';
import { MAX_VALUES } from '../../sizes.js';
import { machineInput } from '../../values.js';
import type { Dice } from '../family.js';
import { SLIP_SORTS, type Slip, uncheckedSlipsIn } from './slips.js';
import type { Solved, Start } from './solved.js';

const TRIES_OF_A_SORT = 6;
const FIX_STEPS = 20_000;

/** Whether the Fix button would appear for a run on this input. It would either solve the puzzle or mislead. */
function offersFix({ puzzle, language }: Solved, source: string, input: string): boolean {
  const { parse } = LANGUAGES[language];
  const start = (text: string): Machine => parse(text).start(machineInput(puzzle, language, input), MAX_VALUES);
  const found = parse(source).diagnose?.({
    source,
    machine: advanceTo(start(source), puzzle.steps),
    isFailedTest: true,
    restart: () => start(source),
    tryFix: ({ edits }) => {
      const fixed = attempt(() => start(applyEdits(source, edits)));
      return fixed.ok ? advanceTo(fixed.value, FIX_STEPS) : undefined;
    },
  });
  return found?.fix !== undefined;
}

function whereItIs(source: string, { start }: Slip): string {
  const { length } = source.split(LINE_BREAK);
  const { line, column } = locate(source, start);
  const third = (at: number, of: number): string => ['first', 'middle', 'last'][Math.floor((3 * (at - 1)) / of)];
  if (length > 5) return `The slip is in the ${third(line, length)} third of the lines.`;
  const part = third(column, source.split(LINE_BREAK)[line - 1].length);
  return `The slip is in the ${part} third of ${length === 1 ? 'the program' : `line ${line}`}.`;
}

/** The reference with one slip. The best slips give a wrong answer on one example, and the right one on another. */
export function withSlip(solved: Solved, dice: Dice): Start | undefined {
  const { puzzle, language, source: right } = solved;
  const tried = solved.trialOn(puzzle.examples);
  const all = uncheckedSlipsIn(language, right);
  // The sorts take turns, or a wrong register would crowd out the others.
  const slips = dice
    .shuffled(SLIP_SORTS)
    .flatMap((sort) => dice.shuffled(all.filter((slip) => slip.sort === sort)).slice(0, TRIES_OF_A_SORT));
  const ranked = slips.flatMap((slip) => {
    const source = applyEdits(right, [slip]);
    const runs = tried(source);
    const failed = runs.findIndex(({ verdict }) => verdict !== 'accepted');
    if (failed < 0 || !runs.every(({ hasEnded }) => hasEnded)) return [];
    const isMute = runs.some(({ fault }) => fault) || runs.every(({ output }) => output.length === 0);
    const rank = isMute ? 2 : runs.some(({ verdict }) => verdict === 'accepted') ? 0 : 1;
    return { slip, source, rank, input: puzzle.examples[failed].input };
  });
  const best = ranked.sort((a, b) => a.rank - b.rank).find(({ source, input }) => !offersFix(solved, source, input));
  return best && { source: best.source, hints: [...(puzzle.hints ?? []), whereItIs(right, best.slip)] };
}
