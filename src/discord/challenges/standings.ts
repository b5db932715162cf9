import { chooseAmong, contestsFor } from '../../contests/choose.js';
import { frozenSince, hasStarted } from '../../contests/phase.js';
import { loadStandings } from '../../contests/standings.js';
import { teamOf } from '../../contests/teams.js';
import type { Contest } from '../../store/contests.js';
import { letOthersRun } from '../../store/event-loop.js';
import { contestIn } from '../contests/access.js';
import { boardPicture, boardText } from '../contests/board.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click, Command } from '../interactions/handlers.js';
import { PRIVATE_OPTION } from '../interactions/options.js';
import { askerIn } from '../interactions/person.js';
import { button, row } from '../messages/components.js';
import type { Reply } from '../messages/reply.js';
import { withPicture } from '../programs/with-picture.js';
import { CONTEST_OPTION, suggestContests } from '../puzzles/contest-option.js';
import { serverBoard, serverBoardButton } from './server-board.js';

/** For this long after its end, a contest's result is what people mean by the standings. */
const RECENT_MS = 7 * 24 * 60 * 60_000;

async function contestBoard(contest: Contest, context: Context): Promise<Reply> {
  const { db, arrivedAt: now } = context;
  context.admit();
  const state = { contest, now, standings: await loadStandings(db, contest, frozenSince(contest, now)) };
  const text = boardText(state, 'Standings', (await teamOf(db, contest.id, context.userId))?.id);
  // The picture names the puzzles, which are secret until the start.
  const picture = hasStarted(contest, now) ? await boardPicture(state, context.job) : undefined;
  return { ...withPicture(text, picture), rows: [row(serverBoardButton())] };
}

export const standingsCommand: Command = {
  name: 'standings',
  inServersOnly: true,
  define: () => ({
    description: "The board of your contest or this channel's, or else the server's",
    options: [CONTEST_OPTION, PRIVATE_OPTION],
  }),
  async execute(interaction, context) {
    const { db, arrivedAt: now } = context;
    context.admit();
    // A whole class may ask in the same pass of the event loop.
    await letOthersRun();
    const server = await contestsFor(db, askerIn(interaction, context), now);
    const { all, concerns, isRunning, isFor, isOver } = server;
    const recent = all.filter(({ ends_at }) => (ends_at ?? now) > now - RECENT_MS);
    const meant = chooseAmong(server, recent.filter(concerns));
    if (meant) return contestBoard(meant, context);
    const running = all.find((one) => isRunning(one) && isFor(one));
    const other = running ?? chooseAmong(server, all.filter(isOver));
    const label = running ? `Contest: ${running.name}` : 'Last contest';
    return serverBoard(interaction, context, other && button(label, customId(standingsClick.name, other.id)));
  },
  suggest: suggestContests,
};

export const standingsClick: Click = {
  name: 'standings',
  execute: async (interaction, [id], context) => ({
    ...(await contestBoard(await contestIn(interaction, context, id), context)),
    private: true,
  }),
};
