import type { BaseInteraction } from 'discord.js';
import { type Score, scoresIn } from '../../challenges/scores.js';
import { counted, grouped } from '../../common/words.js';
import { oneLine } from '../../contests/names.js';
import { unlessForgotten } from '../../store/erasures.js';
import { namesIn, putName } from '../../store/names.js';
import type { Context } from '../interactions/context.js';
import type { Click } from '../interactions/handlers.js';
import { personIn } from '../interactions/person.js';
import { type Button, button, row } from '../messages/components.js';
import { footnote, lines } from '../messages/markdown.js';
import { personText } from '../messages/people-text.js';
import type { Reply } from '../messages/reply.js';
import { placeOf } from './access.js';
import { newChallengeButton } from './start.js';

const MAX_ROWS = 10;

/** The leaders, and the asker wherever they are. */
async function board(
  heading: string,
  scores: readonly Score[],
  guildId: string,
  { db, userId }: Context,
): Promise<string> {
  const shown = scores.filter((score, index) => index < MAX_ROWS || score.userId === userId);
  const names = await namesIn(
    db,
    guildId,
    shown.map((score) => score.userId),
  );
  const line = ({ rank, points, userId: id, wins }: Score): string =>
    `\`${String(rank).padStart(2)}\` **${grouped(points)}** ${personText(id, names.get(id))}${wins > 0 ? ` 🏆 ${wins}` : ''}`;
  return lines(
    `**${heading}**${scores.length > MAX_ROWS ? `, of ${counted(scores.length, 'player')}` : ''}`,
    ...shown.map(line),
    scores.length === 0 && 'Nobody has scored yet.',
  );
}

/** @param more a button to put beside the usual ones */
export async function serverBoard(interaction: BaseInteraction, context: Context, more?: Button): Promise<Reply> {
  const { db, userId } = context;
  context.admit();
  const { guildId } = placeOf(interaction);
  const { month, allTime, monthStart } = await scoresIn(db, guildId);
  // Somebody who has changed their name, or scored before names were stored, need not submit again to be named.
  if (allTime.some((score) => score.userId === userId))
    await unlessForgotten(context, (trx) => putName(trx, guildId, userId, oneLine(personIn(interaction).name)));
  const name = new Date(monthStart).toLocaleString('en', { month: 'long', timeZone: 'UTC' });
  return {
    content: lines(
      await board(`This month (${name})`, month, guildId, context),
      await board('All time', allTime, guildId, context),
      footnote('Points come from the puzzles and challenges solved in this server. 🏆 counts challenges won.'),
    ),
    rows: [row(newChallengeButton('Start a challenge'), more)],
    isLong: true,
  };
}

export function serverBoardButton(): Button {
  return button("Server's board", serverBoardClick.name);
}

export const serverBoardClick: Click = {
  name: 'server-board',
  execute: async (interaction, _, context) => ({ ...(await serverBoard(interaction, context)), private: true }),
};
