import { type SelectQueryBuilder, sql } from 'kysely';
import { idsOf } from '../common/words.js';
import { letOthersRun } from './event-loop.js';
import { leftToRejudge } from './rejudging.js';
import type { Database, Tables } from './schema.js';
import type { StoredSubmission } from './submissions.js';
import type { Team } from './teams.js';

// SQLite chooses no index by a column that is inside an expression. These keep it from one that would have it go through a whole
// contest's submissions, and a test holds each query to its index.
export const TEAM_ID = sql<string>`team_id || ''`;
const ARRIVED_AT = sql<number>`arrived_at + 0`;
const SIZE = sql<number | null>`size + 0`;

export interface ScoreChange {
  readonly team_id: string;
  readonly puzzle_id: string;
  readonly share: number;
  readonly at: number;
}

/** When each of the teams first reached each score on each puzzle, as things stand or as they stood at a freeze. */
export function scoreChanges(
  db: Database,
  contestId: string,
  teamIds: readonly string[],
  frozenAt: number | null,
): Promise<ScoreChange[]> {
  const share = frozenAt === null ? 'share' : 'frozen_share';
  return db
    .selectFrom('submissions')
    .select(({ fn, ref }) => ['team_id', 'puzzle_id', ref(share).as('share'), fn.min('arrived_at').as('at')])
    .where('contest_id', '=', contestId)
    .where('team_id', 'in', teamIds)
    .where(share, '>', 0)
    .$if(frozenAt !== null, (query) => query.where('arrived_at', '<', frozenAt))
    .groupBy(['team_id', 'puzzle_id', share])
    .$castTo<ScoreChange>()
    .execute();
}

/** The ids of the teams that have had a score stored since that version of the contest. */
export async function teamsScoredSince(db: Database, contestId: string, version: number): Promise<string[]> {
  const rows = await db
    .selectFrom('submissions')
    .select(TEAM_ID.as('id'))
    .distinct()
    .where('contest_id', '=', contestId)
    .where('scored_version', '>', version)
    .execute();
  return idsOf(rows);
}

export type BoardKey = Pick<StoredSubmission, 'scope' | 'contest_id' | 'puzzle_id'>;

/** A person's best in practice, or a team's in a contest. */
export interface Best {
  readonly who: string;
  readonly language: string;
  readonly size: number;
  readonly steps: number;
}

function activeTeamIds(db: Database, contestId: string | null): SelectQueryBuilder<Tables, 'teams', { id: string }> {
  return db.selectFrom('teams').select('id').where('contest_id', '=', contestId).where('is_removed', '=', 0);
}

export async function bestSolutions(db: Database, { scope, contest_id, puzzle_id }: BoardKey): Promise<Best[]> {
  await letOthersRun();
  const who = contest_id === null ? 'user_id' : 'team_id';
  return db
    .selectFrom('submissions')
    .select(({ fn, ref }) => [ref(who).as('who'), 'language', fn.min('size').as('size'), fn.min('steps').as('steps')])
    .where('scope', '=', scope)
    .where('contest_id', contest_id === null ? 'is' : '=', contest_id)
    .where('puzzle_id', '=', puzzle_id)
    .where('size', 'is not', null)
    .$if(contest_id !== null, (query) => query.where('team_id', 'in', activeTeamIds(db, contest_id)))
    .groupBy(contest_id === null ? ['language', 'team_id', 'user_id'] : ['language', 'team_id'])
    .orderBy(({ fn }) => fn.min('arrived_at'))
    .$castTo<Best>()
    .execute();
}

/** The ids of the puzzles that a person has solved in practice, built-in or a finished contest's, or a team in its contest. */
export async function solvedBy(
  db: Database,
  who: { userId: string; practiceOf?: string } | Pick<Team, 'id' | 'contest_id'>,
): Promise<Set<string>> {
  const accepted = db.selectFrom('submissions').select('puzzle_id').distinct().where(SIZE, 'is not', null);
  const rows = await ('userId' in who
    ? accepted
        .where('user_id', '=', who.userId)
        .where('contest_id', 'is', null)
        .where('practice_of', who.practiceOf ? '=' : 'is', who.practiceOf ?? null)
    : accepted.where('contest_id', '=', who.contest_id).where('team_id', '=', who.id)
  ).execute();
  return new Set(rows.map(({ puzzle_id }) => puzzle_id));
}

/** A team's submission with the most tests passed, and how many it made. */
export interface BestTry extends Pick<StoredSubmission, 'puzzle_id' | 'size' | 'verdict'> {
  readonly tries: number;
}

export function bestTries(db: Database, contestId: string, teamIds: readonly string[]): Promise<BestTry[]> {
  const ofTeam = sql`partition by team_id, puzzle_id`;
  const ranked = db
    .selectFrom('submissions')
    .select(['id', sql<number>`count(*) over (${ofTeam})`.as('tries')])
    .select(sql<number>`row_number() over (${ofTeam} order by passed desc, arrived_at desc)`.as('place'))
    .where('contest_id', '=', contestId)
    .where('team_id', 'in', teamIds)
    .where('passed', 'is not', null)
    .where('is_rejected', '=', 0)
    .where('void_reason', 'is', null);
  return db
    .selectFrom(ranked.as('ranked'))
    .innerJoin('submissions', 'submissions.id', 'ranked.id')
    .select(['puzzle_id', 'size', 'verdict', 'tries'])
    .where('place', '=', 1)
    .execute();
}

