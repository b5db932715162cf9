import { Refused } from '../errors.js';
import type { Message } from '../message.js';
import { channelPayload, messagePayload } from '../payloads.js';
import { check, within } from '../rules/check.js';
import type { Services } from '../services.js';
import type { MessageBody } from '../wire.js';
import { allows, type Channel, DEFAULT_FILE_LIMIT, isClosedToBot } from '../world.js';
import { type Call, route } from './route.js';

const REQUEST_LIMIT = 25 * 2 ** 20;

const rightsIn = (channel: Channel) => ({ permissions: channel.botPermissions, fileLimit: DEFAULT_FILE_LIMIT });

const show = ({ world }: Services, message: Message) => messagePayload(world, message, world.privilegedIntents);

/** A nonce is not stored with its message. */
const fetched = (services: Services, message: Message) => ({ ...show(services, message), nonce: undefined });

function findChannel({ world }: Services, id: string): Channel {
  const channel = world.channels.get(id);
  if (!channel) throw new Refused('unknownChannel');
  if (!channel.hasBot || isClosedToBot(channel) || !allows(channel.botPermissions, 'ViewChannel'))
    throw new Refused('missingAccess');
  return channel;
}

/** An ephemeral message exists only for its interaction's token. */
const visibleIn = (channel: Channel, message?: Message) => message?.channel === channel && !message.ephemeral;

function findMessage(services: Services, [channelId, id]: Call<unknown>['params']): Message {
  const channel = findChannel(services, channelId);
  const message = services.messages.live.get(id);
  if (!message || !visibleIn(channel, message)) throw new Refused('unknownMessage');
  return message;
}

function history(services: Services, channel: Channel): Message[] {
  return [...services.messages.live.values()].filter((message) => visibleIn(channel, message));
}

function createMessage(services: Services, call: Call<MessageBody>): Message {
  const { messages } = services;
  const { nonce, enforce_nonce, message_reference: reference, allowed_mentions } = call.body;
  const channel = findChannel(services, call.params[0]);
  if (call.bytes > REQUEST_LIMIT) throw new Refused('tooLarge', 'the request is over 25 MiB');
  if (channel.thread?.locked) throw new Refused('threadLocked');
  if (!allows(channel.botPermissions, channel.thread ? 'SendMessagesInThreads' : 'SendMessages'))
    throw new Refused('missingPermissions', 'Send Messages');
  if (enforce_nonce && nonce !== undefined) {
    const since = Date.now() - services.world.nonceLifeMs;
    const earlier = history(services, channel).find(
      (one) => one.nonce !== undefined && `${one.nonce}` === `${nonce}` && Date.parse(one.createdAt) > since,
    );
    if (earlier) return earlier;
  }
  let replyTo: Message | undefined;
  if (reference) {
    if (!allows(channel.botPermissions, 'ReadMessageHistory')) throw new Refused('noHistory');
    const target = messages.live.get(reference.message_id);
    if (visibleIn(channel, target)) replyTo = target;
    check(replyTo || reference.fail_if_not_exists === false, 'message_reference is an unknown message');
  }
  const pingsReply = allowed_mentions ? allowed_mentions.replied_user === true : true;
  return messages.create(channel, call, rightsIn(channel), { nonce, replyTo, pingsReply });
}

export const channelRoutes = [
  route('GET /channels/*', (services, { params: [id] }) => channelPayload(services.world, findChannel(services, id))),
  route('GET /channels/*/thread-members/*', (services, { params: [id, userId] }) => ({
    id: findChannel(services, id).id,
    user_id: userId,
    flags: 0,
  })),
  route<{ recipient_id: string }>('POST /users/@me/channels', ({ world }, { body }) => {
    const user = world.users.get(body.recipient_id);
    if (!user) throw new Refused('unknownUser');
    return channelPayload(world, world.directChannel(user, true));
  }),
  route('POST /channels/*/typing', (services, { params: [id] }) => {
    findChannel(services, id);
  }),
  route<MessageBody>('POST /channels/*/messages', (services, call) => show(services, createMessage(services, call))),
  route('GET /channels/*/messages', (services, { params: [channelId], query }) => {
    const channel = findChannel(services, channelId);
    const limit = Number(query.get('limit') ?? 50);
    const [after, before] = [query.get('after'), query.get('before')];
    within(limit, 'limit', 1, 100);
    if (!allows(channel.botPermissions, 'ReadMessageHistory')) return [];
    const found = history(services, channel)
      .filter(({ id }) => (!after || BigInt(id) > BigInt(after)) && (!before || BigInt(id) < BigInt(before)))
      .sort((a, b) => Number(BigInt(b.id) - BigInt(a.id)));
    return (after ? found.slice(-limit) : found.slice(0, limit)).map((message) => fetched(services, message));
  }),
  route('GET /channels/*/messages/*', (services, { params }) => {
    const message = findMessage(services, params);
    if (!allows(message.channel.botPermissions, 'ReadMessageHistory')) throw new Refused('missingAccess');
    return fetched(services, message);
  }),
  route<MessageBody>('PATCH /channels/*/messages/*', (services, call) => {
    const message = findMessage(services, call.params);
    if (message.author !== services.world.bot) throw new Refused('notAuthor');
    return show(services, services.messages.edit(message, call, rightsIn(message.channel)));
  }),
  route('DELETE /channels/*/messages/*', (services, { params }) => {
    const message = findMessage(services, params);
    if (message.author !== services.world.bot && !allows(message.channel.botPermissions, 'ManageMessages')) {
      throw new Refused('missingPermissions', 'Manage Messages');
    }
    services.messages.delete(message);
  }),
];
