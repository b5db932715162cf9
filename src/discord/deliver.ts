import { DiscordAPIError, RESTJSONErrorCodes } from 'discord.js';
import { type Payload, type Reply, toPayload, type Venue } from './reply.js';

export function hasCode(error: unknown, ...codes: RESTJSONErrorCodes[]): boolean {
  return error instanceof DiscordAPIError && codes.includes(Number(error.code));
}

/** Sends a reply with its files where those seem allowed, and again as text if Discord turns them down. */
export async function deliver<T>(
  reply: Reply,
  venue: Venue,
  mode: 'send' | 'edit',
  send: (payload: Payload) => Promise<T>,
): Promise<T> {
  const payload = toPayload(reply, venue, mode);
  try {
    return await send(payload);
  } catch (error) {
    const isTooLarge = hasCode(error, RESTJSONErrorCodes.RequestEntityTooLarge);
    if (payload.files.length === 0 || !(isTooLarge || hasCode(error, RESTJSONErrorCodes.MissingPermissions)))
      throw error;
    return send(toPayload(reply, { canAttach: isTooLarge, maxFileBytes: 0 }, mode));
  }
}

/** False when somebody has deleted the message, which is their right and no error. */
export async function unlessGone(request: Promise<unknown>): Promise<boolean> {
  try {
    await request;
    return true;
  } catch (error) {
    if (hasCode(error, RESTJSONErrorCodes.UnknownMessage)) return false;
    throw error;
  }
}
