import { reject } from '../../common/problem.js';
import { requireTeam, teamOf } from '../../contests/teams.js';
import type { Contest } from '../../store/contests.js';
import { codeOf, findSubmission, latestSubmissions, type StoredSubmission } from '../../store/submissions.js';
import { type Team, teamsOf } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { isOrganiser } from '../interactions/person.js';
import { button, menu, row } from '../messages/components.js';
import { footnote, lines, plain, timestamp } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { sourceReply } from '../programs/source.js';
import { contestClick, contestIn } from './access.js';

const PAGE = 10;

function resultOf({ status, is_rejected, share, passed, total, size, steps }: StoredSubmission): string {
  if (status !== 'judged')
    return status === 'pending'
      ? 'being judged'
      : is_rejected
        ? "not judged, the puzzle's fault"
        : 'not judged, our fault: send it again';
  if (passed === null) return 'erased before it was judged';
  if (is_rejected) return 'not run';
  return size === null
    ? `${passed} of ${total} tests${share ? '' : ', no points'}`
    : `accepted, size ${size}, ${steps} steps`;
}

/** @param team undefined for an organiser's view of all */
export async function submissionsReply(
  contest: Contest,
  team: Team | undefined,
  page: number,
  { db }: Context,
): Promise<Reply> {
  const found = await latestSubmissions(db, contest.id, team?.id, page * PAGE, PAGE + 1);
  const shown = found.slice(0, PAGE);
  const teams = team ? [] : await teamsOf(db, contest.id);
  const teamName = ({ team_id }: StoredSubmission): string | undefined => teams.find(({ id }) => id === team_id)?.name;
  const line = (one: StoredSubmission): string =>
    [
      timestamp(one.arrived_at, 'T'),
      plain(teamName(one) ?? ''),
      `\`${one.puzzle_id}\``,
      resultOf(one) + (one.user_id ? `, by <@${one.user_id}>` : ''),
    ]
      .filter(Boolean)
      .join(' ');
  const options = shown
    .filter(({ request }) => request !== null)
    .map((one) => ({
      value: one.id,
      label: [teamName(one), one.puzzle_id].filter(Boolean).join(': '),
      description: resultOf(one),
    }));
  const pageId = (to: number): string =>
    team ? customId(pageButton.name, to, contest.id) : customId(allSubmissionsButton.name, contest.id, to, 'turn');
  return {
    content: lines(
      `Submissions of ${team ? `**${plain(team.name)}** in ` : ''}**${plain(contest.name)}**, newest first:`,
      ...shown.map(line),
      shown.length === 0 && 'None yet.',
    ),
    rows: [
      ...(options.length > 0 ? [menu(codeMenu.name, 'Show the code of…', options)] : []),
      row(page > 0 && button('Newer', pageId(page - 1)), found.length > PAGE && button('Older', pageId(page + 1))),
    ],
    private: true,
    namesContest: true,
  };
}

export const pageButton: Click = {
  name: 'submissions',
  async execute(interaction, [page, contestId], context) {
    const contest = await contestIn(interaction, context, contestId);
    const team = await requireTeam(context.db, contest, context.userId);
    return { update: await submissionsReply(contest, team, Number(page), context) };
  },
};

export const allSubmissionsButton: Click = contestClick(
  'all-submissions',
  'organiser',
  async ({ contest, args: [page, turn], context }) => {
    const reply = await submissionsReply(contest, undefined, Number(page), context);
    return turn ? { update: reply } : reply;
  },
);

export const codeMenu: Click = {
  name: 'submitted',
  async execute(interaction, _, context) {
    const { db, userId } = context;
    const found = await findSubmission(db, interaction.isStringSelectMenu() ? interaction.values[0] : '');
    const contest = found?.contest_id ? await contestIn(interaction, context, found.contest_id) : undefined;
    const maySee =
      contest && (isOrganiser(interaction) || (await teamOf(db, contest.id, userId))?.id === found?.team_id);
    const code = found && codeOf(found);
    if (!maySee || !code) reject('code-gone', 'That code is no longer there for you to see.');
    const caption = footnote(`${plain(contest.name)} · \`${found.puzzle_id}\` · ${resultOf(found)}`);
    return { ...sourceReply({ ...code, input: '' }, caption), private: true };
  },
};
