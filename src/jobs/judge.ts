import { attempt, ProblemError } from '../common/problem.js';
import { grouped, listed } from '../common/words.js';
import type { Puzzle, Test } from '../formats/puzzle.js';
import { isExact, type Request } from '../formats/request.js';
import type { FailedExample, Rules, Solution, TestVerdict, Verdict } from '../formats/verdict.js';
import { parseAs } from '../intake/detect.js';
import type { Program } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import type { ShownError } from '../machines/report.js';
import { inTest } from '../machines/run.js';
import { drawAgain, hashOf } from '../puzzles/draw.js';
import { gapLeft } from '../puzzles/gaps.js';
import { answerKey, runTest, testsOf } from '../puzzles/judge.js';
import { directly, type Once } from '../puzzles/once.js';
import { isSettled } from '../puzzles/scoring.js';
import { countTests, maxSizeIn, STEPS_BEFORE_SKIPPING } from '../puzzles/sizes.js';
import { exposesTable, isInDoubt, mostFresh } from '../puzzles/tables.js';
import { showAttempt } from '../puzzles/verdict.js';
import type { Limits } from './limits.js';
import { parse, sourceError } from './load.js';
import { inSlices, type Paused, type Sliced } from './slices.js';

/** A solution, and all that its verdict depends on. */
export interface Case {
  readonly solution: Solution;
  readonly puzzle: Puzzle;
  readonly seed: string;
  readonly rules?: Rules;
}

interface Tested {
  readonly verdict: TestVerdict;
  readonly steps: number;
  readonly failedExample?: FailedExample;
  readonly checkerFault?: string;
}

export function judgeSlice({ paused, ...judged }: Case & { paused?: Paused }, limits: Limits): Sliced<Verdict> {
  return inSlices(paused, (once) => judge(judged, limits, once));
}

export function judge({ solution, ...on }: Case, limits: Limits, once = directly): Verdict {
  const untested = { tests: [], total: countTests(on.puzzle), size: 0, steps: 0, notes: [] };
  if (!isExact(solution)) return { ...untested, ...solution };
  const program = admit(solution, on.puzzle, limits);
  if ('code' in program) return { ...untested, language: solution.language, rejection: program };
  const verdict = attempt(() => runTests(solution, program, on, once));
  return verdict.ok ? verdict.value : { ...untested, language: null, packFault: verdict.problem.message };
}

