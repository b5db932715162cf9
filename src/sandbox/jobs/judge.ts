import { listed } from '../../common/words.js';
import { showProblem } from '../../intake/excerpt.js';
import { LANGUAGES } from '../../machines/registry.js';
import type { ShownError } from '../../machines/report.js';
import { answerKey, runTest, testsOf } from '../../puzzles/judge.js';
import { showValues } from '../../puzzles/statement.js';
import { inputFor } from '../../puzzles/values.js';
import type { Puzzle } from '../../records/puzzle.js';
import type { Request } from '../../records/request.js';
import type { FailedExample, Verdict } from '../../records/verdict.js';
import type { Limits } from '../limits.js';
import { type Parsed, parseRequest } from '../load.js';

interface JudgeInput {
  readonly request: Request;
  readonly puzzle: Puzzle;
  readonly seed: string;
  /** Judge just the test with this index. */
  readonly only?: number;
}

export function judge({ request, puzzle, seed, only }: JudgeInput, limits: Limits): Verdict {
  const tests = testsOf(puzzle, seed);
  const parsed = parseSolution(request, puzzle, limits);
  if (!('program' in parsed)) return { ...parsed, tests: [], total: tests.length, size: 0, steps: 0, notes: [] };

  const { program, reading } = parsed;
  const { language } = reading;
  const answerFor = answerKey(puzzle);
  let failedExample: FailedExample | undefined;
  let steps = 0;
  const verdicts = tests.flatMap((test, index) => {
    if (only !== undefined && only !== index) return [];
    const expected = answerFor(test);
    const { verdict, output, fault, steps: taken } = runTest(puzzle, language, program, test.input, expected);
    if (verdict === 'accepted') {
      steps += taken;
    } else if (index < puzzle.examples.length) {
      failedExample ??= {
        number: index + 1,
        verdict,
        input: inputFor(language, test.input),
        expected: showValues(language, expected, 300),
        actual: showValues(language, output, 300),
        error: fault && showProblem(fault, reading.source),
      };
    }
    return [verdict];
  });
  return {
    language,
    tests: verdicts,
    total: tests.length,
    size: program.size,
    steps,
    failedExample,
    notes: reading.notes,
  };
}

function parseSolution(
  request: Request,
  { languages }: Puzzle,
  limits: Limits,
): Parsed | Pick<Verdict, 'language' | 'rejection'> {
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
  if ('program' in asAllowed) return asAllowed;
  const { report, choices } = asAllowed;
  const hint = choices.length > 0 ? 'Send one program, and name its language.' : report.error?.hint;
  return { language: report.language, rejection: { ...(report.error as ShownError), hint } };
}
