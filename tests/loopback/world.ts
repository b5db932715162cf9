import { PermissionFlagsBits, PermissionsBitField, type PermissionsString } from 'discord.js';
import { shardOf, snowflake } from './ids.js';
import { Journal } from './journal.js';
import type { Command } from './wire.js';

export interface Options {
  token?: string;
  /** The shard count that the server recommends. */
  shards?: number;
  /** When false, requests are not logged and only the latest 1000 messages, files and interactions are kept. */
  keepHistory?: boolean;
  /** Whether the application has been granted the privileged intents. */
  privilegedIntents?: boolean;
  /** How long any wait lasts before it rejects. */
  timeoutMs?: number;
}

export interface User {
  id: string;
  name: string;
  /** What the servers show in place of the name. */
  nick?: string;
  roleIds?: string[];
  /** By custom id: what each form held when it was closed unsent. */
  closedForms?: Map<string, Record<string, string | undefined>>;
  bot: boolean;
}

export interface Guild {
  id: string;
  channelId: string;
  /** The managed role that bears the bot's name. */
  roleId: string;
  uploadsLimited?: boolean;
  /** AutoMod refuses the bot's messages that match. */
  blockedWords?: RegExp;
  /** The bot was removed. */
  isLeft?: boolean;
  /** Discord has an outage in it. */
  isUnavailable?: boolean;
}

export interface Thread {
  parentId: string;
  /** The bot is not one of a private thread's members until somebody mentions it there. */
  private?: boolean;
  hasBotJoined?: boolean;
  /** The gateway has not told the bot of it, as of one that was archived when the bot connected. */
  unheard?: boolean;
  locked?: boolean;
}

export interface Channel {
  id: string;
  name: string;
  guildId?: string;
  recipient?: User;
  /** False where only a user's own install of the app reaches. */
  hasBot: boolean;
  botPermissions: bigint;
  thread?: Thread;
}

export const DEFAULT_FILE_LIMIT = 10 * 2 ** 20;

export const bits = (names: PermissionsString[] = []) => PermissionsBitField.resolve(names);

export const ORDINARY_RIGHTS = bits([
  'ViewChannel',
  'SendMessages',
  'SendMessagesInThreads',
  'ReadMessageHistory',
  'AttachFiles',
  'EmbedLinks',
  'AddReactions',
  'UseApplicationCommands',
  'UseExternalApps',
]);

export const allows = (permissions: bigint, name: PermissionsString) =>
  (permissions & (PermissionFlagsBits[name] | PermissionFlagsBits.Administrator)) !== 0n;

export const isClosedToBot = ({ thread }: Channel) => Boolean(thread?.private && !thread.hasBotJoined);

/** Who and what exists. Ids are fixed for the server's life, so they hold across restarts of the bot. */
export class World {
  readonly bot: User = { id: snowflake(), name: 'Runebox', bot: true };
  readonly token: string;
  readonly shards: number;
  readonly keepHistory: boolean;
  readonly capacity: number;
  readonly privilegedIntents: boolean;
  readonly journal: Journal;
  readonly users = new Map<string, User>();
  readonly channels = new Map<string, Channel>();
  /** The roles that tests have made. */
  readonly roles = new Map<string, { id: string; name: string; guildId: string }>();
  readonly guilds: Guild[];
  /** A guild that the bot has not joined. */
  readonly foreignGuild: Guild;
  commands: Command[] = [];
  /** The application's settings in the developer portal, as Discord gives them. */
  readonly application: Record<string, unknown> = {};
  /** Whether a mention of the bot's role comes with its text. Discord does not say. */
  readsRoleMentions = false;
  /** How long a nonce keeps a second post from being made. Discord says only "a few minutes". */
  nonceLifeMs = 120_000;
  commandsCreated = 0;
  origin = '';
  /** Added to the clock that interaction deadlines go by. */
  skippedMs = 0;

  constructor(options: Options) {
    // Shaped like a real token, whose first part is the bot's id.
    this.token = options.token ?? `${Buffer.from(this.bot.id).toString('base64url')}.loopback.not-a-real-token`;
    this.shards = options.shards ?? 1;
    this.keepHistory = options.keepHistory ?? true;
    this.capacity = this.keepHistory ? Number.POSITIVE_INFINITY : 1000;
    this.privilegedIntents = options.privilegedIntents ?? false;
    this.journal = new Journal(options.timeoutMs ?? 15_000);
    this.guilds = [this.#addGuild(0, true), this.#addGuild(1, true)];
    this.foreignGuild = this.#addGuild(0, false);
  }

  /** Two new servers take the place of the first two, whose channels live on out of sight. */
  replaceGuilds() {
    this.guilds.splice(0, 2, this.#addGuild(0, true), this.#addGuild(1, true));
  }

  addGuild(): Guild {
    const guild = this.#addGuild(this.guilds.length % Math.max(2, this.shards), true);
    this.guilds.push(guild);
    return guild;
  }

  now() {
    return performance.now() + this.skippedMs;
  }

  addChannel(fields: Omit<Channel, 'id' | 'botPermissions'>): Channel {
    const channel = { id: snowflake(), botPermissions: ORDINARY_RIGHTS, ...fields };
    this.channels.set(channel.id, channel);
    return channel;
  }

  directChannel(recipient: User, hasBot: boolean): Channel {
    const known = [...this.channels.values()].find((one) => one.recipient === recipient && one.hasBot === hasBot);
    return known ?? this.addChannel({ name: recipient.name, recipient, hasBot });
  }

  #addGuild(shard: number, hasBot: boolean): Guild {
    let id = snowflake();
    const count = Math.max(2, this.shards);
    while (shardOf(id, count) !== shard) id = String(BigInt(id) - (1n << 22n));
    return { id, roleId: snowflake(), channelId: this.addChannel({ name: 'general', guildId: id, hasBot }).id };
  }
}