/** @throws {ProblemError} when the puzzle's reference fails, or its checker does on an example. */
function runTests(request: Request, program: Program, on: Omit<Case, 'solution'>, once: Once): Verdict {
  const { puzzle, seed, rules = 'practice' } = on;
  const { language, notes = [] } = request;
  const answerFor = answerKey(puzzle);
  const tests = once(['tests'], () => testsOf(puzzle, seed));

  const first = (test: Test, index: number): Tested => {
    const expected = answerFor(test);
    const run = runTest(puzzle, language, program, test.input, expected);
    const { verdict, fault, steps, checkerFault } = run;
    // Anything but a plain failure on a hidden test would let a program signal what its input was.
    if (verdict === 'accepted' || index >= puzzle.examples.length)
      return { verdict, steps, checkerFault: checkerFault?.message };
    if (checkerFault) throw new ProblemError(checkerFault);
    const shown = showAttempt(puzzle, language, test.input, expected, run);
    const error = fault && sourceError(request, inTest(fault));
    const failedExample = { number: index + 1, verdict, ...shown, error };
    return { verdict, steps, failedExample };
  };
  const second = (input: string): Tested => {
    const expected = attempt(() => answerFor({ input }));
    // An input that the reference cannot answer is the pack's fault, and is not held against the player.
    if (!expected.ok) return { verdict: 'accepted', steps: 0 };
    const { verdict, steps, checkerFault } = runTest(puzzle, language, program, input, expected.value);
    return { verdict, steps, checkerFault: checkerFault?.message };
  };

  const [tested, fresh]: Tested[][] = [[], []];
  const verdictsOf = (done: readonly Tested[], length = done.length): TestVerdict[] =>
    Array.from({ length }, (_, index) => done[index]?.verdict ?? 'skipped');
  const stepsOf = (done: readonly Tested[]): number => done.reduce((sum, { steps }) => sum + steps, 0);
  const mayStop = (): boolean =>
    stepsOf(tested) + stepsOf(fresh) >= STEPS_BEFORE_SKIPPING &&
    isSettled(verdictsOf(tested), verdictsOf(fresh), puzzle, rules);
  /** Runs fresh inputs until `count` have been run in all. Returns false if `goesOn` stopped it early. */
  const runFresh = (count: number, goesOn: () => boolean): boolean => {
    if (!goesOn()) return false;
    const inputs = once(['draw again', count], () => drawAgain(puzzle, seed, program, count));
    while (fresh.length < inputs.length && goesOn())
      fresh.push(once(['fresh', fresh.length], () => second(inputs[fresh.length])));
    return fresh.length === inputs.length;
  };

  for (const [index, test] of tests.entries())
    if (!mayStop()) tested.push(once(['test', index], () => first(test, index)));
  const passed = tested.filter(({ verdict }) => verdict === 'accepted');
  const isFirstPassed = passed.length === tests.length;

  const count = rules === 'original' ? 0 : (puzzle.draw?.count ?? 0);
  const isSecondWhole = count > 0 && runFresh(count, () => !mayStop());
  const mayBeTable = isSecondWhole && !(isFirstPassed && fresh.every(({ verdict }) => verdict === 'accepted'));
  if (mayBeTable)
    runFresh(mostFresh(puzzle), () => !mayStop() && isInDoubt(puzzle, verdictsOf(tested), verdictsOf(fresh)));
  // A small range may have too few fresh inputs. Results from the first draw then fill up the second.
  const redrawn = isSecondWhole ? [...fresh, ...tested.slice(tests.length - count + fresh.length)] : fresh;
  // An unfinished second draw is kept only if the first was passed, as it is then the reason for losing points.
  const isSecondKept = isSecondWhole || (count > 0 && isFirstPassed);
  return {
    language,
    tests: verdictsOf(tested, tests.length),
    secondDraw: isSecondKept ? verdictsOf(redrawn, count) : undefined,
    isTable: isSecondKept ? mayBeTable && exposesTable(puzzle, verdictsOf(tested), verdictsOf(fresh)) : undefined,
    programHash: hashOf(program),
    total: tests.length,
    size: program.size,
    steps: stepsOf(passed),
    failedExample: tested.find((one) => one.failedExample)?.failedExample,
    checkerFault: [...tested, ...fresh].find((one) => one.checkerFault)?.checkerFault,
    notes,
  };
}

/** The parsed program, or the reason why it is not run: a gap, its syntax, its language or its size. */
function admit(request: Request, puzzle: Puzzle, limits: Limits): Program | ShownError {
  const { language } = request;
  const start = puzzle.start?.[language] ?? '';
  // In Brainfuck a gap's mark is a comment like any other, unless the puzzle gave the player gaps to fill.
  const gap = gapLeft(language, start) && gapLeft(language, request.source);
  if (gap) return sourceError(request, gap);
  const parsed = parse(request, limits);
  if ('report' in parsed) return parsed.report.error as ShownError;
  if (!puzzle.languages.includes(language)) {
    const allowed = puzzle.languages.map((id) => LANGUAGES[id].name);
    const message = `This puzzle takes ${listed(allowed, 'or')}, not ${LANGUAGES[language].name}.`;
    return { code: 'language-not-allowed', message };
  }
  const { size } = parsed.program;
  const most = maxSizeIn(puzzle, language) ?? size;
  if (size <= most) return parsed.program;
  const counts = `Size counts ${LANGUAGES[language].sizeCounts}.`;
  const given = parseAs(language, start);
  if (given.ok && given.value.size > most) {
    const message = `It has to get smaller. Its size is ${grouped(size)}, and it counts at ${grouped(most)} or less.`;
    return { code: 'over-max-size', message, hint: counts };
  }
  const message = `This program has size ${grouped(size)}, and the puzzle allows ${grouped(most)}.`;
  const hint = `${counts} Look for instructions that it can do without, or that it has many times over.`;
  return { code: 'over-max-size', message, hint };
}
