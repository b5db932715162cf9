import { attempt, type Problem } from '../common/problem.js';
import { grouped, listed } from '../common/words.js';
import type { Program } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import type { ShownError } from '../machines/report.js';
import { drawAgain } from '../puzzles/draw.js';
import { answerKey, runTest, testsOf } from '../puzzles/judge.js';
import { countTests, maxSizeIn } from '../puzzles/sizes.js';
import { showAnswers, showValues } from '../puzzles/statement.js';
import { inputFor } from '../puzzles/values.js';
import type { Puzzle } from '../records/puzzle.js';
import { isExact, type Request } from '../records/request.js';
import type { FailedExample, Rules, Solution, Verdict } from '../records/verdict.js';
import type { Limits } from './limits.js';
import { parse, sourceError } from './load.js';

/** A solution, and all that its verdict depends on. */
export interface Case {
  readonly solution: Solution;
  readonly puzzle: Puzzle;
  readonly seed: string;
  readonly rules?: Rules;
}

interface JudgeInput extends Case {
  /** Judge just the test with this index, in each draw. */
  readonly only?: number;
}

export function judge(input: JudgeInput, limits: Limits): Verdict {
  const verdict = attempt(() => runTests(input, limits));
  if (verdict.ok) return verdict.value;
  return { ...untested(input.puzzle), language: null, packFault: verdict.problem.message };
}

function untested(puzzle: Puzzle): Omit<Verdict, 'language'> {
  return { tests: [], total: countTests(puzzle), size: 0, steps: 0, notes: [] };
}

/** @throws {ProblemError} when the puzzle's own programs fail. */
function runTests({ solution, puzzle, seed, rules, only }: JudgeInput, limits: Limits): Verdict {
  if (!isExact(solution)) return { ...untested(puzzle), ...solution };
  const { language, source, notes = [] } = solution;
  const program = admit(solution, puzzle, limits);
  if ('code' in program) return { ...untested(puzzle), language, rejection: program };

  const tests = testsOf(puzzle, seed);
  const total = tests.length;
  const answerFor = answerKey(puzzle);
  const isWanted = (index: number): boolean => only === undefined || only === index;
  let failedExample: FailedExample | undefined;
  let steps = 0;
  const verdicts = tests.flatMap((test, index) => {
    if (!isWanted(index)) return [];
    const expected = answerFor(test);
    const { verdict, output, fault, steps: taken } = runTest(puzzle, language, program, test.input, expected);
    if (verdict === 'accepted') {
      steps += taken;
    } else if (index < puzzle.examples.length) {
      failedExample ??= {
        number: index + 1,
        verdict,
        input: inputFor(language, test.input),
        expected: showAnswers(puzzle, expected, 300),
        actual: showValues(output, 300),
        error: fault && sourceError(solution, inTest(fault)),
      };
    }
    return [verdict];
  });

  const redrawn = puzzle.draw && rules !== 'original' ? drawAgain(puzzle, seed, source) : undefined;
  const secondDraw = redrawn
    ?.filter((_, index) => isWanted(total - redrawn.length + index))
    .map((input) => {
      const expected = attempt(() => answerFor({ input }));
      // An input that the reference cannot answer is the pack's fault, and is not held against the player.
      return expected.ok ? runTest(puzzle, language, program, input, expected.value).verdict : 'accepted';
    });
  return { language, tests: verdicts, secondDraw, total, size: program.size, steps, failedExample, notes };
}

/** A test's input cannot be changed, so running out of it is the program's fault. */
function inTest(fault: Problem): Problem {
  if (fault.code !== 'input-exhausted') return fault;
  return { ...fault, hint: 'It reads more than the example gives. Does a loop go round too often?' };
}

/** The parsed program, or the reason why it is not run: its syntax, its language or its size. */
function admit(request: Request, puzzle: Puzzle, limits: Limits): Program | ShownError {
  const parsed = parse(request, limits);
  if ('report' in parsed) return parsed.report.error as ShownError;
  if (!puzzle.languages.includes(request.language)) {
    const allowed = puzzle.languages.map((id) => LANGUAGES[id].name);
    const message = `This puzzle takes ${listed(allowed, 'or')}, not ${LANGUAGES[request.language].name}.`;
    return { code: 'language-not-allowed', message };
  }
  const { size } = parsed.program;
  const most = maxSizeIn(puzzle, request.language) ?? size;
  if (size <= most) return parsed.program;
  const message = `This program has size ${grouped(size)}, and the puzzle allows ${grouped(most)}.`;
  const hint = 'Size counts instructions, or squares that are not empty. A loop is smaller than a list of answers.';
  return { code: 'over-max-size', message, hint };
}
