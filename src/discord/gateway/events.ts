import { type Client, Events, GatewayDispatchEvents } from 'discord.js';
import type { Services } from '../interactions/context.js';
import { handleInteraction } from '../interactions/router.js';
import { Mentions } from '../mentions.js';

const REMEMBERED_INTERACTIONS = 10_000;

/** @param track is handed the work that each event starts */
export function listen(client: Client, services: Services, track: (work: Promise<void>) => void): void {
  const mentions = new Mentions(client, services);
  // The gateway may deliver an event again after a resume.
  const seen = new Set<string>();
  client.on(Events.InteractionCreate, (interaction) => {
    if (seen.has(interaction.id)) return;
    seen.add(interaction.id);
    if (seen.size > REMEMBERED_INTERACTIONS) seen.delete(seen.values().next().value as string);
    track(handleInteraction(interaction, services));
  });
  client.on(Events.Error, (error) => services.log.error({ err: error }, 'Client error'));
  client.on(Events.ShardError, (error, shard) => services.log.warn({ err: error, shard }, 'Gateway error'));
  client.on(Events.ShardReconnecting, (shard) => services.log.info({ shard }, 'Reconnecting to the gateway'));
  client.ws.on(GatewayDispatchEvents.MessageCreate, (message) => track(mentions.created(message)));
  client.ws.on(GatewayDispatchEvents.MessageUpdate, (message) => track(mentions.updated(message)));
  client.ws.on(GatewayDispatchEvents.MessageDelete, ({ channel_id, id }) => track(mentions.deleted(channel_id, id)));
  client.ws.on(GatewayDispatchEvents.MessageDeleteBulk, ({ channel_id, ids }) => {
    for (const id of ids) track(mentions.deleted(channel_id, id));
  });
}
