import { frozenSince, hasStarted } from '../../contests/phase.js';
import { loadStandings } from '../../contests/standings.js';
import { teamOf } from '../../contests/teams.js';
import type { Command } from '../interactions/handlers.js';
import { PRIVATE_OPTION } from '../interactions/options.js';
import { CONTEST_OPTION, suggestContests } from '../puzzles/contest-option.js';
import { contestIn } from './access.js';
import { boardPicture, boardText } from './board.js';

export const standingsCommand: Command = {
  name: 'standings',
  inServersOnly: true,
  define: () => ({
    description: "The contest's board, and points over time",
    options: [CONTEST_OPTION, PRIVATE_OPTION],
  }),
  async execute(interaction, context) {
    const { db, arrivedAt: now } = context;
    context.admit();
    const contest = await contestIn(interaction, context);
    const state = { contest, now, standings: await loadStandings(db, contest, frozenSince(contest, now)) };
    // The picture names the puzzles, which are secret until the start.
    return {
      content: boardText(state, 'Standings', (await teamOf(db, contest.id, context.userId))?.id),
      files: hasStarted(contest, now) ? [await boardPicture(state, context.job)] : [],
    };
  },
  suggest: suggestContests,
};
