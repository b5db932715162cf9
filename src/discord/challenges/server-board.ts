import type { BaseInteraction } from 'discord.js';
import { type Score, scoresIn } from '../../challenges/scores.js';
import { counted, grouped } from '../../common/words.js';
import type { Context } from '../interactions/context.js';
import type { Click } from '../interactions/handlers.js';
import { type Button, button, row } from '../messages/components.js';
import { footnote, lines } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { placeOf } from './access.js';
import { newChallengeButton } from './start.js';

const MAX_ROWS = 10;

function scoreLine({ rank, points, userId, wins }: Score): string {
  return `\`${String(rank).padStart(2)}\` **${grouped(points)}** <@${userId}>${wins > 0 ? ` 🏆 ${wins}` : ''}`;
}

/** The leaders, and the asker wherever they are. */
function board(heading: string, scores: readonly Score[], askerId: string): string {
  const shown = scores.filter(({ userId }, index) => index < MAX_ROWS || userId === askerId);
  return lines(
    `**${heading}**${scores.length > MAX_ROWS ? `, of ${counted(scores.length, 'player')}` : ''}`,
    ...shown.map(scoreLine),
    scores.length === 0 && 'Nobody has scored yet.',
  );
}

/** @param more a button to put beside the usual ones */
export async function serverBoard(interaction: BaseInteraction, context: Context, more?: Button): Promise<Reply> {
  const { db, userId } = context;
  context.admit();
  const { month, allTime, monthStart } = await scoresIn(db, placeOf(interaction).guildId);
  const name = new Date(monthStart).toLocaleString('en', { month: 'long', timeZone: 'UTC' });
  return {
    content: lines(
      board(`This month (${name})`, month, userId),
      board('All time', allTime, userId),
      footnote('Points come from the puzzles and challenges solved in this server. 🏆 counts challenges won.'),
    ),
    rows: [row(newChallengeButton('Start a challenge'), more)],
  };
}

export function serverBoardButton(): Button {
  return button("Server's board", serverBoardClick.name);
}

export const serverBoardClick: Click = {
  name: 'server-board',
  execute: async (interaction, _, context) => ({ ...(await serverBoard(interaction, context)), private: true }),
};
