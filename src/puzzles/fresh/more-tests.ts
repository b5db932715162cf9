import { attempt } from '../../common/problem.js';
import type { PackProgram, Puzzle } from '../../formats/puzzle.js';
import type { Program } from '../../machines/contract.js';
import { applyEdits } from '../../machines/fixes.js';
import { LANGUAGES } from '../../machines/registry.js';
import { missingInputs } from '../boundaries.js';
import { runReference } from '../judge.js';
import { uncheckedSlipsIn } from './kinds/slips.js';

/** The search for slips ends after about this many steps, which keeps dealing quick. Starting a run counts as some. */
const [BUDGET, RUN_COST] = [4_000_000, 1000];
/** Brainfuck's loops are folded, so it takes about this many steps in the time of another language's one. */
const BRAINFUCK_SPEED = 10;

/** Inputs that catch the wrong constants and comparisons in the reference which the written tests let through. */
function catchingSlips(puzzle: Puzzle, { language, source }: PackProgram, spare: readonly string[]): string[] {
  const { parse } = LANGUAGES[language];
  const reference = parse(source);
  let left = BUDGET;
  const run = (program: Program, input: string, steps: number): { output: string | false; steps: number } => {
    const { machine, isAnswer } = runReference({ ...puzzle, steps }, language, program, input);
    left -= RUN_COST + machine.steps / (language === 'brainfuck' ? BRAINFUCK_SPEED : 1);
    return { output: isAnswer && machine.output.join(), steps: machine.steps };
  };
  let uncaught = uncheckedSlipsIn(language, source)
    .filter(({ sort }) => sort === 'constant' || sort === 'comparison')
    .map((slip) => attempt(() => parse(applyEdits(source, [slip]))))
    .flatMap((parsed) => (parsed.ok ? [parsed.value] : []));
  const catchesAny = (input: string): boolean => {
    if (left <= 0 || uncaught.length === 0) return false;
    const [right, before] = [run(reference, input, puzzle.steps), uncaught.length];
    // A slip may never halt, so it gets only a few times the reference's steps.
    uncaught = uncaught.filter((slip) => run(slip, input, 4 * right.steps + RUN_COST).output === right.output);
    return uncaught.length < before;
  };
  for (const { input } of [...puzzle.examples, ...puzzle.tests]) catchesAny(input);
  return spare.filter(catchesAny);
}

/**
 * Adds the hidden tests that only the reference itself can show to be missing: for its slips, and at its boundaries.
 *
 * @param spare inputs to choose from
 */
export function withMoreTests(puzzle: Puzzle, reference: PackProgram, spare: readonly string[]): Puzzle {
  const adding = (to: Puzzle, inputs: readonly string[]): Puzzle => ({
    ...to,
    tests: [...to.tests, ...[...new Set(inputs)].map((input) => ({ input }))],
  });
  const bounded = adding(puzzle, missingInputs(puzzle, reference));
  return adding(bounded, catchingSlips(bounded, reference, spare));
}
