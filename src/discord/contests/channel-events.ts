import { type Client, GatewayDispatchEvents } from 'discord.js';
import { noteDeletedMessage } from '../../contests/board-updates.js';
import { noteDeletedChannel, retryFailedPosts } from '../../store/posting.js';
import type { Services } from '../interactions/context.js';
import type { Track } from '../interactions/handlers.js';

const { ChannelDelete, ThreadDelete, ChannelUpdate, ThreadUpdate, MessageDelete, MessageDeleteBulk } =
  GatewayDispatchEvents;

/** Follows what becomes of the channels and boards of contests and challenges. What it misses shows at the next post. */
export function watchChannels({ ws }: Client, { db }: Services, track: Track): void {
  for (const event of [ChannelDelete, ThreadDelete])
    ws.on(event, ({ guild_id, id }) => guild_id && track(noteDeletedChannel(db, guild_id, id)));
  // The change may have opened the channel again.
  for (const event of [ChannelUpdate, ThreadUpdate])
    ws.on(event, ({ guild_id, id }) => guild_id && track(retryFailedPosts(db, guild_id, id)));
  ws.on(MessageDelete, ({ id }) => track(noteDeletedMessage(db, id, Date.now())));
  ws.on(MessageDeleteBulk, ({ ids }) => {
    for (const id of ids) track(noteDeletedMessage(db, id, Date.now()));
  });
}
