import { stringify } from 'csv-stringify/sync';
import { writePack } from '../puzzles/pack.js';
import { scoreOf } from '../puzzles/verdict.js';
import type { Request } from '../records/request.js';
import { textAsSent } from '../records/request.js';
import type { Contest } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { allOfContest } from '../store/submissions.js';
import { membersOf, teamsOf } from '../store/teams.js';
import { loadStandings } from './standings.js';

type Cell = string | number | null;

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. The BOM makes Excel read UTF-8. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return stringify([...rows], {
    bom: true,
    escape_formulas: true,
    record_delimiter: 'windows',
    quoted_match: /[;\t\r\n]/,
  });
}

const time = (at: number): string => new Date(at).toISOString();

/** The true standings, whether or not the board is frozen; every submission; and the puzzles as a pack. */
export async function exportContest(db: Database, contest: Contest): Promise<Record<string, string>> {
  const { id } = contest;
  const [standings, teams, members, submissions] = await Promise.all([
    loadStandings(db, contest, null),
    teamsOf(db, id),
    membersOf(db, id),
    allOfContest(db, id),
  ]);
  const { puzzles } = standings;
  const teamById = new Map(teams.map((team) => [team.id, team]));
  const points = new Map(puzzles.map((puzzle) => [puzzle.id, puzzle.points]));
  // As a mention, because a spreadsheet would round a bare id to 15 digits.
  const person = (userId: string | null): string | null => userId && `<@${userId}>`;

  const standingRows = standings.teams.map(({ rank, team, score, reachedAt, shares }): Cell[] => [
    rank,
    team.name,
    score / 100,
    score > 0 ? time(reachedAt) : null,
    members
      .filter(({ team_id }) => team_id === team.id)
      .map(({ user_id }) => person(user_id))
      .join(' '),
    ...shares.map((share, column) => scoreOf(puzzles[column].points, share) / 100),
  ]);
  const submissionRows = submissions.map((one): Cell[] => {
    const team = teamById.get(one.team_id ?? '');
    const code = one.request && textAsSent(JSON.parse(one.request) as Request);
    const earned = one.share === null ? null : scoreOf(points.get(one.puzzle_id) ?? 0, one.share) / 100;
    const status = team?.is_removed ? 'team removed' : one.status;
    return [
      time(one.arrived_at),
      team?.name ?? null,
      person(one.user_id),
      one.puzzle_id,
      one.language,
      status,
      one.passed,
      one.total,
      earned,
      one.size,
      one.steps,
      code,
    ];
  });
  return {
    'standings.csv': toCsv([
      ['rank', 'team', 'points', 'reached_at', 'members', ...puzzles.map((puzzle) => puzzle.id)],
      ...standingRows,
    ]),
    'submissions.csv': toCsv([
      [
        'arrived_at',
        'team',
        'user',
        'puzzle',
        'language',
        'status',
        'passed',
        'total',
        'points',
        'size',
        'steps',
        'code',
      ],
      ...submissionRows,
    ]),
    ...(puzzles.length > 0 && { 'pack.yaml': `# Drawn with the seed ${contest.seed}\n${writePack(puzzles)}` }),
  };
}
