import {
  type APIMessage,
  type Client,
  DiscordAPIError,
  PermissionFlagsBits,
  RESTJSONErrorCodes,
  Routes,
} from 'discord.js';
import { DEFAULT_VENUE, type Payload, type Reply, toPayload } from './reply.js';

const { UnknownMessage, MissingPermissions } = RESTJSONErrorCodes;

function hasCode(error: unknown, code: number): boolean {
  return error instanceof DiscordAPIError && error.code === code;
}

/** True when in doubt: a channel on another shard, or a DM, is not in the cache. */
function mayUse(client: Client, channelId: string, permission: bigint): boolean {
  const channel = client.channels.cache.get(channelId);
  if (!channel || channel.isDMBased() || !channel.guild.members.me) return true;
  return channel.permissionsFor(channel.guild.members.me)?.has(permission) ?? true;
}

export function mayPost(client: Client, channelId: string): boolean {
  const { ViewChannel, SendMessages, SendMessagesInThreads } = PermissionFlagsBits;
  return mayUse(
    client,
    channelId,
    ViewChannel | (client.channels.cache.get(channelId)?.isThread() ? SendMessagesInThreads : SendMessages),
  );
}

/** Sends with files where that is allowed, and as text if it turns out not to be. */
async function deliver<T>(
  client: Client,
  channelId: string,
  reply: Reply,
  send: (payload: Payload) => Promise<T>,
): Promise<T> {
  const payload = (canAttach: boolean): Payload =>
    toPayload({ ...reply, private: false }, { ...DEFAULT_VENUE, canAttach }, 'send');
  const first = payload(mayUse(client, channelId, PermissionFlagsBits.AttachFiles));
  try {
    return await send(first);
  } catch (error) {
    if (first.files.length === 0 || !hasCode(error, MissingPermissions)) throw error;
    return send(payload(false));
  }
}

/**
 * Returns the new message's id.
 *
 * @param nonce up to 25 characters; Discord posts only once for it, however often the request is retried
 */
export async function postMessage(
  client: Client,
  channelId: string,
  reply: Reply,
  nonce: string,
  replyTo?: string,
): Promise<string> {
  const quotes = replyTo !== undefined && mayUse(client, channelId, PermissionFlagsBits.ReadMessageHistory);
  const extra = {
    nonce,
    enforce_nonce: true,
    message_reference: quotes ? { message_id: replyTo, fail_if_not_exists: false } : undefined,
  };
  const message = await deliver(client, channelId, reply, ({ body, files }) =>
    client.rest.post(Routes.channelMessages(channelId), { body: { ...body, ...extra }, files }),
  );
  return (message as APIMessage).id;
}

/** False when somebody has deleted the message. */
export function editMessage(client: Client, channelId: string, messageId: string, reply: Reply): Promise<boolean> {
  return unlessGone(
    deliver(client, channelId, reply, (payload) =>
      client.rest.patch(Routes.channelMessage(channelId, messageId), payload),
    ),
  );
}

export async function deleteMessage(client: Client, channelId: string, messageId: string): Promise<void> {
  await unlessGone(client.rest.delete(Routes.channelMessage(channelId, messageId)));
}

async function unlessGone(request: Promise<unknown>): Promise<boolean> {
  try {
    await request;
    return true;
  } catch (error) {
    if (hasCode(error, UnknownMessage)) return false;
    throw error;
  }
}
