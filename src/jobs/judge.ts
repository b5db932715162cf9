import { attempt, type Problem } from '../common/problem.js';
import { grouped, listed } from '../common/words.js';
import { showProblem } from '../intake/excerpt.js';
import { LANGUAGES } from '../machines/registry.js';
import type { ShownError } from '../machines/report.js';
import { drawAgain } from '../puzzles/draw.js';
import { answerKey, runTest, testsOf } from '../puzzles/judge.js';
import { countTests, maxSizeIn } from '../puzzles/sizes.js';
import { showAnswers, showValues } from '../puzzles/statement.js';
import { inputFor } from '../puzzles/values.js';
import type { Puzzle } from '../records/puzzle.js';
import type { Request } from '../records/request.js';
import type { FailedExample, Rules, Verdict } from '../records/verdict.js';
import type { Limits } from './limits.js';
import { type Parsed, parseRequest } from './load.js';

export interface Solution {
  readonly request: Request;
  readonly puzzle: Puzzle;
  readonly seed: string;
  readonly rules?: Rules;
}

interface JudgeInput extends Solution {
  /** Judge just the test with this index, in each draw. */
  readonly only?: number;
}

export function judge(input: JudgeInput, limits: Limits): Verdict {
  const verdict = attempt(() => runTests(input, limits));
  if (verdict.ok) return verdict.value;
  return {
    language: null,
    tests: [],
    total: countTests(input.puzzle),
    size: 0,
    steps: 0,
    notes: [],
    packFault: verdict.problem.message,
  };
}

/** @throws {ProblemError} when the puzzle's own programs fail. */
function runTests({ request, puzzle, seed, rules, only }: JudgeInput, limits: Limits): Verdict {
  const tests = testsOf(puzzle, seed);
  const total = tests.length;
  const parsed = parseSolution(request, puzzle, limits);
  if (!('program' in parsed)) return { ...parsed, tests: [], total, size: 0, steps: 0, notes: [] };

  const { program, reading } = parsed;
  const { language, source, notes } = reading;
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
        error: fault && showProblem(inTest(fault), source),
      };
    }
    return [verdict];
  });

  const redrawn = puzzle.draw && rules !== 'original' ? drawAgain(puzzle, seed, source.text) : undefined;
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

type Rejected = Pick<Verdict, 'language' | 'rejection'>;

function rejectIfTooLarge(parsed: Parsed, puzzle: Puzzle): Parsed | Rejected {
  const { language } = parsed.reading;
  const { size } = parsed.program;
  const most = maxSizeIn(puzzle, language) ?? size;
  if (size <= most) return parsed;
  const message = `This program has size ${grouped(size)}, and the puzzle allows ${grouped(most)}.`;
  const hint = 'Size counts instructions, or squares that are not empty. A loop is smaller than a list of answers.';
  return { language, rejection: { code: 'over-max-size', message, hint } };
}

function parseSolution(request: Request, puzzle: Puzzle, limits: Limits): Parsed | Rejected {
  const { languages } = puzzle;
  const asAllowed = parseRequest(request, limits, languages);
  // A sound program in another language deserves a better answer than this language's syntax error.
  const asAny = 'report' in asAllowed ? parseRequest(request, limits) : asAllowed;
  if (
    'program' in asAny &&
    !languages.includes(asAny.reading.language) &&
    (asAny === asAllowed || !asAny.reading.isDoubtful)
  ) {
    const allowed = listed(
      languages.map((id) => LANGUAGES[id].name),
      'or',
    );
    const { language } = asAny.reading;
    return {
      language,
      rejection: {
        code: 'language-not-allowed',
        message: `This puzzle takes ${allowed}, not ${LANGUAGES[language].name}.`,
      },
    };
  }
  if ('program' in asAllowed) return rejectIfTooLarge(asAllowed, puzzle);
  const { report, choices } = asAllowed;
  const hint = choices.length > 0 ? 'Send one program, and name its language.' : report.error?.hint;
  return { language: report.language, rejection: { ...(report.error as ShownError), hint } };
}
