import type { Client } from 'discord.js';
import { repeat } from '../../repeat.js';
import { eraseServer, serversGoneSince } from '../../store/servers.js';
import { shardOf } from '../gateway/servers.js';
import type { Services } from '../interactions/context.js';

const DAY_MS = 24 * 60 * 60_000;

/** Until the bot stops, erases each server that removed it longer ago than the host allows. */
export async function keepErasingServers(
  client: Client,
  { db, log, settings, timing, stopping }: Services,
): Promise<void> {
  const days = settings.eraseAfterDays;
  if (days === undefined) return;
  // The bot may have been added again a moment ago, which only the process with the server's shard knows at once.
  const isStillGone = (id: string): boolean =>
    client.ws.shards.has(shardOf(client, id)) && !client.guilds.cache.has(id);
  await repeat({ what: 'Erasing a server', everyMs: 10 * timing.backgroundTickMs, until: stopping, log }, async () => {
    for (const id of await serversGoneSince(db, Date.now() - days * DAY_MS)) {
      if (!isStillGone(id)) continue;
      await eraseServer(db, id, stopping);
      if (stopping.aborted) return;
      log.info({ server: id }, 'A server that had removed the bot was erased');
    }
  });
}
