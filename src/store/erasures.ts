import { PostgresIntrospector, type RawBuilder, type Selectable, sql } from 'kysely';
import { reject } from '../common/problem.js';
import { digest } from './ids.js';
import type { Database, Tables } from './schema.js';

// A request can outlast a /forget that was sent after it, and must then store nothing. So /forget first notes an
// *erasure*: a hash of the person's id, and the time. Whatever stores something about a person looks for one first:
//
//     0 s  Ana submits, and judging begins.
//     2 s  Ana sends /forget, perhaps to another process. The erasure is noted, and her rows are deleted.
//     3 s  Ana runs a program. That request is younger than the erasure, so its run is stored.
//     9 s  The judging ends. That request is older than the erasure, so no draft is stored.

/** A request stores nothing after this long, when Discord takes no answer to it either. So no erasure is needed longer. */
export const ERASURE_KEPT_MS = 15 * 60_000;

export type Erasure = Selectable<Tables['erasures']>;

function markOf(userId: string): string {
  return digest('erasure', userId);
}

/**
 * Until the transaction ends, keeps an erasure and a write about the same person from overlapping. Writers share the
 * lock. SQLite runs one transaction at a time anyway.
 */
export async function lockPerson(trx: Database, userId: string, as: 'writer' | 'eraser'): Promise<void> {
  if (!(trx.introspection instanceof PostgresIntrospector)) return;
  const lock = sql.raw(as === 'writer' ? 'pg_advisory_xact_lock_shared' : 'pg_advisory_xact_lock');
  await sql`select ${lock}(hashtext(${markOf(userId)}))`.execute(trx);
}

/** Once this is done, no request that arrived until `now` stores anything more about the person. */
export function noteErasure(db: Database, userId: string, now: number): Promise<void> {
  return db.transaction().execute(async (trx) => {
    await lockPerson(trx, userId, 'eraser');
    await trx
      .insertInto('erasures')
      .values({ mark: markOf(userId), erased_at: now })
      .onConflict((conflict) =>
        conflict.column('mark').doUpdateSet({ erased_at: now }).where('erasures.erased_at', '<', now),
      )
      .execute();
  });
}

export async function isErasedSince(trx: Database, userId: string, time: number): Promise<boolean> {
  await lockPerson(trx, userId, 'writer');
  const erasure = trx.selectFrom('erasures').select('mark').where('mark', '=', markOf(userId));
  return (await erasure.where('erased_at', '>=', time).executeTakeFirst()) !== undefined;
}

/** For a request that is pointless unless it is stored. Call it in the transaction that stores it. */
export async function checkNotForgotten(trx: Database, userId: string, arrivedAt: number): Promise<void> {
  if (await isErasedSince(trx, userId, arrivedAt))
    reject('forgotten', 'You used /forget after sending this, so it was not stored.');
}

interface Requester {
  readonly db: Database;
  readonly userId: string;
  readonly arrivedAt: number;
}

/**
 * Stores something about the person who made a request, unless they have used /forget since. Undefined if they have.
 *
 * @param authorId somebody else whom it is about, whose /forget counts too
 */
export function unlessForgotten<T>(
  { db, userId, arrivedAt }: Requester,
  store: (trx: Database) => Promise<T>,
  authorId = userId,
): Promise<T | undefined> {
  return db.transaction().execute(async (trx) => {
    // In a fixed order, so that two writers cannot wait for each other.
    for (const id of new Set([userId, authorId].sort())) if (await isErasedSince(trx, id, arrivedAt)) return undefined;
    return Date.now() - arrivedAt < ERASURE_KEPT_MS ? store(trx) : undefined;
  });
}

/** Drops the erasures that are no longer needed, and returns the rest. */
export async function currentErasures(db: Database, now = Date.now()): Promise<Erasure[]> {
  const expiry = now - ERASURE_KEPT_MS;
  const all = await db.selectFrom('erasures').selectAll().execute();
  const current = all.filter(({ erased_at }) => erased_at > expiry);
  if (current.length < all.length) await db.deleteFrom('erasures').where('erased_at', '<=', expiry).execute();
  return current;
}

/** Leaves out the rows that have come since a time. A row dated later than now comes from a wrong clock, and stays in. */
export function notSince(column: string, time: number): RawBuilder<boolean> {
  return sql`${sql.ref(column)} not between ${time + 1} and ${Date.now()}`;
}
