/**
 * Runs a request with a signal that aborts after `ms`, or with one of `others`. It rejects at that moment, even while
 * discord.js is sleeping out a rate limit, where it heeds no signal.
 */
export async function withTimeLimit<T>(
  ms: number,
  others: readonly AbortSignal[],
  request: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  for (const other of others) other.throwIfAborted();
  const limit = new AbortController();
  const abort = (): void => limit.abort();
  const timer = setTimeout(() => limit.abort(new Error('The time for the upload ran out')), ms);
  for (const other of others) other.addEventListener('abort', abort);
  const aborted = new Promise<never>((_, reject) => {
    limit.signal.addEventListener('abort', () => reject(limit.signal.reason));
  });
  try {
    return await Promise.race([aborted, request(limit.signal)]);
  } finally {
    clearTimeout(timer);
    for (const other of others) other.removeEventListener('abort', abort);
  }
}
