import { randomUUID } from 'node:crypto';
import { InteractionContextType } from 'discord.js';
import { snowflake } from './ids.js';
import type { Message } from './message.js';
import { channelPayload, memberPayload, messagePayload, userPayload } from './payloads.js';
import type { Rights } from './rules/message.js';
import type { Choice, Modal } from './wire.js';
import type { Channel, User, World } from './world.js';

/** An interaction as the person who started it sees it. */
export interface Exchange {
  id: string;
  message?: Message;
  modal?: Modal;
  choices?: Choice[];
  /** The message whose button or select started it. */
  source?: Message;
  /** Further messages, as they come. */
  followUps: Message[];
  deferred: boolean;
  /** Whether the answer changed (or deleted) `source` rather than making a new message. */
  updated: boolean;
  acknowledgedAfterMs: number;
  answeredAfterMs: number;
  /** Sends the same event again. The 40060 that this earns the bot is not recorded as a refusal. */
  redeliver(): void;
}

export interface InteractionRequest {
  /** Names it in a time-out message. */
  label: string;
  type: number;
  data: object;
  user: User;
  channel: Channel;
  memberPermissions: bigint;
  rights: Rights;
  userInstalled: boolean;
  locale: string;
  source?: Message;
  /** The type of the option being completed. */
  focusedType?: number;
}

export interface Interaction extends InteractionRequest {
  id: string;
  token: string;
  sentAt: number;
  callbackType?: number;
  original?: Message;
  redeliveries: number;
  exchange: Exchange;
  /** Settles the exchange; only the first call counts. */
  answer(result: Partial<Exchange>): void;
}

export const newCredentials = () => ({ id: snowflake(), token: randomUUID() });

export function contextOf({ guildId, hasBot }: Channel) {
  if (guildId) return InteractionContextType.Guild;
  return hasBot ? InteractionContextType.BotDM : InteractionContextType.PrivateChannel;
}

export const ownersOf = ({ userInstalled, user, channel }: InteractionRequest): Record<string, string> =>
  userInstalled ? { 1: user.id } : { 0: channel.guildId ?? '0' };

export function interactionPayload(world: World, interaction: Interaction) {
  const { id, token, type, data, channel, source, rights, locale } = interaction;
  const user = userPayload(interaction.user);
  const member = {
    ...memberPayload(),
    nick: interaction.user.nick ?? null,
    roles: interaction.user.roleIds ?? [],
    user,
    permissions: String(interaction.memberPermissions),
  };
  return {
    id,
    token,
    type,
    data,
    locale,
    version: 1,
    application_id: world.bot.id,
    channel_id: channel.id,
    channel: channelPayload(world, channel),
    context: contextOf(channel),
    app_permissions: String(rights.permissions),
    attachment_size_limit: rights.fileLimit,
    entitlements: [],
    authorizing_integration_owners: ownersOf(interaction),
    ...(channel.guildId ? { guild_id: channel.guildId, guild_locale: 'en-US', member } : { user }),
    ...(source && { message: messagePayload(world, source) }),
  };
}
