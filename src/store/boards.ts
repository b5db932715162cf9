import { type SelectQueryBuilder, sql } from 'kysely';
import type { Database, Tables } from './schema.js';
import type { StoredSubmission } from './submissions.js';
import type { Team } from './teams.js';

export interface ScoreChange {
  readonly team_id: string;
  readonly puzzle_id: string;
  readonly share: number;
  readonly at: number;
}

/** When each team first reached each score on each puzzle, as things stand or as they stood at a freeze. */
export function scoreChanges(db: Database, contestId: string, frozenAt: number | null): Promise<ScoreChange[]> {
  const share = frozenAt === null ? 'share' : 'frozen_share';
  return db
    .selectFrom('submissions')
    .select(({ fn, ref }) => ['team_id', 'puzzle_id', ref(share).as('share'), fn.min('arrived_at').as('at')])
    .where('contest_id', '=', contestId)
    .where(share, '>', 0)
    .$if(frozenAt !== null, (query) => query.where('arrived_at', '<', frozenAt))
    .groupBy(['team_id', 'puzzle_id', share])
    .$castTo<ScoreChange>()
    .execute();
}

type BoardKey = Pick<StoredSubmission, 'scope' | 'contest_id' | 'puzzle_id'>;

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

export function bestSolutions(db: Database, { scope, contest_id, puzzle_id }: BoardKey): Promise<Best[]> {
  const who = contest_id === null ? 'user_id' : 'team_id';
  return db
    .selectFrom('submissions')
    .select(({ fn, ref }) => [ref(who).as('who'), 'language', fn.min('size').as('size'), fn.min('steps').as('steps')])
    .where('scope', '=', scope)
    .where('contest_id', contest_id === null ? 'is' : '=', contest_id)
    .where('puzzle_id', '=', puzzle_id)
    .where('size', 'is not', null)
    .$if(contest_id !== null, (query) => query.where('team_id', 'in', activeTeamIds(db, contest_id)))
    .groupBy([who, 'language'])
    .orderBy(({ fn }) => fn.min('arrived_at'))
    .$castTo<Best>()
    .execute();
}

/** The ids of the puzzles that a person has solved in practice, built-in or a finished contest's, or a team in its contest. */
export async function solvedBy(
  db: Database,
  who: { userId: string; practiceOf?: string } | Pick<Team, 'id' | 'contest_id'>,
): Promise<Set<string>> {
  const accepted = db.selectFrom('submissions').select('puzzle_id').distinct().where('size', 'is not', null);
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
interface BestTry extends Pick<StoredSubmission, 'puzzle_id' | 'size' | 'verdict'> {
  readonly tries: number;
}

export function bestTries(db: Database, contestId: string): Promise<BestTry[]> {
  const ofTeam = sql`partition by team_id, puzzle_id`;
  const ranked = db
    .selectFrom('submissions')
    .select(['id', sql<number>`count(*) over (${ofTeam})`.as('tries')])
    .select(sql<number>`row_number() over (${ofTeam} order by passed desc, arrived_at desc)`.as('place'))
    .where('contest_id', '=', contestId)
    .where('team_id', 'in', activeTeamIds(db, contestId))
    .where('passed', 'is not', null)
    .where('is_rejected', '=', 0);
  return db
    .selectFrom(ranked.as('ranked'))
    .innerJoin('submissions', 'submissions.id', 'ranked.id')
    .select(['puzzle_id', 'size', 'verdict', 'tries'])
    .where('place', '=', 1)
    .execute();
}

/** The accepted solution that leads by one measure, among those whose code is still there. */
export function leadingSolution(
  db: Database,
  contestId: string,
  puzzleId: string,
  by: 'arrived_at' | 'size' | 'steps',
): Promise<StoredSubmission | undefined> {
  return db
    .selectFrom('submissions')
    .selectAll()
    .where('contest_id', '=', contestId)
    .where('puzzle_id', '=', puzzleId)
    .where('team_id', 'in', activeTeamIds(db, contestId))
    .where('size', 'is not', null)
    .where('request', 'is not', null)
    .orderBy(by)
    .orderBy('arrived_at')
    .limit(1)
    .executeTakeFirst();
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
export function undecided(db: Database, contestId: string, fullShare: number): Promise<Undecided[]> {
  const byTeam = db
    .selectFrom('submissions')
    .select(({ fn }) => ['team_id', 'puzzle_id', fn.countAll().as('count'), fn.min('arrived_at').as('earliest')])
    .where('contest_id', '=', contestId)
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
