import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';

interface Schedule {
  /** Names the work in the log. */
  readonly what: string;
  readonly everyMs: number;
  readonly until: AbortSignal;
  readonly log: Logger;
}

/** Calls `round` after each pause, or again at once if it returns true. Of failures in a row, the first is logged. */
export async function repeat({ what, everyMs, until, log }: Schedule, round: () => Promise<unknown>): Promise<void> {
  for (let isFailing = false; !until.aborted; ) {
    let hasMore = false;
    try {
      hasMore = (await round()) === true;
      isFailing = false;
    } catch (error) {
      if (!isFailing) log.warn({ err: error }, `${what} failed, and will be tried again`);
      isFailing = true;
    }
    await sleep(hasMore ? 0 : everyMs, undefined, { signal: until }).catch(() => undefined);
  }
}

const MAX_PAUSE_MS = 15 * 60_000;

/** Calls `work` until it succeeds. The pause after a failure starts at `everyMs`, and doubles each time. */
export async function untilDone({ what, everyMs, until, log }: Schedule, work: () => Promise<void>): Promise<void> {
  for (let pauseMs = everyMs; ; pauseMs = Math.min(2 * pauseMs, MAX_PAUSE_MS)) {
    try {
      return await work();
    } catch (error) {
      if (!until.aborted) log.warn({ err: error }, `${what} failed, and will be tried again`);
    }
    await sleep(pauseMs, undefined, { signal: until }).catch(() => undefined);
    if (until.aborted) return;
  }
}
