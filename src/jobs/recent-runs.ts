import type { Request } from '../formats/request.js';
import { forgetParses } from '../intake/detect.js';
import type { Limits } from './limits.js';
import { type Loaded, load, searchDeadlineFor } from './load.js';
import type { Outcome } from './outcome.js';

/** About how many bytes a worker may keep between jobs, in parsed programs and their checkpoints. */
export const MAX_KEPT_WEIGHT = 128 * 1024 * 1024;
const MAX_KEPT_RUNS = 50;
/** A run holds somebody's code, so none is kept for long. */
const KEPT_MS = 14 * 60_000;
/** The weight of one character of source or input, once it is parsed. */
const CHARACTER_WEIGHT = 140;

/** The kept runs, with the least recently used first. */
const kept = new Map<string, { readonly loaded: Loaded; readonly usedAt: number }>();

/** Like {@link load}, for a view that is likely to be asked for another step of the same run. */
export function loadAgain(request: Request, limits: Limits): Loaded | Outcome {
  const { language, source, input, maxSteps, asNumbers, isFailedTest } = request;
  const key = JSON.stringify([language, source, input, maxSteps, asNumbers, isFailedTest, limits]);
  const searchDeadline = searchDeadlineFor(limits);
  const loaded = kept.get(key)?.loaded ?? load(request, limits);
  if ('report' in loaded) return loaded;
  kept.delete(key);
  kept.set(key, { loaded, usedAt: Date.now() });
  return Object.assign(loaded, { request, searchDeadline });
}

export function keptWeight(): number {
  return [...kept].reduce((sum, [key, { loaded }]) => sum + CHARACTER_WEIGHT * key.length + loaded.timeline.weight, 0);
}

/** Drops the runs that are too old, and the oldest of those that are too many or too heavy. */
export function trimRecentRuns(): void {
  for (const [key, { usedAt }] of kept) {
    if (Date.now() - usedAt < KEPT_MS && kept.size <= MAX_KEPT_RUNS && keptWeight() <= MAX_KEPT_WEIGHT) return;
    kept.delete(key);
  }
}

export function forgetRecentRuns(): number {
  const { size } = kept;
  kept.clear();
  forgetParses();
  return size;
}
