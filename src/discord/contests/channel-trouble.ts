import type { APIChannel, BaseInteraction, Client } from 'discord.js';
import { ChannelType, DiscordAPIError, PermissionFlagsBits, RESTJSONErrorCodes, Routes } from 'discord.js';
import { CHANNEL_DELETED, PostFailure } from '../../contests/channel-updates.js';
import type { Contest } from '../../store/contests.js';
import { inviteLinks } from '../gateway/invite.js';
import { isBlockedByAutoMod } from '../messages/api-errors.js';
import { lines, timestamp } from '../messages/markdown.js';
import { mayPost, mayUse } from '../messages/send-to-channel.js';

const { UnknownChannel, UnknownMember, MissingAccess, MissingPermissions, ThreadLocked } = RESTJSONErrorCodes;

const MAY_NOT_WRITE = 'I may not write there. Let me view it and send messages.';

const REASONS = new Map<unknown, string>([
  [UnknownChannel, CHANNEL_DELETED.message],
  [ThreadLocked, 'the thread is locked. Unlock it.'],
  [MissingAccess, 'I cannot see it. Let me view it or, if it is a private thread, mention me in it.'],
  [UnknownMember, 'it is a private thread. Mention me in it.'],
  [MissingPermissions, MAY_NOT_WRITE],
]);

export function explainFailedPost(error: unknown): PostFailure {
  // With a rejected token nothing gets through, which says nothing about the post or its channel.
  if (!(error instanceof DiscordAPIError) || error.status === 401)
    return new PostFailure('passing', 'the post did not get through.');
  if (error.code === UnknownChannel) return CHANNEL_DELETED;
  if (isBlockedByAutoMod(error)) return new PostFailure('refused', "this server's AutoMod blocked the post.");
  const reason = REASONS.get(error.code);
  if (reason) return new PostFailure('closed', reason);
  return new PostFailure('refused', `Discord refused it, with the error ${error.code ?? error.status}.`);
}

/** @throws {PostFailure} if the bot's permissions there, as far as it knows them, do not let it post. */
export function checkChannel(client: Client, channelId: string): void {
  if (!mayPost(client, channelId)) throw new PostFailure('closed', MAY_NOT_WRITE);
}

/** Why the bot cannot post in a thread, if it cannot. The cache does not know that, so Discord is asked. */
async function askAbout(client: Client<true>, channelId: string): Promise<string | undefined> {
  try {
    const channel = (await client.rest.get(Routes.channel(channelId))) as APIChannel;
    if (mayUse(client, channelId, PermissionFlagsBits.ManageThreads)) return undefined;
    if ('thread_metadata' in channel && channel.thread_metadata?.locked) return REASONS.get(ThreadLocked);
    if (channel.type === ChannelType.PrivateThread)
      await client.rest.get(Routes.threadMembers(channelId, client.user.id));
    return undefined;
  } catch (error) {
    return error instanceof DiscordAPIError ? REASONS.get(error.code) : undefined;
  }
}

/** A whole sentence, where the server has the commands alone. */
export function missingBot({ client }: BaseInteraction, guildId: string): string | undefined {
  if (client.guilds.cache.has(guildId)) return undefined;
  const { invite } = inviteLinks(client.application.id);
  return `⚠️ I cannot post anywhere in this server, as it has my commands but not my bot. [Add the bot](<${invite}>).`;
}

/** Why a post would fail, if it would, as the end of a sentence about the channel. */
export async function whyNotPost({ client }: BaseInteraction, channelId: string): Promise<string | undefined> {
  if (!mayPost(client, channelId)) return MAY_NOT_WRITE;
  const cached = client.channels.cache.get(channelId);
  return !cached || cached.isThread() ? askAbout(client, channelId) : undefined;
}

/** What an organiser must know about the contest's channel: what stands in the way now, and the last post that failed. */
export async function channelWarning(interaction: BaseInteraction, contest: Contest): Promise<string> {
  const { guild_id, channel_id, post_failure, post_failed_at } = contest;
  const failure =
    post_failure !== null && `⚠️ My last post, ${timestamp(post_failed_at ?? 0, 'R')}, failed: ${post_failure}`;
  const noBot = missingBot(interaction, guild_id);
  const reason = !noBot && (await whyNotPost(interaction, channel_id));
  return lines(
    noBot,
    reason && `⚠️ I cannot post in <#${channel_id}>: ${reason} \`/contest settings\` chooses another channel.`,
    failure,
  );
}
