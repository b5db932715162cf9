// A stint is the short time that a job is given before it must make way. A worker cannot be paused from outside, only
// replaced, which is slow. So every long loop calls `interruptIfDue` now and then, which throws once the stint is over.

export class Interrupted extends Error {}

let stintEndsAt = Number.POSITIVE_INFINITY;

/** @param ms how long the job that begins now may take; with none, it is never interrupted */
export function beginStint(ms = Number.POSITIVE_INFINITY): void {
  stintEndsAt = performance.now() + ms;
}

export function isStintOver(): boolean {
  return stintEndsAt < Number.POSITIVE_INFINITY && performance.now() > stintEndsAt;
}

export function interruptIfDue(): void {
  if (isStintOver()) throw new Interrupted();
}
