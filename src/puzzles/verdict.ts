import { counted, grouped, listed, shortened } from '../common/words.js';
import type { FailedExample, TestVerdict, Verdict } from '../records/verdict.js';

/** The share of a puzzle's tests that were passed is kept in millionths, so that sums and ties are exact. */
export const FULL_SHARE = 1_000_000;

export function passed({ tests }: Verdict): number {
  return tests.filter((verdict) => verdict === 'accepted').length;
}

export function isAccepted(verdict: Verdict): boolean {
  return passed(verdict) === verdict.total;
}

export function shareOf(verdict: Verdict): number {
  return Math.round((FULL_SHARE * passed(verdict)) / verdict.total);
}

/** In hundredths of a point. */
export function scoreOf(points: number, share: number): number {
  return Math.round((points * 100 * share) / FULL_SHARE);
}

export function showScore(hundredths: number): string {
  return String(hundredths / 100);
}

/** For example `Passed 9 of 12 tests (2 wrong answer and 1 step limit): 75 of 100 points.` */
export function summary(verdict: Verdict, points: number): string {
  const { tests, total, size, steps } = verdict;
  if (isAccepted(verdict))
    return `Accepted: ${counted(total, 'test')} passed, ${counted(points, 'point')}. Size ${grouped(size)}, ${counted(steps, 'step')}.`;
  if (verdict.rejection) return 'Not run: 0 points.';
  const failures = [...new Set(tests)]
    .filter((kind) => kind !== 'accepted')
    .map((kind) => `${tests.filter((one) => one === kind).length} × ${kind.replace('-', ' ')}`);
  return `Passed ${passed(verdict)} of ${counted(total, 'test')} (${listed(failures)}): ${showScore(scoreOf(points, shareOf(verdict)))} of ${counted(points, 'point')}.`;
}

const MARKS: Readonly<Record<TestVerdict, string>> = {
  accepted: '✓',
  'wrong-answer': 'W',
  'step-limit': 'S',
  'runtime-error': 'E',
};

/** One mark per test, the examples apart from the hidden ones, with a key to the marks that are used. */
export function testMarks({ tests }: Verdict, examples: number): string {
  const marks = (verdicts: readonly TestVerdict[]): string => verdicts.map((verdict) => MARKS[verdict]).join('');
  const key = [...new Set(tests)]
    .filter((kind) => kind !== 'accepted')
    .map((kind) => `${MARKS[kind]} ${kind.replace('-', ' ')}`);
  const hidden = tests.length > examples ? [`hidden   ${marks(tests.slice(examples))}`] : [];
  return [`examples ${marks(tests.slice(0, examples))}`, ...hidden, ...(key.length > 0 ? [key.join(', ')] : [])].join(
    '\n',
  );
}

export function exampleLines({ number, verdict, input, expected, actual }: FailedExample): string {
  const why = verdict === 'step-limit' && actual === expected ? ['The output is right, but it must also halt.'] : [];
  return [
    `Example ${number}: ${verdict.replace('-', ' ')}`,
    `input    ${shortened(input, 300) || 'none'}`,
    `expected ${expected}`,
    `actual   ${actual}`,
    ...why,
  ].join('\n');
}
