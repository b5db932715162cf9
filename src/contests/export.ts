import { stringify } from 'csv-stringify/sync';
import { writeArchive } from '../puzzles/archive.js';
import { writePack } from '../puzzles/pack.js';
import { scoreOf } from '../puzzles/scoring.js';
import { textAsSent } from '../records/request.js';
import { picturesOf, puzzlesOf } from '../store/contest-puzzles.js';
import type { Contest } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { allOfContest } from '../store/submissions.js';
import { type Member, membersOf, type Team, teamsOf } from '../store/teams.js';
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

function packHeading({ seed, rules }: Contest, packName: string): string {
  return `# Drawn with the seed ${seed}\n# To repeat a verdict: runebox judge PUZZLE FILE --pack ${packName} --seed=${seed} --rules ${rules}`;
}

/** The true standings, whether or not the board is frozen; every submission; and the puzzles as a pack. */
export async function exportContest(db: Database, contest: Contest): Promise<Record<string, string | Uint8Array>> {
  const { id } = contest;
  const [puzzles, standings, teams, members, submissions] = await Promise.all([
    puzzlesOf(db, id),
    loadStandings(db, contest, null),
    teamsOf(db, id),
    membersOf(db, id),
    allOfContest(db, id),
  ]);
  const pictures = await picturesOf(db, id);
  const packName = Object.keys(pictures).length > 0 ? 'pack.zip' : 'pack.yaml';
  const teamById = new Map(teams.map((team) => [team.id, team]));
  const points = new Map(puzzles.map((puzzle) => [puzzle.id, puzzle.points]));
  // As a mention, because a spreadsheet would round a bare id to 15 digits.
  const person = (userId: string | null): string | null => userId && `<@${userId}>`;
  const membersIn = ({ id: teamId }: Team): Member[] => members.filter(({ team_id }) => team_id === teamId);

  const standingRows = standings.teams.map(({ rank, team, score, reachedAt, shares }): Cell[] => [
    rank,
    team.name,
    score / 100,
    score > 0 ? time(reachedAt) : null,
    membersIn(team)
      .map(({ user_id }) => person(user_id))
      .join(' '),
    ...shares.map((share, column) => scoreOf(puzzles[column].points, share) / 100),
    membersIn(team)
      .map(({ name, user_id }) => name ?? person(user_id))
      .join(', '),
  ]);
  const submissionRows = submissions.map((one): Cell[] => {
    const team = teamById.get(one.team_id ?? '');
    const code = one.request && textAsSent(one.request);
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
      one.user_name,
    ];
  });
  return {
    'standings.csv': toCsv([
      ['rank', 'team', 'points', 'reached_at', 'members', ...puzzles.map((puzzle) => puzzle.id), 'member_names'],
      ...standingRows,
    ]),
    'submissions.csv': toCsv([
      'arrived_at team user puzzle language status passed total points size steps code user_name'.split(' '),
      ...submissionRows,
    ]),
    ...(puzzles.length > 0 && { 'pack.yaml': `${packHeading(contest, packName)}\n${writePack(puzzles)}` }),
    ...(packName === 'pack.zip' && { 'pack.zip': writeArchive(packHeading(contest, packName), puzzles, pictures) }),
  };
}
