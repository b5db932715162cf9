import { reject } from '../../common/problem.js';
import { shortened } from '../../common/words.js';
import { stillInUse } from '../../contests/holders.js';
import { isTimeUp } from '../../contests/phase.js';
import { requireTeam, teamOf } from '../../contests/teams.js';
import { puzzlesOf } from '../../store/contest-puzzles.js';
import type { Contest } from '../../store/contests.js';
import { codeOf, findSubmission, latestSubmissions, type StoredSubmission } from '../../store/submissions.js';
import { findTeam, type Team, teamsOf } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { isOrganiser } from '../interactions/person.js';
import { type Button, button, menu, row } from '../messages/components.js';
import { footnote, lines, plain, timestamp } from '../messages/markdown.js';
import { personText } from '../messages/people-text.js';
import type { Reply } from '../messages/reply.js';
import { sourceReply } from '../programs/source.js';
import { HALF_A_DAY } from '../puzzles/timing.js';
import { contestClick, contestIn } from './access.js';
import { resultOf } from './result.js';
import { submissionReply } from './voiding.js';

const PAGE = 10;

interface Listing {
  /** A team's submissions, or the void ones. Without it, all. */
  readonly of?: Team | 'void';
  readonly isOrganiser?: boolean;
}

export async function submissionsReply(
  contest: Contest,
  { of, isOrganiser: mayVoid }: Listing,
  page: number,
  { db, arrivedAt }: Context,
): Promise<Reply> {
  const team = of === 'void' ? undefined : of;
  const found = await latestSubmissions(
    db,
    contest.id,
    of === 'void' ? of : team && { teamId: team.id },
    page * PAGE,
    PAGE + 1,
  );
  const shown = found.slice(0, PAGE);
  const teams = team ? [] : await teamsOf(db, contest.id);
  const teamName = ({ team_id }: StoredSubmission): string =>
    shortened(teams.find(({ id }) => id === team_id)?.name ?? '', 64);
  const line = (one: StoredSubmission): string =>
    [
      timestamp(one.arrived_at, arrivedAt - one.arrived_at < HALF_A_DAY ? 'T' : 'f'),
      plain(teamName(one)),
      `\`${one.puzzle_id}\``,
      resultOf(one) + (one.user_id ? `, by ${personText(one.user_id, one.user_name)}` : ''),
    ]
      .filter(Boolean)
      .join(' ');
  const options = shown
    .filter(({ request }) => mayVoid || request !== null)
    .map((one) => ({
      value: one.id,
      label: [teamName(one), one.puzzle_id].filter(Boolean).join(': '),
      description: resultOf(one),
    }));
  const pageId = (to: number): string =>
    mayVoid
      ? customId(allSubmissionsButton.name, contest.id, to, 'turn', of === 'void' ? of : (team?.id ?? ''))
      : customId(pageButton.name, to, contest.id);
  return {
    content: lines(
      `${of === 'void' ? 'Void submissions' : 'Submissions'} of ${team ? `**${plain(team.name)}** in ` : ''}**${plain(contest.name)}**, newest first:`,
      ...shown.map(line),
      shown.length === 0 && 'None yet.',
    ),
    rows: [
      ...(options.length > 0 ? [menu(codeMenu.name, mayVoid ? 'Show or void…' : 'Show the code of…', options)] : []),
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
    return { update: await submissionsReply(contest, { of: team }, Number(page), context) };
  },
};

export const allSubmissionsButton: Click = contestClick(
  'all-submissions',
  'organiser',
  async ({ contest, args: [page, isPaging, only], context }) => {
    const of = only === 'void' ? only : only ? await findTeam(context.db, contest.id, 'id', only) : undefined;
    const reply = await submissionsReply(contest, { of, isOrganiser: true }, Number(page), context);
    return isPaging ? { update: reply } : reply;
  },
);

export function voidListButton({ id }: Contest): Button {
  return button('Void submissions', customId(allSubmissionsButton.name, id, 0, '', 'void'));
}

/** A person's own code is always theirs to see. A teammate's would be a solution to copy into another contest. */
async function checkMayCopy(
  contest: Contest,
  { user_id, puzzle_id }: StoredSubmission,
  context: Context,
): Promise<void> {
  const { db, userId, arrivedAt } = context;
  if (user_id === userId || !isTimeUp(contest, arrivedAt, await teamOf(db, contest.id, userId))) return;
  const held = await stillInUse(db, contest.guild_id, await puzzlesOf(db, contest.id, puzzle_id), arrivedAt);
  if (held.some((holding) => holding.contest.id !== contest.id))
    reject('in-play', "Your teammates' code is closed until another contest, which has this puzzle too, has ended.");
}

export const codeMenu: Click = {
  name: 'submitted',
  async execute(interaction, _, context) {
    const { db, userId } = context;
    const found = await findSubmission(db, interaction.isStringSelectMenu() ? interaction.values[0] : '');
    const contest = found?.contest_id ? await contestIn(interaction, context, found.contest_id) : undefined;
    if (found && contest && isOrganiser(interaction)) return submissionReply(contest, found, context);
    const maySee = contest && (await teamOf(db, contest.id, userId))?.id === found?.team_id;
    const code = found && codeOf(found);
    if (!maySee || !code) reject('code-gone', 'That code is no longer there for you to see.');
    await checkMayCopy(contest, found, context);
    const caption = footnote(`${plain(contest.name)} · \`${found.puzzle_id}\` · ${resultOf(found)}`);
    return { ...sourceReply({ ...code, input: '' }, caption), private: true };
  },
};
