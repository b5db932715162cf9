import type { LanguageId } from '../machines/contract.js';
import type { ShownError } from '../machines/report.js';
import type { Request } from './request.js';

/** A test is `skipped` when the score of a long-running solution was already settled. */
export type TestVerdict = 'accepted' | 'wrong-answer' | 'step-limit' | 'runtime-error' | 'skipped';

/** A run on one input, in words. */
export interface ShownTest {
  readonly input: string;
  /** Left out, with the verdict, where the right answer is not known or not told. */
  readonly expected?: string;
  readonly actual: string;
  /** For text: a sentence on the first byte that is wrong. */
  readonly difference?: string;
  readonly verdict?: TestVerdict;
}

/** Only ever a shown example: nothing about a hidden test but its verdict is stored. */
export interface FailedExample extends ShownTest {
  /** From 1. */
  readonly number: number;
  readonly expected: string;
  readonly verdict: TestVerdict;
  readonly error?: ShownError;
}

export interface Verdict {
  readonly language: LanguageId | null;
  /** Why the program was not run at all. It then has no test verdicts. */
  readonly rejection?: ShownError;
  /** The shown examples first. */
  readonly tests: readonly TestVerdict[];
  /** The drawn tests, which come last in `tests`, once more on inputs drawn for this program alone. */
  readonly secondDraw?: readonly TestVerdict[];
  /** Whether the second draw exposed a table. A verdict without this is from when the worse draw always counted. */
  readonly isTable?: boolean;
  /** The same for programs that differ only in comments, layout or notation. Left out if it was not run. */
  readonly programHash?: string;
  readonly total: number;
  readonly size: number;
  /** The sum over the tests that were passed. */
  readonly steps: number;
  readonly failedExample?: FailedExample;
  /**
   * Why there is no verdict: the puzzle's checker failed on an example, or its reference failed. It may quote a hidden
   * test, so it is for organisers.
   */
  readonly packFault?: string;
  /** Why the checker failed on a hidden test, which counts as a wrong answer. A player must not learn that it is set. */
  readonly checkerFault?: string;
  readonly notes: readonly string[];
}

/** What the judge is given: a program, or the reason why none was found in what a person sent. */
export type Solution = Request | Pick<Verdict, 'language' | 'rejection'>;

export const RULES = ['practice', 'contest', 'original'] as const;

/**
 * How a solution is judged and scored. `original` is for a contest made before the second draw existed, which keeps
 * the rules that it began with.
 */
export type Rules = (typeof RULES)[number];
