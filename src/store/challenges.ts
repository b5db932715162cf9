import { type Selectable, type SqlBool, sql } from 'kysely';
import { type Challenge, ROUND_PUZZLE } from '../formats/challenge.js';
import { TEAM_ID } from './boards.js';
import type { Contest } from './contests.js';
import { lockPerson } from './erasures.js';
import type { DuePosters } from './posting.js';
import type { Database, Tables } from './schema.js';
import type { Team } from './teams.js';

/** A round is stored as a contest with one puzzle and a `challenge`. Each of its players has a row in `teams`. */
export type Round = Contest & { readonly challenge: Challenge; readonly starts_at: number; readonly ends_at: number };

export function isRound(contest: Contest | undefined): contest is Round {
  return Boolean(contest?.challenge);
}

const dueRounds = (isDue: DuePosters['isDue']): DuePosters => ({
  table: 'contests',
  isDue: (now) => sql`challenge is not null and ${isDue(now)}`,
});

/** The rounds in which somebody has just done something. */
export const CHANGED_ROUNDS = dueRounds(() => sql`due_at = 0 and unfinished_result_id is null`);
export const DUE_ROUNDS = dueRounds((now) => sql`due_at <= ${now} and unfinished_result_id is null`);
export const UNFINISHED_RESULTS = dueRounds((now) => sql`due_at <= ${now} and unfinished_result_id is not null`);

const roundsIn = (db: Database, guildId: string) =>
  db.selectFrom('contests').selectAll().where('guild_id', '=', guildId).where('challenge', 'is not', null);

/** How many rounds a server has had. */
export async function countRounds(db: Database, guildId: string): Promise<number> {
  return Math.abs((await roundsIn(db, guildId).orderBy('number').limit(1).executeTakeFirst())?.number ?? 0);
}

/** A server's rounds that end after a time: with the present time, those that are running. */
export async function roundsEndingAfter(db: Database, guildId: string, time: number): Promise<Round[]> {
  return (await roundsIn(db, guildId).where('ends_at', '>', time).execute()).filter(isRound);
}

export async function latestRoundIn(db: Database, guildId: string, channelId: string): Promise<Round | undefined> {
  const inChannel = roundsIn(db, guildId).where('channel_id', '=', channelId);
  return (await inChannel.orderBy('number').limit(1).execute()).find(isRound);
}

/** Whether a person has started a round or submitted to one, in any server. */
export async function hasHadRound(db: Database, userId: string): Promise<boolean> {
  const started = db.selectFrom('contests').select('id').where('started_by', '=', userId);
  const played = db
    .selectFrom('submissions')
    .select('id')
    .where('user_id', '=', userId)
    .where('puzzle_id', '=', ROUND_PUZZLE);
  return (await started.where('challenge', 'is not', null).unionAll(played).limit(1).execute()).length > 0;
}

export interface Player extends Pick<Team, 'id' | 'name' | 'side'> {
  readonly has_submitted: SqlBool;
}

export function playersOf(db: Database, roundId: string): Promise<Player[]> {
  const hasSubmitted = sql<SqlBool>`exists (select 1 from submissions where contest_id = ${roundId} and team_id = teams.id)`;
  const players = db.selectFrom('teams').select(['id', 'name', 'side', hasSubmitted.as('has_submitted')]);
  return players.where('contest_id', '=', roundId).orderBy('name_key').execute();
}

export interface Solve {
  /** The submission's id. */
  readonly id: string;
  readonly user_id: string;
  readonly name: string;
  readonly side: number | null;
  readonly size: number;
  readonly steps: number;
  readonly arrived_at: number;
}

export type Measure = 'arrived_at' | 'size' | 'steps';

/** Each player's best solution, the best first, and of equals the earliest. One that was erased does not count. */
export function bestSolves(db: Database, id: string, measure: Measure): Promise<Solve[]> {
  const order = sql`${sql.ref(measure)}, arrived_at`;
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

/** Erased solutions are counted too, so the count never goes down. */
export async function countAccepted(db: Database, contestId: string): Promise<number> {
  const { count } = await db
    .selectFrom('submissions')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('contest_id', '=', contestId)
    .where('size', 'is not', null)
    .executeTakeFirstOrThrow();
  return count;
}

export type RoundResult = Pick<Selectable<Tables['challenge_results']>, 'user_id' | 'points' | 'is_winner' | 'is_solo'>;

export async function replaceResults(db: Database, round: Round, results: readonly RoundResult[]): Promise<void> {
  const of = { contest_id: round.id, guild_id: round.guild_id, ended_at: round.ends_at };
  await db.deleteFrom('challenge_results').where('contest_id', '=', round.id).execute();
  if (results.length > 0)
    await db
      .insertInto('challenge_results')
      .values(results.map((one) => ({ ...one, ...of })))
      .execute();
}

export function storedResults(db: Database, roundId: string): Promise<RoundResult[]> {
  return db.selectFrom('challenge_results').selectAll().where('contest_id', '=', roundId).execute();
}

const DAY_MS = 24 * 60 * 60_000;

/** How many other solo rounds a person has solved in this round's server, on the day of its end by UTC. */
export async function countSoloThatDay(
  db: Database,
  { id, guild_id, ends_at }: Round,
  userId: string,
): Promise<number> {
  const dayStart = ends_at - (ends_at % DAY_MS);
  const own = db.selectFrom('challenge_results').select('contest_id').where('user_id', '=', userId);
  const thatDay = own
    .where('guild_id', '=', guild_id)
    .where('ended_at', '>=', dayStart)
    .where('ended_at', '<', dayStart + DAY_MS);
  return (await thatDay.where('is_solo', '=', 1).where('contest_id', '!=', id).execute()).length;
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
