// A worker cannot be paused from outside, only replaced, which is slow. So a job that has been given a short turn is
// cut short from inside: every long loop calls `interruptIfDue` now and then.

export class Interrupted extends Error {}

let turnEndsAt = Number.POSITIVE_INFINITY;

/** @param ms how long the job that begins now may take; with none, it is never interrupted */
export function beginTurn(ms = Number.POSITIVE_INFINITY): void {
  turnEndsAt = performance.now() + ms;
}

export function isTurnOver(): boolean {
  return turnEndsAt < Number.POSITIVE_INFINITY && performance.now() > turnEndsAt;
}

export function interruptIfDue(): void {
  if (isTurnOver()) throw new Interrupted();
}
