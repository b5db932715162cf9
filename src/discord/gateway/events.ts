import { type Client, Events } from 'discord.js';
import type { Services } from '../interactions/context.js';
import type { Feature, Track } from '../interactions/handlers.js';
import { handleInteraction } from '../interactions/router.js';

const REMEMBERED_INTERACTIONS = 10_000;

export function listen(client: Client, services: Services, features: readonly Feature[], track: Track): void {
  // The gateway may deliver an event again after a resume.
  const seen = new Set<string>();
  client.on(Events.InteractionCreate, (interaction) => {
    if (seen.has(interaction.id)) return;
    seen.add(interaction.id);
    if (seen.size > REMEMBERED_INTERACTIONS) seen.delete(seen.values().next().value as string);
    track(handleInteraction(interaction, services, features));
  });
  client.on(Events.Error, (error) => services.log.error({ err: error }, 'Client error'));
  client.on(Events.ShardError, (error, shard) => services.log.warn({ err: error, shard }, 'Gateway error'));
  client.on(Events.ShardReconnecting, (shard) => services.log.info({ shard }, 'Reconnecting to the gateway'));
  for (const feature of features) feature.listen?.(client, services, track);
}
