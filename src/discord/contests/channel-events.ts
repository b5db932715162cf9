import { setTimeout as sleep } from 'node:timers/promises';
import { type Client, GatewayDispatchEvents, SnowflakeUtil } from 'discord.js';
import { noteDeletedMessage } from '../../contests/board-updates.js';
import { noteDeletedChannel, retryFailedPosts } from '../../store/posting.js';
import type { Services } from '../interactions/context.js';
import type { Track } from '../interactions/handlers.js';

const { ChannelDelete, ThreadDelete, ChannelUpdate, ThreadUpdate, MessageDelete, MessageDeleteBulk } =
  GatewayDispatchEvents;

const JUST_POSTED_MS = 5000;

/** Follows what becomes of the channels and boards of contests and challenges. What it misses shows at the next post. */
export function watchChannels({ ws }: Client, { db, timing }: Services, track: Track): void {
  for (const event of [ChannelDelete, ThreadDelete])
    ws.on(event, ({ guild_id, id }) => guild_id && track(noteDeletedChannel(db, guild_id, id)));
  // The change may have opened the channel again.
  for (const event of [ChannelUpdate, ThreadUpdate])
    ws.on(event, ({ guild_id, id }) => guild_id && track(retryFailedPosts(db, guild_id, id)));
  const deleted = async (id: string): Promise<void> => {
    await noteDeletedMessage(db, id, Date.now());
    // A board may be deleted before the answer to its post has told us its id.
    if (Date.now() - SnowflakeUtil.timestampFrom(id) > JUST_POSTED_MS) return;
    await sleep(timing.backgroundTickMs);
    await noteDeletedMessage(db, id, Date.now());
  };
  ws.on(MessageDelete, ({ id }) => track(deleted(id)));
  ws.on(MessageDeleteBulk, ({ ids }) => {
    for (const id of ids) track(deleted(id));
  });
}
