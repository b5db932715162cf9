import { stringify } from 'csv-stringify/sync';
import { textAsSent } from '../formats/request.js';
import { type PackFilesInput, packFiles } from '../jobs/contest.js';
import { scoreOf } from '../puzzles/scoring.js';
import { countsByTeam } from '../store/boards.js';
import { picturesOf, puzzlesOf } from '../store/contest-puzzles.js';
import { type Contest, findContest } from '../store/contests.js';
import { letOthersRun } from '../store/event-loop.js';
import { PIECE_ROWS, teamsInPieces } from '../store/pieces.js';
import type { Database } from '../store/schema.js';
import { submissionsInPieces } from '../store/submissions.js';
import { type Member, membersOf, type Team, teamsOf } from '../store/teams.js';
import { deadlineOf, rejectDeleted } from './phase.js';
import { loadStandings } from './standings.js';

type Cell = string | number | null;

/** A file of the export. It is `head` and then the `formats`, and can be split wherever a record ends. */
export interface ExportFile {
  readonly name: string;
  /** A table's header row, or the whole of any other file. */
  readonly head: Uint8Array;
  /** Read from the database as they are asked for. */
  readonly records: AsyncIterable<readonly Uint8Array[]> | readonly never[];
}

/** Text that a spreadsheet would run as a formula gets a leading apostrophe. The BOM makes Excel read UTF-8. */
export function toCsv(rows: readonly (readonly Cell[])[], bom = true): string {
  return stringify([...rows], { bom, escape_formulas: true, record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ });
}

const header = (names: readonly string[]): Uint8Array => Buffer.from(toCsv([names]));
const record = (row: readonly Cell[]): Uint8Array => Buffer.from(toCsv([row], false));
const time = (at: number): string => new Date(at).toISOString();
/** As a mention, because a spreadsheet would round a bare id to 15 digits. */
const person = (userId: string | null): string | null => userId && `<@${userId}>`;

async function standingsFile(db: Database, contest: Contest): Promise<ExportFile> {
  const { puzzles, teams } = await loadStandings(db, contest, null);
  const byTeam = new Map<string, Member[]>();
  for (const member of await membersOf(db, contest.id))
    byTeam.set(member.team_id, [...(byTeam.get(member.team_id) ?? []), member]);

  const sent = new Map<string, number>();
  for await (const teamIds of teamsInPieces(teams.map(({ team }) => team)))
    for (const [id, count] of await countsByTeam(db, contest.id, teamIds)) sent.set(id, count);

  async function* records(): AsyncGenerator<Uint8Array[]> {
    for (let start = 0; start < teams.length; start += PIECE_ROWS) {
      await letOthersRun();
      yield teams.slice(start, start + PIECE_ROWS).map(({ rank, team, score, reachedAt, shares }) => {
        const members = byTeam.get(team.id) ?? [];
        return record([
          rank,
          team.name,
          score / 100,
          score > 0 ? time(reachedAt) : null,
          members.map(({ user_id }) => person(user_id)).join(' '),
          ...shares.map((share, column) => scoreOf(puzzles[column].points, share) / 100),
          members.map(({ name, user_id }) => name ?? person(user_id)).join(', '),
          sent.get(team.id) ?? 0,
          deadlineOf(contest, team) > deadlineOf(contest) ? time(deadlineOf(contest, team)) : null,
        ]);
      });
    }
  }
  const columns = [
    ...['rank', 'team', 'points', 'reached_at', 'members'],
    ...puzzles.map(({ id }) => id),
    ...['member_names', 'submission_count', 'extra_time_until'],
  ];
  return { name: 'standings.csv', head: header(columns), records: records() };
}

const SUBMISSION_COLUMNS = 'arrived_at team user puzzle language status passed total points size steps code user_name';

const VOID_STATUS = { organiser: 'void', erased: 'lapsed' };

async function* submissionRecords(
  db: Database,
  contestId: string,
  points: ReadonlyMap<string, number>,
): AsyncGenerator<Uint8Array[]> {
  let teams = new Map<string | null, Team>();
  for await (const piece of submissionsInPieces(db, contestId)) {
    // A team may be made while the export is under way.
    if (piece.some(({ team_id }) => !teams.has(team_id)))
      teams = new Map((await teamsOf(db, contestId)).map((team) => [team.id, team]));
    yield piece.map((one) => {
      const team = teams.get(one.team_id);
      return record([
        time(one.arrived_at),
        team?.name ?? null,
        person(one.user_id),
        one.puzzle_id,
        one.language,
        team?.is_removed ? 'team removed' : one.void_reason ? VOID_STATUS[one.void_reason] : one.status,
        one.passed,
        one.total,
        one.share === null ? null : scoreOf(points.get(one.puzzle_id) ?? 0, one.share) / 100,
        one.size,
        one.steps,
        one.request && textAsSent(one.request),
        one.user_name,
      ]);
    });
  }
  // What is left of a contest that is being deleted must not pass for all of it.
  if (!(await findContest(db, contestId))) rejectDeleted();
}

/** Runs the job `packFiles`. */
export type WritePack = (input: PackFilesInput) => Record<string, Uint8Array> | Promise<Record<string, Uint8Array>>;

/** The true standings, whether or not the board is frozen; every submission; and the puzzles as a pack. */
export async function exportContest(
  db: Database,
  contest: Contest,
  writePack: WritePack = packFiles,
): Promise<ExportFile[]> {
  const { id, seed, rules } = contest;
  const standings = await standingsFile(db, contest);
  await letOthersRun();
  const puzzles = await puzzlesOf(db, id);
  const pack = await writePack({ puzzles, pictures: await picturesOf(db, id), seed, rules });
  const points = new Map(puzzles.map((puzzle) => [puzzle.id, puzzle.points]));
  return [
    standings,
    {
      name: 'submissions.csv',
      head: header(SUBMISSION_COLUMNS.split(' ')),
      records: submissionRecords(db, id, points),
    },
    ...Object.entries(pack).map(([name, head]) => ({ name, head, records: [] })),
  ];
}

/** The whole file, a little at a time. */
export async function* bytesOf({ head, records }: ExportFile): AsyncGenerator<Uint8Array> {
  yield head;
  for await (const some of records) yield Buffer.concat(some);
}
