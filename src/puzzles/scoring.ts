import type { Puzzle } from '../formats/puzzle.js';
import type { Rules, TestVerdict, Verdict } from '../formats/verdict.js';
import { countTests, MAX_TESTS } from './sizes.js';
import { exposesTable, isInDoubt } from './tables.js';

/** The share of a puzzle's points that was earned is stored in millionths. */
export const FULL_SHARE = 1_000_000;

export function countPassed(tests: readonly TestVerdict[]): number {
  return tests.filter((verdict) => verdict === 'accepted').length;
}

function hasFailure(tests: readonly TestVerdict[]): boolean {
  return countPassed(tests) < tests.length;
}

/**
 * The results that count: those of the first draw, with two exceptions. A table gets the worse of the draws. Any other
 * program that fails only in the second draw fails its last test, however many it fails there.
 */
export function decidingTests({ tests, secondDraw = [], isTable }: Verdict): readonly TestVerdict[] {
  if (isTable === false) {
    const failure = secondDraw.find((one) => one !== 'accepted');
    return failure && !hasFailure(tests) ? [...tests.slice(0, -1), failure] : tests;
  }
  const other = [...tests.slice(0, tests.length - secondDraw.length), ...secondDraw];
  return countPassed(other) < countPassed(tests) ? other : tests;
}

export function passed(verdict: Verdict): number {
  return countPassed(decidingTests(verdict));
}

export function isAccepted(verdict: Verdict): boolean {
  return passed(verdict) === verdict.total;
}

/** Why the tests that were passed earn nothing, if that is so. */
export function whyNoCredit(verdict: Verdict, { scoring }: Puzzle, rules: Rules): string | undefined {
  if (rules === 'contest' && verdict.failedExample) return 'In a contest, a program must pass the examples to score.';
  return scoring === 'all' && !isAccepted(verdict) ? 'This puzzle scores only when every test passes.' : undefined;
}

/** Whether no further test could change the score, given the verdicts so far on its own tests and on fresh inputs. */
export function isSettled(
  first: readonly TestVerdict[],
  fresh: readonly TestVerdict[],
  puzzle: Puzzle,
  rules: Rules,
): boolean {
  if (rules === 'contest' && hasFailure(first.slice(0, puzzle.examples.length))) return true;
  if (puzzle.scoring === 'all') return hasFailure([...first, ...fresh]);
  if (first.length < countTests(puzzle)) return false;
  const isSecondWhole = fresh.length >= (puzzle.draw?.count ?? 0);
  if (!hasFailure([...first, ...fresh])) return isSecondWhole;
  // A table of answers is scored on the second draw, so that draw has to be run to its end.
  return !isInDoubt(puzzle, first, fresh) && (isSecondWhole || !exposesTable(puzzle, first, fresh));
}

export function shareOf(verdict: Verdict, puzzle: Puzzle, rules: Rules): number {
  return whyNoCredit(verdict, puzzle, rules) ? 0 : Math.round((FULL_SHARE * passed(verdict)) / verdict.total);
}

/** The score that a share earns, rounded to hundredths of a point for display. */
export function scoreOf(points: number, share: number): number {
  return Math.round((points * 100 * share) / FULL_SHARE);
}

export function showScore(hundredths: number): string {
  return String(hundredths / 100);
}

const TEST_COUNTS = Array.from({ length: MAX_TESTS }, (_, index) => index + 1);

/** An exact score is in units of 1 / `PARTS` of a hundredth of a point. Every possible number of tests divides it. */
export const PARTS = TEST_COUNTS.reduce((product, count) => product * BigInt(count), 1n);

/**
 * A score without rounding, so that three thirds equal one whole. The stored share is rounded, but two fractions of up
 * to 100 tests differ by over 100 millionths, so it still tells which one was meant: 333,333 can only be 1 / 3.
 */
export function exactScoreOf(points: number, share: number): bigint {
  const passedOf = (total: number): number => Math.round((share * total) / FULL_SHARE);
  const total = TEST_COUNTS.find((one) => Math.round((FULL_SHARE * passedOf(one)) / one) === share) ?? FULL_SHARE;
  return (PARTS / BigInt(total)) * BigInt(100 * points * passedOf(total));
}
