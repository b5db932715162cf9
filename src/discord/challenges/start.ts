import type { BaseInteraction } from 'discord.js';
import { postNewRound } from '../../challenges/posts.js';
import { ChannelBusy, DEFAULT_MINUTES, nextStartAllowed, startRound } from '../../challenges/rounds.js';
import { type Setup, setupOf } from '../../formats/challenge.js';
import { LANGUAGE_IDS } from '../../machines/contract.js';
import { isOutOfSoloPoints, MAX_OPEN_MINUTES, SOLO_STARTS } from '../../rules/rounds.js';
import type { Round } from '../../store/challenges.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { isOrganiser } from '../interactions/person.js';
import { type Button, button, row } from '../messages/components.js';
import { footnote, lines, timestamp } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { listPuzzlesButton } from '../puzzles/list.js';
import { CODE_IS_SHOWN, NEEDS_RIVAL } from '../puzzles/round-task.js';
import { usualLanguage } from '../puzzles/work.js';
import { cannotPost, cannotPostText, notStarted, placeOf, roundIn } from './access.js';
import { playButtons } from './play.js';
import { challengeServicesOf } from './services.js';

/** An easy race, in the language that the person last used. */
export async function usualSetup(context: Context): Promise<Setup> {
  const language = await usualLanguage({ languages: LANGUAGE_IDS }, context);
  return { language, difficulty: 1, goal: 'first', isMystery: false, minutes: DEFAULT_MINUTES };
}

export function busyReply(round: Round): Reply {
  const { name, ends_at, guild_id, channel_id, board_message_id } = round;
  const link = `https://discord.com/channels/${guild_id}/${channel_id}/${board_message_id}`;
  return {
    content: lines(
      `${board_message_id ? `[${name}](${link})` : name} is on in this channel, and ends ${timestamp(ends_at, 'R')}.`,
      footnote(
        `A channel has one at a time. Join this one, or start yours in another channel or a thread. ${CODE_IS_SHOWN}`,
      ),
    ),
    rows: [row(...playButtons(round))],
    private: true,
  };
}

async function tooManyStarts(
  interaction: BaseInteraction,
  { db, userId, arrivedAt }: Context,
): Promise<Reply | undefined> {
  const at = !isOrganiser(interaction) && (await nextStartAllowed(db, placeOf(interaction).guildId, userId, arrivedAt));
  if (!at) return undefined;
  const content = `You have just started ${SOLO_STARTS.count} rounds in which nobody had a rival. You can start another ${timestamp(at, 'R')}, or anybody else can now.`;
  return { content, rows: [row(listPuzzlesButton('Puzzles'))], private: true };
}

/** The round's own message is an ordinary post, as Discord does not promise that a reply can be edited for long. */
export async function startReply(interaction: BaseInteraction, challenge: Setup, context: Context): Promise<Reply> {
  context.admit();
  const refusal = (await cannotPost(interaction)) ?? (await tooManyStarts(interaction, context));
  if (refusal) return refusal;
  try {
    const round = await startRound(context.db, context.job, { ...placeOf(interaction), challenge }, context);
    const failure = await postNewRound(challengeServicesOf(interaction.client), round);
    if (failure && failure.kind !== 'passing') return notStarted(cannotPostText(failure.message));
    const content = failure
      ? `Discord did not take the post of **${round.name}**, and I will keep trying. You can begin already.`
      : `**${round.name}** is on, and you can **End** it early. ${CODE_IS_SHOWN}`;
    const warning = (await isOutOfSoloPoints(context.db, round, context.userId)) && footnote(NEEDS_RIVAL);
    return { content: lines(content, warning), rows: [row(...playButtons(round))], private: true };
  } catch (error) {
    if (error instanceof ChannelBusy) return busyReply(error.round);
    throw error;
  }
}

/** @param like a round whose setup the new one takes */
export function newChallengeButton(label: string, like?: Round): Button {
  return button(label, customId(startClick.name, like?.id ?? ''), { style: like ? 'main' : 'plain' });
}

export const startClick: Click = {
  name: 'challenge',
  async execute(interaction, [likeId], context) {
    if (!likeId) return startReply(interaction, await usualSetup(context), context);
    const { minutes = DEFAULT_MINUTES, ...setup } = setupOf((await roundIn(interaction, likeId, context)).challenge);
    return startReply(
      interaction,
      { ...setup, minutes: isOrganiser(interaction) ? minutes : Math.min(minutes, MAX_OPEN_MINUTES) },
      context,
    );
  },
};