/** The accepted solution that leads by one measure. It may have been erased, unless `needsCode`. */
export async function leadingSolution(
  db: Database,
  contestId: string,
  puzzleId: string,
  by: 'arrived_at' | 'size' | 'steps',
  needsCode = false,
): Promise<StoredSubmission | undefined> {
  await letOthersRun();
  const leader = db
    .selectFrom('submissions')
    .select('id')
    .where('contest_id', '=', contestId)
    .where('puzzle_id', '=', puzzleId)
    .where(TEAM_ID, 'in', activeTeamIds(db, contestId))
    .where('size', 'is not', null)
    // The person is erased with the code, and unlike the code is in the index.
    .$if(needsCode, (query) => query.where('user_id', 'is not', null))
    .orderBy(by === 'arrived_at' ? ARRIVED_AT : by)
    .orderBy(ARRIVED_AT)
    .limit(1);
  return db.selectFrom('submissions').selectAll().where('id', '=', leader).executeTakeFirst();
}

/** The submission that gives a team its points for a puzzle. */
export function countingSubmission(
  db: Database,
  { contest_id, team_id, puzzle_id }: StoredSubmission,
): Promise<StoredSubmission | undefined> {
  const best = db
    .selectFrom('submissions')
    .select('id')
    .where('contest_id', '=', contest_id)
    .where('team_id', '=', team_id)
    .where('puzzle_id', '=', puzzle_id)
    .where('share', '>', 0)
    .orderBy('share', 'desc')
    .orderBy(ARRIVED_AT)
    .limit(1);
  return db.selectFrom('submissions').selectAll().where('id', '=', best).executeTakeFirst();
}

/** By team id: how many submissions it has sent. A team that has sent none is left out. */
export async function countsByTeam(
  db: Database,
  contestId: string,
  teamIds: readonly string[],
): Promise<Map<string, number>> {
  const rows = await db
    .selectFrom('submissions')
    .select(({ fn }) => ['team_id', fn.countAll<number>().as('count')])
    .where('contest_id', '=', contestId)
    .where('team_id', 'in', teamIds)
    .groupBy('team_id')
    .$narrowType<{ team_id: string }>()
    .execute();
  return new Map(rows.map(({ team_id, count }) => [team_id, count]));
}

/** The ids of a contest's teams that have sent no submission. */
export async function idleTeamIds(db: Database, contestId: string): Promise<Set<string>> {
  const sent = db
    .selectFrom('submissions')
    .select('team_id')
    .where('contest_id', '=', contestId)
    .where(sql<boolean>`team_id = teams.id`);
  return new Set(
    idsOf(
      await activeTeamIds(db, contestId)
        .where(({ not, exists }) => not(exists(sent)))
        .execute(),
    ),
  );
}

/** A puzzle's submissions that are still to be judged. */
export interface Undecided {
  readonly puzzle_id: string;
  readonly count: number;
  readonly earliest: number;
}

/**
 * The pending submissions that could change the standings. Those of a removed team cannot, and nor can those of a team
 * that had already earned the puzzle's `fullShare`.
 */
export async function undecided(db: Database, contestId: string, fullShare: number): Promise<Undecided[]> {
  // Read first, so that a submission which a rejudge makes pending meanwhile cannot be missing from both.
  const left = await leftToRejudge(db, contestId);
  const pending = await db
    .selectFrom('submissions')
    .select('puzzle_id')
    .distinct()
    .where('contest_id', '=', contestId)
    .where('status', '=', sql.lit('pending' as const))
    .execute();
  const found: Undecided[] = [];
  for (const puzzle_id of new Set([...left.keys(), ...pending.map((row) => row.puzzle_id)])) {
    await letOthersRun();
    const [own] = await undecidedOf(db, contestId, puzzle_id, fullShare);
    const coming = left.get(puzzle_id);
    if (coming) found.push({ puzzle_id, count: coming + (own?.count ?? 0), earliest: 0 });
    else if (own) found.push(own);
  }
  return found;
}

function undecidedOf(db: Database, contestId: string, puzzleId: string, fullShare: number): Promise<Undecided[]> {
  const byTeam = db
    .selectFrom('submissions')
    .select(({ fn }) => ['team_id', 'puzzle_id', fn.countAll().as('count'), fn.min('arrived_at').as('earliest')])
    .where('contest_id', '=', contestId)
    .where('puzzle_id', '=', puzzleId)
    .where('status', '=', sql.lit('pending' as const))
    .groupBy(['puzzle_id', 'team_id']);
  const solvedBefore = db
    .selectFrom('submissions')
    .select('id')
    .where('contest_id', '=', contestId)
    .where('share', '=', fullShare)
    .where('status', '=', 'judged')
    .where(sql<boolean>`team_id = pending.team_id and puzzle_id = pending.puzzle_id and arrived_at < pending.earliest`);
  return db
    .selectFrom(byTeam.as('pending'))
    .select([
      'puzzle_id',
      sql<number>`cast(sum(count) as integer)`.as('count'),
      sql<number>`min(earliest)`.as('earliest'),
    ])
    .where('team_id', 'in', activeTeamIds(db, contestId))
    .where(({ not, exists }) => not(exists(solvedBefore)))
    .groupBy('puzzle_id')
    .execute();
}
