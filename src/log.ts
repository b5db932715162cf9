import { type DestinationStream, type Logger, pino } from 'pino';

/** Errors from discord.js carry the request's URL and body, that is, a token and a program. Only this much is safe. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, stack, cause } = error;
  const { code, status } = error as { code?: unknown; status?: unknown };
  return { name, message, code, status, stack, cause: cause === undefined ? undefined : describeError(cause) };
}

export function createLog(level: string, destination?: DestinationStream): Logger {
  return pino({ level, serializers: { err: describeError } }, destination);
}
