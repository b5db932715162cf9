import type { BaseInteraction } from 'discord.js';
import { reject } from '../../common/problem.js';
import { isRound, type Round } from '../../store/challenges.js';
import { findContest } from '../../store/contests.js';
import { missingBot, whyNotPost } from '../contests/channel-trouble.js';
import type { Context } from '../interactions/context.js';
import type { Reply } from '../messages/reply.js';

/** The round that a button names. */
export async function roundIn({ guildId }: BaseInteraction, id: string, { db }: Context): Promise<Round> {
  const round = await findContest(db, id);
  return isRound(round) && round.guild_id === guildId ? round : reject('no-challenge', 'That challenge is gone.');
}

export function placeOf({ guildId, channelId }: BaseInteraction): { guildId: string; channelId: string } {
  return guildId && channelId ? { guildId, channelId } : reject('no-server', 'Challenges are held in servers.');
}

export function cannotPostText(reason: string): string {
  return `⚠️ I cannot post in this channel: ${reason}`;
}

export function notStarted(why: string): Reply {
  return { content: `${why}\nNo challenge was started.`, private: true };
}

/** The refusal for a channel in which a challenge could not be posted. */
export async function cannotPost(interaction: BaseInteraction): Promise<Reply | undefined> {
  const { guildId, channelId } = placeOf(interaction);
  const noBot = missingBot(interaction, guildId);
  const reason = !noBot && (await whyNotPost(interaction, channelId));
  const why = noBot ?? (reason && cannotPostText(reason));
  return why ? notStarted(why) : undefined;
}
