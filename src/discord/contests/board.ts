import { counted } from '../../common/words.js';
import type { ContestState } from '../../contests/announcements.js';
import { lastDeadline, phaseOf } from '../../contests/phase.js';
import type { TeamStanding } from '../../contests/ranking.js';
import type { Standings } from '../../contests/standings.js';
import { FULL_SHARE, scoreOf, showScore } from '../../puzzles/scoring.js';
import type { Scoreboard, ScoreRow } from '../../render/picture/scoreboard.js';
import type { RunJob } from '../../sandbox/guarded.js';
import type { Contest } from '../../store/contests.js';
import { footnote, lines, linesWithin, plain, timestamp } from '../messages/markdown.js';
import type { Drawing } from '../programs/with-picture.js';
import { timing } from '../puzzles/timing.js';
import { drawBoard } from './board-picture.js';

const MAX_ROWS = 25;

function teamLine({ rank, team, score, shares }: TeamStanding): string {
  const solved = shares.filter((share) => share === FULL_SHARE).length;
  return `\`${String(rank).padStart(2)}\` **${showScore(score)}** ${plain(team.name)}${solved > 0 ? ` (${solved} solved)` : ''}`;
}

/** Why a team ranks below the one above it, if both show the same score. */
function tieText(team: TeamStanding, above: TeamStanding | undefined): string | undefined {
  if (team.score !== above?.score || team.rank === above.rank) return undefined;
  return team.exactScore === above.exactScore
    ? 'Of equal scores, the one that was reached first ranks higher.'
    : 'Scores are compared before they are rounded.';
}

/** Where a team stands on the board that everybody sees. */
export function rankLine({ teams, frozenAt }: Standings, teamId: string | undefined): string | undefined {
  const own = teams.find(({ team }) => team.id === teamId);
  if (!own) return undefined;
  const points = `${showScore(own.score)} ${own.score === 100 ? 'point' : 'points'}`;
  const tie = tieText(own, teams[own.rank - 2]);
  return `**${plain(own.team.name)}** is #${own.rank} of ${teams.length}, with ${points}${frozenAt === null ? '' : ' at the freeze'}.${tie ? ` ${tie}` : ''}`;
}

function emptyBoardText({ team_size }: Contest, isFrozen: boolean): string {
  if (isFrozen) return 'Nobody had joined by then.';
  return team_size === 1 ? 'Nobody has submitted yet.' : 'No teams yet. Make one with `/team create`.';
}

/** @param ownTeamId a team whose place is given even if its row does not fit */
export function boardText(
  { contest, standings, now }: ContestState,
  heading = 'Standings',
  ownTeamId?: string,
): string {
  const { teams, frozenAt } = standings;
  const head = [`**${plain(contest.name)}: ${heading}**`, timing(contest, now)];
  if (frozenAt !== null)
    head.push(`❄️ Frozen since ${timestamp(frozenAt, 't')}. Submissions still count, and show at the end.`);
  if (teams.length === 0) head.push(emptyBoardText(contest, frozenAt !== null));
  return linesWithin(head, teams.slice(0, MAX_ROWS).map(teamLine), (shown) =>
    lines(
      ...[...new Set(teams.slice(1, shown).flatMap((team, above) => tieText(team, teams[above]) ?? []))].map(footnote),
      shown < teams.length && footnote(`And ${counted(teams.length - shown, 'more team')}.`),
      teams.findIndex(({ team }) => team.id === ownTeamId) >= shown && rankLine(standings, ownTeamId),
    ),
  );
}

function toScoreboard({ contest, standings, now }: ContestState): Scoreboard {
  const { puzzles, teams, firstSolves, frozenAt } = standings;
  const start = contest.starts_at ?? now;
  const minutes = (at: number): number => (at - start) / 60_000;
  const row = ({ rank, team, score, shares, history }: TeamStanding): ScoreRow => ({
    rank,
    name: team.name,
    points: score / 100,
    cells: shares.map((share, column) => {
      const isFirst = firstSolves.some((solve) => solve.team === team && solve.puzzle === puzzles[column]);
      const state = isFirst ? 'first' : share === FULL_SHARE ? 'solved' : share > 0 ? 'partial' : 'none';
      return { points: scoreOf(puzzles[column].points, share) / 100, state };
    }),
    history: history.map(({ at, score: reached }) => [minutes(at), reached / 100]),
  });
  return {
    title: contest.name,
    status: phaseOf(contest, now) === 'ended' ? 'final' : frozenAt === null ? 'running' : '❄ frozen',
    puzzles: puzzles.map(({ id }) => id),
    rows: teams.slice(0, MAX_ROWS).map(row),
    teamCount: teams.length,
    minutes: Math.max(1 / 30, minutes(frozenAt ?? Math.min(now, lastDeadline(contest)))),
  };
}

export async function boardPicture(state: ContestState, job: RunJob): Promise<Drawing> {
  const board = toScoreboard(state);
  const places = board.rows.map(({ rank, name, points }) => `${rank}. ${name}, ${points}`).join('; ');
  return {
    name: 'standings.png',
    data: await drawBoard(`${state.contest.id}:${board.status}`, board, job),
    description: `Standings of ${board.title}, ${board.status}. ${places}`,
  };
}

export function teamSizeText({ team_size }: Contest): string {
  return team_size === 1 ? 'people playing alone' : `teams of up to ${team_size}`;
}

/** A sentence, or nothing where everybody may play. */
export function roleText({ role_id }: Contest): string | false {
  return role_id !== null && `Only people with the role <@&${role_id}> can play.`;
}
