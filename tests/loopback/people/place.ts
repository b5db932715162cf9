import { GatewayIntentBits, type PermissionsString } from 'discord.js';
import { channelPayload } from '../payloads.js';
import type { Services } from '../services.js';
import { bits, type Channel, type Guild, type Thread, type User, type World } from '../world.js';

export interface PersonOptions {
  name?: string;
  nick?: string;
  /** From `discord.role`. */
  roles?: { id: string }[];
  bot?: boolean;
  /** One of `discord.guilds`, its id or its index. */
  guild?: Guild | string | number;
  /** A channel's id, or a name; a new name makes a new channel. */
  channel?: string;
  /** A new thread in the channel. */
  thread?: Omit<Thread, 'parentId'>;
  dm?: boolean;
  /** In a server that has added the commands without the bot. */
  commandsOnly?: boolean;
  /** The app is installed on this person only. Unless a place is given, they are somewhere that the bot is not. */
  userInstalled?: boolean;
  /** Added to ordinary member rights. */
  permissions?: PermissionsString[];
  /** Taken from ordinary member rights. */
  denied?: PermissionsString[];
  /** All of the bot's permissions in the channel. Unless one is given, a new channel is made, to spare other tests. */
  appPermissions?: PermissionsString[];
  attachmentSizeLimit?: number;
  locale?: string;
}

function findGuild(world: World, { guild, userInstalled, commandsOnly }: PersonOptions): Guild {
  if (guild === undefined) return userInstalled || commandsOnly ? world.foreignGuild : world.guilds[0];
  const id = typeof guild === 'object' ? guild.id : guild;
  const found = [...world.guilds, world.foreignGuild].find((one, index) => one.id === id || index === id);
  if (!found) throw new Error(`There is no guild ${id}`);
  return found;
}

/** Finds or makes the channel that the options describe, and tells the bot of any change to it. */
export function findPlace({ world, gateway }: Services, user: User, options: PersonOptions): Channel {
  if (options.dm) return world.directChannel(user, !options.userInstalled);
  const guild = findGuild(world, options);
  const name = options.channel ?? (options.appPermissions ? `limited-${world.channels.size}` : guild.channelId);
  const known =
    world.channels.get(name) ??
    [...world.channels.values()].find((one) => one.guildId === guild.id && one.name === name);
  const channel = known ?? world.addChannel({ name, guildId: guild.id, hasBot: guild !== world.foreignGuild });
  if (options.appPermissions) channel.botPermissions = bits(options.appPermissions);
  if (channel.guildId && channel.hasBot && (!known || options.appPermissions)) {
    const type = known ? 'CHANNEL_UPDATE' : 'CHANNEL_CREATE';
    gateway.dispatch(type, channel.guildId, GatewayIntentBits.Guilds, () => channelPayload(world, channel));
  }
  if (!options.thread) return channel;
  const thread = world.addChannel({
    name: 'thread',
    guildId: guild.id,
    hasBot: channel.hasBot,
    thread: { ...options.thread, parentId: channel.id },
  });
  if (channel.hasBot && !options.thread.private && !options.thread.unheard)
    gateway.dispatch('THREAD_CREATE', guild.id, GatewayIntentBits.Guilds, () => channelPayload(world, thread));
  return thread;
}
