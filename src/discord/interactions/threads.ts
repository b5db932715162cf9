/**
 * How many channels' parents are remembered. discord.js cannot be relied on for them: it caches only the threads that
 * the gateway announced, which leaves out archived ones, and private ones that the bot is not in.
 */
import { type APIChannel, ChannelType, type Client, Routes } from 'discord.js';
import { LRUCache } from 'lru-cache';
import { within } from '../../common/within.js';

const REMEMBERED_CHANNELS = 10_000;
/** How long a reply waits for Discord to name a thread's parent. */
const FETCH_WITHIN_MS = 1500;
const THREADS: readonly unknown[] = [
  ChannelType.PublicThread,
  ChannelType.PrivateThread,
  ChannelType.AnnouncementThread,
];

/** Each channel's parent, or null if it is no thread. A thread never moves, so nothing here goes stale. */
const parents = new LRUCache<string, { parentId: string | null }>({ max: REMEMBERED_CHANNELS });

export function noteChannel(channel: Partial<APIChannel> & { id: string }): void {
  // Any other channel's parent is a category.
  const parentId = THREADS.includes(channel.type) && 'parent_id' in channel ? channel.parent_id : null;
  parents.set(channel.id, { parentId: parentId ?? null });
}

/** A thread's parent. Null for a channel that is no thread, and undefined for one that the bot knows nothing of. */
function parentOf(client: Client, channelId: string): string | null | undefined {
  const cached = client.channels.cache.get(channelId);
  if (!cached) return parents.get(channelId)?.parentId;
  return cached.isThread() ? cached.parentId : null;
}

/** The channel, and for a thread also its parent. */
export function withParent(client: Client, channelId: string): string[] {
  const parentId = parentOf(client, channelId);
  return parentId ? [channelId, parentId] : [channelId];
}

/** Like `withParent`, but asks Discord about an unknown channel: unlike an interaction, a message names no parent. */
export async function fetchWithParent(client: Client, channelId: string): Promise<string[]> {
  if (parentOf(client, channelId) === undefined) {
    const noted = client.rest.get(Routes.channel(channelId)).then((found) => noteChannel(found as APIChannel));
    await within(FETCH_WITHIN_MS, noted).catch(() => undefined);
  }
  return withParent(client, channelId);
}
