import { attempt } from '../../../common/problem.js';
import type { PackProgram, Puzzle, Test } from '../../../formats/puzzle.js';
import { LANGUAGES } from '../../../machines/registry.js';
import { answerKey, runTest, type TestRun } from '../../judge.js';

/** A puzzle with its reference, from which start code is made. */
export interface Solved extends PackProgram {
  readonly puzzle: Puzzle;
  /** Gives a function that runs a changed reference on these tests. A syntax error gives no runs. */
  trialOn(tests: readonly Test[]): (source: string) => Trial[];
}

interface Trial extends TestRun {
  /** Whether it ended by itself. A trial has few steps, so one that did not end might still pass the real test. */
  readonly hasEnded: boolean;
}

/** Start code, and what else changes with it. */
export type Start = { readonly source: string } & Pick<Puzzle, 'hints' | 'max_size'>;

export function solvedBy(puzzle: Puzzle, { language, source }: PackProgram): Solved {
  const { parse } = LANGUAGES[language];
  const [reference, answersFor] = [parse(source), answerKey(puzzle)];
  const trialOn: Solved['trialOn'] = (tests) => {
    const cases = tests.map((test) => {
      const answers = answersFor(test);
      const { steps } = runTest(puzzle, language, reference, test.input, answers);
      return { ...test, answers, capped: { ...puzzle, steps: Math.min(puzzle.steps, 4 * steps + 2000) } };
    });
    return (changed) => {
      const program = attempt(() => parse(changed));
      if (!program.ok) return [];
      return cases.map(({ input, answers, capped }) => {
        const run = runTest(capped, language, program.value, input, answers);
        return { ...run, hasEnded: run.steps < capped.steps && !run.isCut };
      });
    };
  };
  return { puzzle, language, source, trialOn };
}

export function passes(runs: readonly TestRun[]): boolean {
  return runs.length > 0 && runs.every(({ verdict }) => verdict === 'accepted');
}
