/** Lets each user make `burst` requests at once, and more as time passes. */
export class Allowance {
  /** For each user, the time at which their allowance is full again. */
  private readonly fullAt = new Map<string, number>();
  private readonly refillMs: number;

  constructor(
    private readonly burst: number,
    refillPerSecond: number,
  ) {
    this.refillMs = 1000 / refillPerSecond;
  }

  /** Takes one job from the user's allowance and returns 0, or returns the milliseconds until there is one. */
  take(user: string, now = performance.now()): number {
    const fullAt = Math.max(now, this.fullAt.get(user) ?? 0) + this.refillMs;
    const wait = Math.round(fullAt - now - this.burst * this.refillMs);
    if (wait > 0) return wait;
    // Re-inserting keeps the map in order of last use, so the users who can be forgotten are at its front.
    this.fullAt.delete(user);
    this.fullAt.set(user, fullAt);
    for (const [oldest, time] of this.fullAt) {
      if (time > now) break;
      this.fullAt.delete(oldest);
    }
    return 0;
  }
}
