import { type Attempt, attempt } from '../common/problem.js';
import type { Puzzle, Test } from '../formats/puzzle.js';
import type { Request } from '../formats/request.js';
import type { ShownTest } from '../formats/verdict.js';
import type { Program } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { bytesOf } from '../machines/text.js';
import { drawAgain } from '../puzzles/draw.js';
import { execute } from '../puzzles/execute.js';
import { answerKey, runTest, testsOf } from '../puzzles/judge.js';
import { readOwnInput } from '../puzzles/own-input.js';
import { MAX_VALUES } from '../puzzles/sizes.js';
import { showInput, showValues } from '../puzzles/statement.js';
import { inputFor, isOnText, machineInput, printedValues } from '../puzzles/values.js';
import { showAttempt } from '../puzzles/verdict.js';
import { inSlices, type Paused, type Sliced } from './slices.js';

// These jobs show a run on something other than an example. They are only given solutions that the judge has run.

export interface OneTest extends ShownTest {
  /** The input as the pack writes it. */
  readonly written: string;
}

interface Subject {
  readonly request: Request;
  readonly puzzle: Puzzle;
}

/** Judges one test. Gives undefined if the puzzle's reference or checker cannot say what is right. */
function judgeOne({ request: { language }, puzzle }: Subject, program: Program, test: Test): OneTest | undefined {
  const judged = attempt(() => {
    const answers = answerKey(puzzle)(test);
    if (answers.length === 0) return undefined;
    const run = runTest(puzzle, language, program, test.input, answers);
    if (run.checkerFault) return undefined;
    const { difference, ...shown } = showAttempt(puzzle, language, test.input, answers, run);
    return { ...shown, ...(run.verdict !== 'accepted' && { difference }), verdict: run.verdict, written: test.input };
  });
  return judged.ok ? judged.value : undefined;
}

/** Inputs are ordered by how many values they have, and then by their sum: `9`, then `10`, then `1 1`. */
function sizeOf(puzzle: Puzzle, input: string): [count: number, sum: number] {
  const values = isOnText(puzzle)
    ? [...bytesOf(input)]
    : (input.toUpperCase().match(/\d+|[A-Z]/g) ?? []).map((value) =>
        /\d/.test(value) ? Number(value) : value.charCodeAt(0),
      );
  return [values.length, values.reduce((sum, value) => sum + value, 0)];
}

/** Runs the hidden tests of both draws, the smallest first, up to the first that fails. */
export function smallestFailure({
  seed,
  paused,
  ...subject
}: Subject & { seed: string; paused?: Paused }): Sliced<OneTest | undefined> {
  const { request, puzzle } = subject;
  const program = LANGUAGES[request.language].parse(request.source);
  return inSlices(paused, (once) => {
    const tests = once(['tests'], () =>
      [
        ...testsOf(puzzle, seed).slice(puzzle.examples.length),
        ...drawAgain(puzzle, seed, program).map((input) => ({ input })),
      ]
        .map((test) => ({ test, size: sizeOf(puzzle, test.input) }))
        .sort((a, b) => a.size[0] - b.size[0] || a.size[1] - b.size[1])
        .map(({ test }) => test),
    );
    for (const [index, test] of tests.entries()) {
      const failed = once(['test', index], () => {
        const one = judgeOne(subject, program, test);
        return one?.verdict === 'accepted' ? undefined : one;
      });
      if (failed) return failed;
    }
    return undefined;
  });
}

/** @param tellsAnswer false where the reference's answers would give a contest's hidden tests away */
export function ownTest({
  typed,
  tellsAnswer,
  ...subject
}: Subject & { typed: string; tellsAnswer: boolean }): Attempt<OneTest> {
  const { request, puzzle } = subject;
  const { language } = request;
  const program = LANGUAGES[language].parse(request.source);
  return attempt(() => {
    const written = readOwnInput(puzzle, language, typed);
    const known = [...puzzle.examples, ...puzzle.tests].find(({ input }) => input === written);
    const judged = tellsAnswer ? judgeOne(subject, program, known ?? { input: written }) : undefined;
    if (judged) return judged;
    const { output } = execute(program, machineInput(puzzle, language, written), MAX_VALUES, puzzle.steps);
    const input = isOnText(puzzle) ? showInput(puzzle, written, 200) : inputFor(language, written);
    return { written, input, actual: showValues(puzzle, printedValues(puzzle, language, output), 200) };
  });
}
