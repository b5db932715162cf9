import {
  type APIInteraction,
  ApplicationIntegrationType,
  type Client,
  GatewayDispatchEvents,
  type GatewayGuildDeleteDispatchData,
  type GatewayReadyDispatchData,
  ShardClientUtil,
} from 'discord.js';
import PQueue from 'p-queue';
import { untilDone } from '../../repeat.js';
import { allServers, noteCommandsInUse, notePresence, noteRemoval } from '../../store/servers.js';
import type { Services } from '../interactions/context.js';
import type { Track } from '../interactions/handlers.js';

export function shardOf(client: Client, guildId: string): number {
  return ShardClientUtil.shardIdForGuildId(guildId, client.options.shardCount ?? 1);
}

/** Keeps the stored list of servers true: which the bot is in, and which have removed it. */
export function watchServers(client: Client, { db, log, timing, stopping }: Services, track: Track): void {
  const { ws, guilds } = client;
  // Discord tells of each change once, so they are stored in their order, however long the database is away.
  const changes = new PQueue({ concurrency: 1 });
  const schedule = { what: 'Noting which servers the bot is in', everyMs: timing.channelRetryMs, until: stopping, log };
  const store = (change: () => Promise<void>): void => track(changes.add(() => untilDone(schedule, change)));
  const removed = async (guildId: string): Promise<void> => {
    await noteRemoval(db, guildId, Date.now());
    log.info({ server: guildId }, 'The bot was removed from a server');
  };

  // Ready lists all the bot's servers, even those with an outage. Only it shows a removal while the bot was away.
  ws.on(GatewayDispatchEvents.Ready, (ready: GatewayReadyDispatchData, shard: number) => {
    const present = new Set(ready.guilds.map(({ id }) => id));
    // After a new log-in, discord.js still caches servers that are gone, and would not notice them come back.
    guilds.cache.sweep(({ id }) => shardOf(client, id) === shard && !present.has(id));
    store(async () => {
      await notePresence(db, [...present]);
      for (const { guild_id: id, removed_at } of await allServers(db))
        if (removed_at === null && !present.has(id) && shardOf(client, id) === shard) await removed(id);
    });
  });
  // This runs before discord.js caches the server. If it is cached already, Ready listed it or an outage has ended.
  ws.on(GatewayDispatchEvents.GuildCreate, ({ id }) => guilds.cache.has(id) || store(() => notePresence(db, [id])));
  ws.on(GatewayDispatchEvents.GuildDelete, ({ id, unavailable }: GatewayGuildDeleteDispatchData) => {
    if (!unavailable) store(() => removed(id));
  });
  ws.on(GatewayDispatchEvents.InteractionCreate, ({ guild_id: id, authorizing_integration_owners }: APIInteraction) => {
    const isServersOwn =
      id !== undefined && authorizing_integration_owners[ApplicationIntegrationType.GuildInstall] === id;
    if (isServersOwn && !guilds.cache.has(id)) store(() => noteCommandsInUse(db, id));
  });
}
