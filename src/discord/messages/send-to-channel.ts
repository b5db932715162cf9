import { setTimeout as sleep } from 'node:timers/promises';
import { type APIMessage, type Client, PermissionFlagsBits, RateLimitError, Routes } from 'discord.js';
import { unlessGone } from './api-errors.js';
import { courierOf } from './courier.js';
import { type Delivered, type Destination, deliver } from './deliver.js';
import { DEFAULT_UPLOAD_LIMITS } from './payload.js';
import type { Reply } from './reply.js';

const { AttachFiles, ReadMessageHistory, SendMessages, SendMessagesInThreads, ViewChannel } = PermissionFlagsBits;

/** Whether the bot has a permission in a channel. True if unknown, as for a DM or a channel on another shard. */
export function mayUse(client: Client, channelId: string, permission: bigint): boolean {
  const channel = client.channels.cache.get(channelId);
  if (!channel || channel.isDMBased() || !channel.guild.members.me) return true;
  return channel.permissionsFor(channel.guild.members.me)?.has(permission) ?? true;
}

export function mayPost(client: Client, channelId: string): boolean {
  return mayUse(
    client,
    channelId,
    ViewChannel | (client.channels.cache.get(channelId)?.isThread() ? SendMessagesInThreads : SendMessages),
  );
}

function inChannel(client: Client, channelId: string): Pick<Destination, 'uploads' | 'amend'> {
  return {
    uploads: { ...DEFAULT_UPLOAD_LIMITS, canAttach: mayUse(client, channelId, AttachFiles) },
    amend: (rest, request, messageId = '') => rest.patch(Routes.channelMessage(channelId, messageId), request),
  };
}

/**
 * Posts publicly, even a reply that is marked private. Slow files follow after this has resolved.
 *
 * @param nonce up to 25 characters; Discord posts only once for it, however often the request is retried
 */
export async function postMessage(
  client: Client,
  channelId: string,
  reply: Reply,
  nonce: string,
  replyTo?: string,
): Promise<APIMessage> {
  const quotes = replyTo !== undefined && mayUse(client, channelId, ReadMessageHistory);
  const extra = {
    nonce,
    enforce_nonce: true,
    message_reference: quotes ? { message_id: replyTo, fail_if_not_exists: false } : undefined,
  };
  const { message } = await deliver(
    courierOf(client),
    { ...reply, private: false },
    {
      ...inChannel(client, channelId),
      mode: 'send',
      send: (request) =>
        client.rest.post(Routes.channelMessages(channelId), {
          ...request,
          body: { ...request.body, ...extra },
        }) as Promise<APIMessage>,
    },
  );
  return message as APIMessage;
}

function deliverEdit(client: Client, channelId: string, messageId: string, reply: Reply): Promise<Delivered> {
  return deliver(courierOf(client), reply, {
    ...inChannel(client, channelId),
    mode: 'edit',
    messageId,
    send: (request) => client.rest.patch(Routes.channelMessage(channelId, messageId), request) as Promise<APIMessage>,
  });
}

/**
 * Edits a message, and gives false if somebody has deleted it. Slow files follow after this has resolved.
 *
 * @throws {RateLimitError} rather than wait long
 */
export function editMessage(...edit: Parameters<typeof deliverEdit>): Promise<boolean> {
  return unlessGone(deliverEdit(...edit));
}

/** Like {@link editMessage}, but it waits for the files, and throws if their upload fails. */
export function editAndUpload(...edit: Parameters<typeof deliverEdit>): Promise<boolean> {
  return unlessGone(
    deliverEdit(...edit).then(async ({ complete }) => {
      if (!(await complete)) throw new Error('The files were not uploaded');
    }),
  );
}

/** Edits a message, however long a rate limit makes that wait. */
export async function editPatiently(...edit: Parameters<typeof editMessage>): Promise<boolean> {
  for (;;) {
    try {
      return await editMessage(...edit);
    } catch (error) {
      if (!(error instanceof RateLimitError)) throw error;
      await sleep(error.retryAfter);
    }
  }
}

export async function deleteMessage(client: Client, channelId: string, messageId: string): Promise<void> {
  courierOf(client).writes.outdate(messageId);
  await unlessGone(client.rest.delete(Routes.channelMessage(channelId, messageId)));
}

/** Does the work, and shows that the bot is typing for as long as it takes more than a moment. */
export async function whileTyping<T>(client: Client, channelId: string, work: Promise<T>): Promise<T> {
  const show = (): void => {
    client.rest.post(Routes.channelTyping(channelId)).catch(() => undefined);
    // Discord shows the typing indicator for ten seconds, so renew it before then.
    timer = setTimeout(show, 8000);
  };
  let timer = setTimeout(show, 700);
  return work.finally(() => clearTimeout(timer));
}
