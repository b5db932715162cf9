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
