import { type Insertable, type Selectable, sql, type Updateable } from 'kysely';
import { randomId } from './ids.js';
import type { Database, Tables } from './schema.js';

export type StoredSubmission = Selectable<Tables['submissions']>;

export async function seedFor(db: Database, scope: string): Promise<string> {
  const stored = db.selectFrom('seeds').select('seed').where('scope', '=', scope);
  const found = await stored.executeTakeFirst();
  if (found) return found.seed;
  await db
    .insertInto('seeds')
    .values({ scope, seed: randomId() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await stored.executeTakeFirstOrThrow()).seed;
}

/** Stores a submission unless it, or the same code from the same person, is there already. */
export async function insertSubmission(
  db: Database,
  values: Insertable<Tables['submissions']>,
): Promise<{ submission: StoredSubmission; isNew: boolean }> {
  const inserted = await db
    .insertInto('submissions')
    .values(values)
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .executeTakeFirst();
  if (inserted) return { submission: inserted, isNew: true };
  const submission = await db
    .selectFrom('submissions')
    .selectAll()
    .where((eb) => eb.or([eb('id', '=', values.id), eb('fingerprint', '=', values.fingerprint)]))
    .executeTakeFirstOrThrow();
  return { submission, isNew: false };
}

/** Does nothing if the submission has been sent back for rejudging, or forgotten, since it was read. */
export async function storeResult(
  db: Database,
  { id, revision }: StoredSubmission,
  result: Updateable<Tables['submissions']>,
): Promise<void> {
  await db
    .updateTable('submissions')
    .set({ ...result, frozen_share: sql`coalesce(frozen_share, ${result.share ?? null})` })
    .where('id', '=', id)
    .where('revision', '=', revision)
    .where('status', '!=', 'judged')
    .where('request', 'is not', null)
    .execute();
}

/** Takes pending submissions that nobody is judging, oldest first. */
export async function claimPending(
  db: Database,
  now: number,
  until: number,
  limit: number,
): Promise<StoredSubmission[]> {
  const idle = await db
    .selectFrom('submissions')
    .select('id')
    .where('status', '=', 'pending')
    .where('claimed_until', '<=', now)
    .orderBy('contest_id')
    .orderBy('arrived_at')
    .limit(limit)
    .execute();
  if (idle.length === 0) return [];
  return db
    .updateTable('submissions')
    .set({ claimed_until: until })
    .where(
      'id',
      'in',
      idle.map(({ id }) => id),
    )
    .where('claimed_until', '<=', now)
    .returningAll()
    .execute();
}

/** Old scores stand until the new verdicts replace them. Returns how many will be judged again. */
export async function markForRejudging(db: Database, contestId: string, puzzleId: string): Promise<number> {
  const { numUpdatedRows } = await db
    .updateTable('submissions')
    .set({ status: 'pending', revision: sql`revision + 1`, claimed_until: 0 })
    .where('contest_id', '=', contestId)
    .where('puzzle_id', '=', puzzleId)
    .where('request', 'is not', null)
    .executeTakeFirstOrThrow();
  return Number(numUpdatedRows);
}

export async function freezeShares(db: Database, contestId: string): Promise<void> {
  await db
    .updateTable('submissions')
    .set({ frozen_share: sql`share` })
    .where('contest_id', '=', contestId)
    .where(sql<boolean>`frozen_share <> share`)
    .execute();
}

/** How many of a contest's submissions have a status, and when the first of them arrived. */
export async function countWithStatus(
  db: Database,
  contestId: string,
  status: 'pending' | 'fault',
): Promise<{ count: number; earliest: number | null }> {
  return db
    .selectFrom('submissions')
    .select(({ fn }) => [fn.countAll<number>().as('count'), fn.min<number | null>('arrived_at').as('earliest')])
    .where('status', '=', status)
    .where('contest_id', '=', contestId)
    .executeTakeFirstOrThrow();
}

export interface Reach {
  readonly team_id: string;
  readonly puzzle_id: string;
  readonly share: number;
  readonly at: number;
}

/** When each team first reached each score on each puzzle, as things stand or as they stood at a freeze. */
export function firstReaches(db: Database, contestId: string, frozenAt: number | null): Promise<Reach[]> {
  const share = frozenAt === null ? 'share' : 'frozen_share';
  return db
    .selectFrom('submissions')
    .select(({ fn, ref }) => ['team_id', 'puzzle_id', ref(share).as('share'), fn.min('arrived_at').as('at')])
    .where('contest_id', '=', contestId)
    .where(share, '>', 0)
    .$if(frozenAt !== null, (query) => query.where('arrived_at', '<', frozenAt))
    .groupBy(['team_id', 'puzzle_id', share])
    .$castTo<Reach>()
    .execute();
}

export function latestOfTeam(
  db: Database,
  contestId: string,
  teamId: string,
  offset: number,
  limit: number,
): Promise<StoredSubmission[]> {
  return db
    .selectFrom('submissions')
    .selectAll()
    .where('contest_id', '=', contestId)
    .where('team_id', '=', teamId)
    .orderBy('arrived_at', 'desc')
    .orderBy('id', 'desc')
    .limit(limit)
    .offset(offset)
    .execute();
}

export function findSubmission(db: Database, id: string): Promise<StoredSubmission | undefined> {
  return db.selectFrom('submissions').selectAll().where('id', '=', id).executeTakeFirst();
}

export function allOfContest(db: Database, contestId: string): Promise<StoredSubmission[]> {
  return db
    .selectFrom('submissions')
    .selectAll()
    .where('contest_id', '=', contestId)
    .orderBy('arrived_at')
    .orderBy('id')
    .execute();
}

export type BoardKey = Pick<StoredSubmission, 'scope' | 'contest_id' | 'puzzle_id'>;

/** A person's best in practice, or a team's in a contest. */
export interface Best {
  readonly who: string;
  readonly language: string;
  readonly size: number;
  readonly steps: number;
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
    .groupBy([who, 'language'])
    .orderBy(({ fn }) => fn.min('arrived_at'))
    .$castTo<Best>()
    .execute();
}

/** Erases a person and their code. What they scored for a team stays, with nothing that leads back to them. */
export function forgetSubmissions(db: Database, userId: string): Promise<number> {
  return db.transaction().execute(async (trx) => {
    const theirs = trx.selectFrom('submissions').select('contest_id').where('user_id', '=', userId);
    await trx.updateTable('contests').set({ version: sql`version + 1`, due_at: 0 }).where('id', 'in', theirs).execute();
    await trx.deleteFrom('members').where('user_id', '=', userId).execute();
    await trx.deleteFrom('seeds').where('scope', '=', personalScope(userId)).execute();
    const { numDeletedRows } = await trx
      .deleteFrom('submissions')
      .where('user_id', '=', userId)
      .where((eb) => eb.or([eb('contest_id', 'is', null), eb('share', 'is', null)]))
      .executeTakeFirstOrThrow();
    const { numUpdatedRows } = await trx
      .updateTable('submissions')
      .set({ user_id: null, request: null, verdict: null, status: 'judged', fingerprint: sql`id` })
      .where('user_id', '=', userId)
      .executeTakeFirstOrThrow();
    return Number(numDeletedRows + numUpdatedRows);
  });
}

/** Practice outside a server has a board, and tests, of its own for each person. */
export function personalScope(userId: string): string {
  return `user:${userId}`;
}
