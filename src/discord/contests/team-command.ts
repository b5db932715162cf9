import { reject } from '../../common/problem.js';
import { frozenSince, hasStarted } from '../../contests/phase.js';
import { loadStandings } from '../../contests/standings.js';
import { createTeam, joinTeam, leaveTeam, MAX_TEAM_NAME, requireTeam } from '../../contests/teams.js';
import { languageNamed } from '../../machines/registry.js';
import type { Request } from '../../records/request.js';
import { textAsSent } from '../../records/request.js';
import type { Contest } from '../../store/contests.js';
import { findSubmission, latestOfTeam, type StoredSubmission } from '../../store/submissions.js';
import { membersOf, type Team } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click, Command } from '../interactions/handlers.js';
import { subcommand, textOption } from '../interactions/options.js';
import { personIn } from '../interactions/person.js';
import { button, menu, row } from '../messages/components.js';
import { footnote, lines, plain, timestamp } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { sourceReply } from '../programs/source.js';
import { timing } from '../puzzles/timing.js';
import { requireContest, targetOf } from './access.js';
import { rankLine } from './board.js';

const PAGE = 10;

async function describe(team: Team, contest: Contest, { db, arrivedAt }: Context): Promise<Reply> {
  const members = await membersOf(db, contest.id, team.id);
  const standings =
    hasStarted(contest, arrivedAt) && (await loadStandings(db, contest, frozenSince(contest, arrivedAt)));
  return {
    content: lines(
      `Your team is **${plain(team.name)}**: ${members.map(({ user_id }) => `<@${user_id}>`).join(', ')} (${members.length} of ${contest.team_size}).`,
      standings && rankLine(standings, team.id),
      `Teammates join with \`/team join code:${team.code}\`. Keep the code among yourselves.`,
      footnote(`${plain(contest.name)}. ${timing(contest, arrivedAt)}`),
    ),
  };
}

function resultOf({ status, is_rejected, share, passed, total, size, steps }: StoredSubmission): string {
  if (status !== 'judged') return status === 'pending' ? 'being judged' : 'not judged, our fault: send it again';
  if (passed === null) return 'erased before it was judged';
  if (is_rejected) return 'not run';
  return size === null
    ? `${passed} of ${total} tests${share ? '' : ', no points'}`
    : `accepted, size ${size}, ${steps} steps`;
}

async function submissions(contest: Contest, page: number, { db, userId }: Context): Promise<Reply> {
  const team = await requireTeam(db, contest.id, userId);
  const found = await latestOfTeam(db, contest.id, team.id, page * PAGE, PAGE + 1);
  const shown = found.slice(0, PAGE);
  const line = (one: StoredSubmission): string =>
    `${timestamp(one.arrived_at, 'T')} \`${one.puzzle_id}\` ${resultOf(one)}${one.user_id ? `, by <@${one.user_id}>` : ''}`;
  const options = shown
    .filter(({ request }) => request !== null)
    .map((one) => ({ value: one.id, label: one.puzzle_id, description: resultOf(one) }));
  const pages = [
    page > 0 && button('Newer', customId(pageButton.name, page - 1)),
    found.length > PAGE && button('Older', customId(pageButton.name, page + 1)),
  ];
  return {
    content: lines(
      `Submissions of **${plain(team.name)}**, newest first:`,
      ...shown.map(line),
      shown.length === 0 && 'None yet.',
    ),
    rows: [...(options.length > 0 ? [menu(codeMenu.name, 'Show the code of…', options)] : []), row(...pages)],
  };
}

export const pageButton: Click = {
  name: 'submissions',
  execute: async (interaction, [page], context) => ({
    update: await submissions(await requireContest(interaction, context), Number(page), context),
  }),
};

export const codeMenu: Click = {
  name: 'submitted',
  async execute(interaction, _, context) {
    const team = await requireTeam(context.db, (await requireContest(interaction, context)).id, context.userId);
    const found = await findSubmission(context.db, interaction.isStringSelectMenu() ? interaction.values[0] : '');
    if (found?.team_id !== team.id || found.request === null)
      reject('code-gone', 'That code is no longer there for you to see.');
    const source = textAsSent(JSON.parse(found.request) as Request);
    return { ...sourceReply({ language: languageNamed(found.language), source }), private: true };
  },
};

export const teamCommand: Command = {
  name: 'team',
  inServersOnly: true,
  define: () => ({
    description: 'Your team in the contest',
    options: [
      subcommand(
        'create',
        'Make a team, and get its code',
        textOption('name', "The team's name", { required: true, max_length: MAX_TEAM_NAME }),
      ),
      subcommand('join', 'Join a team', textOption('code', 'Its private code', { required: true, max_length: 40 })),
      subcommand('leave', 'Leave your team, before the contest starts'),
      subcommand('show', "Your team's members and code"),
      subcommand('submissions', "Your team's submissions"),
    ],
  }),
  isPrivate: () => true,
  async execute(interaction, context) {
    const { options } = interaction;
    const { db, userId } = context;
    // Also slows down the guessing of codes.
    context.admit();
    const contest = await requireContest(interaction, context);
    const target = targetOf(contest, context);
    switch (options.getSubcommand()) {
      case 'create':
        return describe(
          await createTeam(target, personIn(interaction), options.getString('name', true)),
          contest,
          context,
        );
      case 'join':
        return describe(
          await joinTeam(target, personIn(interaction), options.getString('code', true)),
          contest,
          context,
        );
      case 'leave':
        return { content: `You have left ${plain((await leaveTeam(target, userId)).name)}.` };
      case 'show':
        return describe(await requireTeam(db, contest.id, userId), contest, context);
      default:
        return submissions(contest, 0, context);
    }
  },
};
