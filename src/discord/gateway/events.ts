import { type APIInteraction, type Client, Events, GatewayDispatchEvents } from 'discord.js';
import { LRUCache } from 'lru-cache';
import type { Services } from '../interactions/context.js';
import type { Feature, Track } from '../interactions/handlers.js';
import { handleInteraction } from '../interactions/router.js';
import { noteChannel } from '../interactions/threads.js';
import { openCourier } from '../messages/courier.js';
import { watchServers } from './servers.js';

const REMEMBERED_INTERACTIONS = 10_000;

/** Removes polls before discord.js sees them: it throws on one in an uncached channel, and loses the interaction. */
function dropPolls({ data }: APIInteraction): void {
  const messages =
    data && 'resolved' in data && data.resolved && 'messages' in data.resolved ? data.resolved.messages : {};
  for (const message of Object.values(messages ?? {})) {
    for (const one of [message, ...(message.message_snapshots ?? []).map((snapshot) => snapshot.message)])
      Reflect.deleteProperty(one, 'poll');
  }
}

export function listen(client: Client, services: Services, features: readonly Feature[], track: Track): void {
  openCourier(client, services, services.settings.token ?? '', track);
  // The gateway may deliver an event again after a resume.
  const seen = new LRUCache<string, true>({ max: REMEMBERED_INTERACTIONS });
  client.on(Events.InteractionCreate, (interaction) => {
    if (seen.has(interaction.id)) return;
    seen.set(interaction.id, true);
    track(handleInteraction(interaction, services, features));
  });
  client.on(Events.Error, (error) => services.log.error({ err: error }, 'Client error'));
  client.on(Events.ShardError, (error, shard) => services.log.warn({ err: error, shard }, 'Gateway error'));
  client.on(Events.ShardReconnecting, (shard) => {
    // discord.js reports a reconnection after every close, even our own.
    if (!services.stopping.aborted) services.log.info({ shard }, 'Reconnecting to the gateway');
  });
  client.ws.on(GatewayDispatchEvents.InteractionCreate, dropPolls);
  // discord.js keeps only the id of an interaction's channel, so a thread's parent is noted from the raw event.
  client.ws.on(GatewayDispatchEvents.InteractionCreate, ({ channel }: APIInteraction) => {
    if (channel) noteChannel(channel);
  });
  watchServers(client, services, track);
  for (const feature of features) feature.listen?.(client, services, track);
}
