import type { Request } from '../records/request.js';
import type { Limits } from './limits.js';
import { type Loaded, load, proofDeadlineFor } from './load.js';
import type { Outcome } from './outcome.js';

/** For all of a worker's runs together: their programs and their checkpoints. */
export const MAX_KEPT_WEIGHT = 128 * 1024 * 1024;
const MAX_KEPT_RUNS = 50;
/** Another process cannot be reached by `/forget`, so nothing is kept for long. */
const KEPT_MS = 15 * 60_000;
/** What a character of a request may come to once it is parsed, weighed as a machine's heap is. */
const CHARACTER_WEIGHT = 100;

/** By request, the least recently used first. */
const kept = new Map<string, { readonly loaded: Loaded; readonly expiry: NodeJS.Timeout }>();

function drop(key: string): void {
  clearTimeout(kept.get(key)?.expiry);
  kept.delete(key);
}

/** Like {@link load}, for a view that is likely to be asked for another step of the same run. */
export function loadAgain(request: Request, limits: Limits): Loaded | Outcome {
  const key = JSON.stringify([request, limits]);
  const proofDeadline = proofDeadlineFor(limits);
  const loaded = kept.get(key)?.loaded ?? load(request, limits);
  if ('report' in loaded) return loaded;
  drop(key);
  kept.set(key, { loaded, expiry: setTimeout(drop, KEPT_MS, key).unref() });
  return Object.assign(loaded, { proofDeadline });
}

export function keptWeight(): number {
  return [...kept].reduce((sum, [key, { loaded }]) => sum + CHARACTER_WEIGHT * key.length + loaded.timeline.weight, 0);
}

/** Called after each job, since that is what adds checkpoints. */
export function trimRecentRuns(): void {
  for (const key of kept.keys()) {
    if (kept.size <= MAX_KEPT_RUNS && keptWeight() <= MAX_KEPT_WEIGHT) return;
    drop(key);
  }
}

/** Returns how many there were. */
export function forgetRecentRuns(): number {
  const { size } = kept;
  for (const key of kept.keys()) drop(key);
  return size;
}
