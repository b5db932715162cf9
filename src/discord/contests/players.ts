import { reject } from '../../common/problem.js';
import { counted } from '../../common/words.js';
import { deadlineOf, hasStarted, isTimeUp } from '../../contests/phase.js';
import { type Player, type RosterEntry, rosterPage } from '../../contests/roster.js';
import { LANGUAGES } from '../../machines/registry.js';
import { idleTeamIds } from '../../store/boards.js';
import type { Contest } from '../../store/contests.js';
import { activeTeamsOf, findTeam, membersOf, type Team } from '../../store/teams.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, button, menu, row } from '../messages/components.js';
import { footnote, lines, plain, timestamp } from '../messages/markdown.js';
import { personText } from '../messages/people-text.js';
import type { Reply } from '../messages/reply.js';
import { contestClick } from './access.js';
import { moreTimeButton, takeBackButton } from './more-time.js';
import { submissionsReply } from './submissions.js';

export interface Roster {
  readonly teams: readonly Team[];
  /** Once the contest has started: the teams that have handed in nothing. */
  readonly idle: readonly Team[];
  readonly page: readonly RosterEntry[];
  /** A line for each team of the page. */
  readonly lines: readonly string[];
}

function progressText({ courses }: Player): string {
  const progress = courses?.map(({ language, passed, of }) => `${LANGUAGES[language].name} ${passed}/${of}`);
  return progress ? ` (${progress.join(', ') || 'no lessons'})` : '';
}

/** Somebody who plays alone under their own name is named once. */
function whoText({ team, players }: RosterEntry): string {
  const each = players.map((player) => personText(player.userId, player.name) + progressText(player));
  if (players.length === 1 && players[0].name === team.name) return each[0];
  return `${plain(team.name)}: ${each.join(', ') || 'nobody'}`;
}

function teamLine(entry: RosterEntry, contest: Contest, isIdle: boolean): string {
  const deadline = deadlineOf(contest, entry.team);
  return [
    `• ${whoText(entry)}`,
    isIdle && 'nothing handed in',
    deadline > deadlineOf(contest) && `until ${timestamp(deadline, 'f')}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** @param from how many teams to pass over */
export async function loadRoster(contest: Contest, from: number, { db, arrivedAt }: Context): Promise<Roster> {
  const teams = await activeTeamsOf(db, contest.id);
  const idleIds = hasStarted(contest, arrivedAt) ? await idleTeamIds(db, contest.id) : new Set<string>();
  const page = await rosterPage(db, teams.slice(from), await membersOf(db, contest.id));
  return {
    teams,
    idle: teams.filter(({ id }) => idleIds.has(id)),
    page,
    lines: page.map((entry) => teamLine(entry, contest, idleIds.has(entry.team.id))),
  };
}

/** Says what the brackets after people's names hold. */
export function progressKey(page: readonly RosterEntry[]): string | false {
  const players = page.flatMap((entry) => entry.players);
  const untold = players.some(({ courses }) => !courses)
    ? ', for those who were told on joining that you see this'
    : '';
  return players.length > 0 && footnote(`In brackets: lessons passed in the course${untold}.`);
}

export function playersButton({ id }: Contest, label = 'Players', from = 0): Button {
  return button(label, customId(playersClick.name, id, from));
}

export const playersClick = contestClick('players', 'organiser', async ({ contest, args, context }) => {
  const from = Number(args[0]);
  const roster = await loadRoster(contest, from, context);
  const { teams, page } = roster;
  const next = from + page.length;
  const options = page.map(({ team }) => ({ value: team.id, label: team.name }));
  return {
    content: lines(
      `${counted(teams.length, 'team')}${page.length < teams.length ? `, from number ${from + 1}` : ''}:`,
      ...roster.lines,
      progressKey(page),
    ),
    rows: [
      ...(options.length > 0
        ? [menu(customId(teamMenu.name, contest.id), 'Submissions and more time for…', options)]
        : []),
      row(next < teams.length && playersButton(contest, 'More', next)),
    ],
    private: true,
    isLong: true,
  };
});

/** One team, for an organiser. */
export async function teamReply(contest: Contest, team: Team, context: Context): Promise<Reply> {
  const { db, arrivedAt } = context;
  const [entry] = await rosterPage(db, [team], await membersOf(db, contest.id, team.id));
  const list = await submissionsReply(contest, { of: team, isOrganiser: true }, 0, context);
  const hasExtraTime = deadlineOf(contest, team) > deadlineOf(contest) && !isTimeUp(contest, arrivedAt, team);
  return {
    ...list,
    content: lines(list.content, teamLine(entry, contest, false), progressKey([entry])),
    rows: [
      ...(list.rows ?? []),
      row(entry.players.length > 0 && moreTimeButton(contest, arrivedAt, team), hasExtraTime && takeBackButton(team)),
    ],
    isLong: true,
  };
}

export const teamMenu = contestClick('one-team', 'organiser', async ({ interaction, contest, context }) => {
  const team = await findTeam(
    context.db,
    contest.id,
    'id',
    interaction.isStringSelectMenu() ? interaction.values[0] : '',
  );
  return teamReply(contest, team ?? reject('unknown-team', 'That team is no longer there.'), context);
});
