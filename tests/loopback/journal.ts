import type { Refusal } from './errors.js';

export interface LoggedRequest {
  method: string;
  /** Decoded, without `/api/v10` or the query. */
  path: string;
  body: unknown;
  time: number;
  status: number;
}

/** What has happened on the server, and the means to wait for more. */
export class Journal {
  readonly refusals: Refusal[] = [];
  readonly requests: LoggedRequest[] = [];
  readonly #watchers = new Set<() => void>();
  readonly #timers = new Set<NodeJS.Timeout>();
  readonly #timeoutMs: number;

  constructor(timeoutMs: number) {
    this.#timeoutMs = timeoutMs;
  }

  changed() {
    for (const watcher of this.#watchers) watcher();
  }

  /** Calls `fail` unless the returned function is called in time. A refusal is the usual cause, so they are listed. */
  deadline(describe: () => string, fail: (error: Error) => void): () => void {
    const cancel = () => {
      clearTimeout(timer);
      this.#timers.delete(timer);
    };
    const timer = setTimeout(() => {
      cancel();
      const refusals = this.refusals.slice(-10).map(({ where, code, reason }) => `\n  ${where}: ${code} ${reason}`);
      fail(new Error(`Waited ${this.#timeoutMs} ms for ${describe()}. Refusals:${refusals.join('') || ' none'}`));
    }, this.#timeoutMs);
    this.#timers.add(timer);
    return cancel;
  }

  until<T>(condition: () => T, what = String(condition)): Promise<NonNullable<T>> {
    return new Promise((resolve, reject) => {
      const finish = (settle: () => void) => {
        cancel();
        this.#watchers.delete(watcher);
        settle();
      };
      const fail = (error: unknown) => finish(() => reject(error));
      const cancel = this.deadline(() => what, fail);
      const watcher = () => {
        try {
          const value = condition();
          if (value) finish(() => resolve(value));
        } catch (error) {
          fail(error);
        }
      };
      this.#watchers.add(watcher);
      watcher();
    });
  }

  /** Open waits stay unsettled: rejecting one that a test left behind on purpose would fail the whole run. */
  close() {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#watchers.clear();
  }
}
