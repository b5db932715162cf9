import { type Insertable, sql } from 'kysely';
import { type Challenge, type Goal, ROUND_PUZZLE } from '../formats/challenge.js';
import { TEAM_ID } from './boards.js';
import type { Contest } from './contests.js';
import { lockPerson } from './erasures.js';
import type { DuePosters } from './posting.js';
import type { Database, Tables } from './schema.js';

/** One game of a challenge: a contest with one puzzle, in which each team is one person. */
export type Round = Contest & { readonly challenge: Challenge; readonly starts_at: number; readonly ends_at: number };

export function isRound(contest: Contest | undefined): contest is Round {
  return Boolean(contest?.challenge);
}

const dueRounds = (isDue: DuePosters['isDue']): DuePosters => ({
  table: 'contests',
  isDue: (now) => sql`challenge is not null and ${isDue(now)}`,
});

/** Those in which somebody has just done something. */
export const CHANGED_ROUNDS = dueRounds(() => sql`due_at = 0 and unfinished_result_id is null`);
export const DUE_ROUNDS = dueRounds((now) => sql`due_at <= ${now} and unfinished_result_id is null`);
export const UNFINISHED_RESULTS = dueRounds((now) => sql`due_at <= ${now} and unfinished_result_id is not null`);

/** How many rounds a server has had. */
export async function countRounds(db: Database, guildId: string): Promise<number> {
  const rounds = db.selectFrom('contests').select('number').where('guild_id', '=', guildId).where('number', '<', 0);
  return Math.abs((await rounds.orderBy('number').limit(1).executeTakeFirst())?.number ?? 0);
}

export async function runningRounds(db: Database, guildId: string, now: number): Promise<Round[]> {
  const rounds = db.selectFrom('contests').selectAll().where('guild_id', '=', guildId);
  return (await rounds.where('challenge', 'is not', null).where('ends_at', '>', now).execute()).filter(isRound);
}

export interface Solve {
  /** The submission's. */
  readonly id: string;
  readonly user_id: string;
  readonly name: string;
  readonly side: number | null;
  readonly size: number;
  readonly steps: number;
  readonly arrived_at: number;
}

const MEASURES = { first: 'arrived_at', smallest: 'size', fastest: 'steps' } as const satisfies Record<Goal, string>;

/** Each person's best solution, the best first. A tie goes to the earlier, and one that was erased does not count. */
export function rankingOf(db: Database, { id, challenge }: Round): Promise<Solve[]> {
  const order = sql`${sql.ref(MEASURES[challenge.goal])}, arrived_at`;
  const accepted = db
    .selectFrom('submissions')
    .select(['id', 'team_id', 'user_id', 'size', 'steps', 'arrived_at'])
    .select(sql<number>`row_number() over (partition by ${TEAM_ID} order by ${order})`.as('place'))
    .where('contest_id', '=', id)
    .where('puzzle_id', '=', ROUND_PUZZLE)
    .where('size', 'is not', null)
    .where('user_id', 'is not', null);
  return db
    .selectFrom(accepted.as('accepted'))
    .innerJoin('teams', 'teams.id', 'accepted.team_id')
    .select(['accepted.id', 'user_id', 'name', 'side', 'size', 'steps', 'arrived_at'])
    .where('place', '=', 1)
    .orderBy(order)
    .orderBy('accepted.id')
    .$castTo<Solve>()
    .execute();
}

/** Erased ones too, so this never goes down. */
export async function countAccepted(db: Database, contestId: string): Promise<number> {
  const { count } = await db
    .selectFrom('submissions')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('contest_id', '=', contestId)
    .where('size', 'is not', null)
    .executeTakeFirstOrThrow();
  return count;
}

type Result = Insertable<Tables['challenge_results']>;

export async function replaceResults(db: Database, contestId: string, results: readonly Result[]): Promise<void> {
  await db.deleteFrom('challenge_results').where('contest_id', '=', contestId).execute();
  if (results.length > 0) await db.insertInto('challenge_results').values(results).execute();
}

export interface ChallengeTotals {
  readonly user_id: string;
  readonly points: number;
  readonly solved: number;
  readonly won: number;
}

/** For each person: the sum of a server's rounds that have ended since a time. */
export function challengeTotals(db: Database, guildId: string, since: number): Promise<ChallengeTotals[]> {
  const total = (expression: string) => sql<number>`cast(sum(${sql.raw(expression)}) as integer)`;
  return db
    .selectFrom('challenge_results')
    .select(['user_id', total('points').as('points'), total('1').as('solved'), total('is_winner').as('won')])
    .where('guild_id', '=', guildId)
    .where('ended_at', '>=', since)
    .groupBy('user_id')
    .execute();
}

/** Call it once the person's submissions are gone, from which results and record posts could be made again. */
export async function forgetChallenges(db: Database, userId: string): Promise<void> {
  await db.deleteFrom('challenge_results').where('user_id', '=', userId).execute();
  await db.updateTable('contests').set({ started_by: null }).where('started_by', '=', userId).execute();
  await db.transaction().execute(async (trx) => {
    await lockPerson(trx, userId, 'eraser');
    await trx.deleteFrom('record_posts').where('user_id', '=', userId).execute();
    await trx.updateTable('record_posts').set({ old_user_id: null }).where('old_user_id', '=', userId).execute();
  });
}
