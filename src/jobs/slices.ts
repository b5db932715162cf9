import { Interrupted } from '../common/interrupt.js';
import { type Attempt, attempt, ProblemError } from '../common/problem.js';
import type { Once } from '../puzzles/once.js';

/** Work that has been paused. The same job, given this as `paused`, goes on with it. */
export interface Paused {
  /** The results so far, as JSON: one string passes between threads much faster than many small values. */
  readonly memo: string;
  /** Whether the last piece alone took longer than a slice should. */
  readonly isSlow: boolean;
}

export type Sliced<T> = { readonly result: T; readonly paused?: undefined } | { readonly paused: Paused };

const SLICE_MS = 200;

/**
 * Does one slice of work that may be too long for one job. The clock only says where a slice ends, never what the
 * result is. Each slice starts `work` from the top, where the pieces that are already done return at once:
 *
 *     slice 1   runs tests 1 to 40, and pauses
 *     slice 2   looks up tests 1 to 40, runs 41 to 75, and pauses
 *     slice 3   looks up tests 1 to 75, runs the rest, and returns the verdict
 *
 * No worker keeps anything between slices, so any of them can take the next.
 */
export function inSlices<T>(paused: Paused | undefined, work: (once: Once) => T): Sliced<T> {
  const memo = new Map<string, Attempt<unknown>>(JSON.parse(paused?.memo ?? '[]'));
  let [spentMs, lastMs, isBegun] = [0, 0, false];
  const once: Once = <Result>(key: readonly unknown[], piece: () => Result): Result => {
    const name = JSON.stringify(key);
    if (!memo.has(name)) {
      if (spentMs > SLICE_MS) throw new Interrupted();
      const startedAt = performance.now();
      memo.set(name, attempt(piece));
      lastMs = performance.now() - startedAt;
      [spentMs, isBegun] = [spentMs + lastMs, true];
    }
    const known = memo.get(name) as Attempt<Result>;
    if (known.ok) return known.value;
    throw new ProblemError(known.problem);
  };
  try {
    return { result: work(once) };
  } catch (error) {
    if (!(error instanceof Interrupted) || !isBegun) throw error;
    return { paused: { memo: JSON.stringify([...memo]), isSlow: lastMs > SLICE_MS } };
  }
}
