import type { Reply } from './faults.js';

const PER_SECOND = 50;

/** Discord takes 50 requests a second from a bot, over all routes but those of interactions. */
export class GlobalLimit {
  /** The most requests that have arrived within one second. */
  peak = 0;
  #arrivals: number[] = [];

  /** Counts a request, and gives the refusal if it is one too many. */
  take(): Reply | undefined {
    const now = performance.now();
    this.#arrivals = [...this.#arrivals.filter((time) => time > now - 1000), now];
    this.peak = Math.max(this.peak, this.#arrivals.length);
    if (this.#arrivals.length <= PER_SECOND) return undefined;
    return {
      status: 429,
      body: { message: 'You are being rate limited.', retry_after: 1, global: true },
      headers: { 'retry-after': '1', 'x-ratelimit-global': 'true', 'x-ratelimit-scope': 'global' },
    };
  }
}
