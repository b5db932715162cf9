// A stand-in for Discord on 127.0.0.1. Point an unmodified discord.js client at it with `rest: { api: apiUrl }`.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { GatewayIntentBits } from 'discord.js';
import type { FileOptions } from './cdn.js';
import type { Gateway } from './gateway.js';
import { snowflake } from './ids.js';
import { Message } from './message.js';
import { channelPayload, guildPayload, rolePayload } from './payloads.js';
import { Person } from './people/person.js';
import type { PersonOptions } from './people/place.js';
import { type Fault, Faults } from './rest/faults.js';
import { httpListener } from './rest/http.js';
import { createServices } from './services.js';
import type { Guild, Options } from './world.js';

export type { Attachment } from './cdn.js';
export type { Refusal } from './errors.js';
export type { Exchange } from './interaction.js';
export type { Message, Options, Person, PersonOptions };
export type Discord = Awaited<ReturnType<typeof startDiscord>>;

export async function startDiscord(options: Options = {}) {
  // Closing an idle connection can race with the client's reuse of it, so leave that to the client.
  const server = createServer({ keepAliveTimeout: 0 });
  const services = createServices(server, options);
  const { world, gateway, cdn, messages } = services;
  const { journal } = world;
  const faults = new Faults();
  server.on('request', httpListener(services, faults));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  world.origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const retired = new Set<string | undefined>();
  const live = (channelId?: string) =>
    [...messages.live.values()].filter(({ channel }) =>
      channelId ? channel.id === channelId : !retired.has(channel.id),
    );

  const setBotIn = (guild: Guild, hasBot: boolean) => {
    guild.isLeft = !hasBot;
    for (const channel of world.channels.values()) if (channel.guildId === guild.id) channel.hasBot = hasBot;
  };

  return {
    apiUrl: `${world.origin}/api`,
    token: world.token,
    botId: world.bot.id,
    mention: `<@${world.bot.id}>`,
    guilds: world.guilds,
    refusals: journal.refusals,
    requests: journal.requests,
    gateway: gateway as Pick<
      Gateway,
      'drop' | 'holdResumes' | 'requestReconnect' | 'invalidateSession' | 'identifies' | 'resumes'
    >,
    get commands() {
      return world.commands;
    },
    application: world.application,
    messages: live,
    uplink: services.uplink,
    globalLimit: services.globalLimit,

    /** Makes a role in the first server. */
    role(name: string) {
      const role = { id: snowflake(), name, guildId: world.guilds[0].id };
      world.roles.set(role.id, role);
      const payload = { guild_id: role.guildId, role: rolePayload(role) };
      gateway.dispatch('GUILD_ROLE_CREATE', role.guildId, GatewayIntentBits.Guilds, () => payload);
      return role;
    },

    forgetNoncesAfter(ms: number) {
      world.nonceLifeMs = ms;
    },

    readRoleMentions() {
      world.readsRoleMentions = true;
    },

    deleteChannel(id: string) {
      const channel = world.channels.get(id);
      world.channels.delete(id);
      for (const message of live(id)) messages.live.delete(message.id);
      const type = channel.thread ? 'THREAD_DELETE' : 'CHANNEL_DELETE';
      gateway.dispatch(type, channel.guildId, 0, () => channelPayload(world, channel));
      for (const other of world.channels.values()) if (other.thread?.parentId === id) world.channels.delete(other.id);
    },

    /** One more server with the bot in it. */
    addGuild() {
      const guild = world.addGuild();
      gateway.dispatch('GUILD_CREATE', guild.id, 0, () => guildPayload(world, guild));
      return guild;
    },

    /** A message that the bot posted before it was started. */
    oldPost: (channelId: string, content: string) =>
      messages.add(Object.assign(new Message(world.channels.get(channelId), world.bot), { content })),

    /** A bot that is away hears nothing of it, and only misses the server in its next READY. */
    removeBot(guild = world.guilds[0]) {
      setBotIn(guild, false);
      gateway.dispatch('GUILD_DELETE', guild.id, 0, () => ({ id: guild.id }));
    },

    startOutage(guild = world.guilds[0]) {
      guild.isUnavailable = true;
      gateway.dispatch('GUILD_DELETE', guild.id, 0, () => ({ id: guild.id, unavailable: true }));
    },

    /** After a removal or an outage. */
    bringBotBack(guild = world.guilds[0]) {
      setBotIn(guild, true);
      guild.isUnavailable = false;
      gateway.dispatch('GUILD_CREATE', guild.id, 0, () => guildPayload(world, guild));
    },

    user: (person: PersonOptions = {}) => new Person(services, person),
    file: (name: string, data: Buffer | string, file?: FileOptions) => cdn.add(name, data, file),
    failNext: (fault: Fault) => faults.add(fault),

    /** Resolves with the condition's first truthy value. It is tried after each request and gateway event. */
    until: <T>(condition: () => T) => journal.until(condition),

    replyTo: (message: Message) =>
      journal.until(
        () => live().find(({ replyTo, author }) => replyTo === message && author === world.bot),
        `a reply to "${message.content.slice(0, 60)}"`,
      ),

    /** Waits for every shard, or those listed. Commands stay registered across restarts, as on Discord. */
    async ready(shards?: number[]) {
      await journal.until(() => world.commands.length, 'the bot to register its commands');
      await gateway.connected(shards);
    },

    /** Lets another test use the same bot: people arrive in new servers, and nothing from before is listed. */
    async startOver() {
      for (const id of world.channels.keys()) retired.add(id);
      retired.delete(world.foreignGuild.channelId);
      for (const message of live(world.foreignGuild.channelId)) messages.live.delete(message.id);
      journal.requests.length = 0;
      journal.refusals.length = 0;
      world.replaceGuilds();
      for (const guild of world.guilds) gateway.dispatch('GUILD_CREATE', guild.id, 0, () => guildPayload(world, guild));
      await gateway.connected();
    },

    /** Ages every open interaction, to reach the 3 s and 15 min deadlines without waiting. */
    skipTime(ms: number) {
      world.skippedMs += ms;
    },

    async close() {
      journal.close();
      gateway.close();
      const closed = new Promise((resolve) => server.close(resolve));
      server.closeAllConnections();
      await closed;
    },
  };
}
