import { STATUS_CODES } from 'node:http';

export interface Fault {
  method?: string;
  /** Tested against the path as `requests` logs it. */
  path: RegExp;
  status: number;
  code?: number;
  times?: number;
  /** In seconds, as on the wire. */
  retryAfter?: number;
}

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}

function rateLimited(seconds: number, code: number): Reply {
  // With a code it is a limit on one resource, which leaves the route's own bucket open.
  if (code)
    return {
      status: 429,
      body: { code, retry_after: seconds, global: false },
      headers: { 'retry-after': String(seconds) },
    };
  return {
    status: 429,
    body: { message: 'You are being rate limited.', retry_after: seconds, global: false },
    headers: {
      // Discord rounds this one up to whole seconds; the exact value keeps tests quick.
      'retry-after': String(seconds),
      'x-ratelimit-limit': '5',
      'x-ratelimit-remaining': '0',
      'x-ratelimit-reset': String(Date.now() / 1000 + seconds),
      'x-ratelimit-reset-after': String(seconds),
      'x-ratelimit-bucket': 'loopback',
      'x-ratelimit-scope': 'user',
    },
  };
}

/** Failures that a test has asked for. The request that meets one has no effect. */
export class Faults {
  readonly #pending: (Fault & { times: number })[] = [];

  add(fault: Fault) {
    this.#pending.push({ ...fault, times: fault.times ?? 1 });
  }

  take(method: string, path: string): Reply | undefined {
    const fault = this.#pending.find(
      (one) => one.times > 0 && (one.method?.toUpperCase() ?? method) === method && path.search(one.path) >= 0,
    );
    if (!fault) return undefined;
    fault.times--;
    const { status, code = 0, retryAfter = 0.05 } = fault;
    return status === 429 ? rateLimited(retryAfter, code) : { status, body: { code, message: STATUS_CODES[status] } };
  }
}
