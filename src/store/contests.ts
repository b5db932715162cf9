import { type Selectable, sql, type Updateable } from 'kysely';
import { idsOf } from '../common/words.js';
import { randomId } from './ids.js';
import type { Database, Tables } from './schema.js';
import { nextTurn } from './turns.js';

export type Contest = Selectable<Tables['contests']>;
export type ContestKind = 'contest' | 'challenge';
export type ContestChanges = Updateable<Tables['contests']>;

// A challenge is stored as a contest, with a negative number. Lists of contests leave challenges out.

/** When the freeze began, whether ordered or scheduled, or null. */
export function freezeTime({ frozen_at, freeze_ms, ends_at }: Contest, now: number): number | null {
  if (frozen_at !== null || freeze_ms === null || ends_at === null) return frozen_at;
  return now >= ends_at - freeze_ms ? ends_at - freeze_ms : null;
}

/** Newest first. */
export function contestsOf(db: Database, guildId: string): Promise<Contest[]> {
  return db
    .selectFrom('contests')
    .selectAll()
    .where('guild_id', '=', guildId)
    .where('number', '>', 0)
    .orderBy('number', 'desc')
    .execute();
}

/** Of every server. */
export function allContests(db: Database): Promise<Contest[]> {
  return db
    .selectFrom('contests')
    .selectAll()
    .where('is_deleted', '=', 0)
    .where('number', '>', 0)
    .orderBy('guild_id')
    .orderBy('number')
    .execute();
}

export function findContest(db: Database, id: string): Promise<Contest | undefined> {
  return db.selectFrom('contests').selectAll().where('id', '=', id).where('is_deleted', '=', 0).executeTakeFirst();
}

/** Undefined if somebody else has just created the contest with that number. */
export function insertContest(
  db: Database,
  given: Pick<Contest, 'guild_id' | 'number' | 'channel_id' | 'name' | 'team_size' | 'rules' | 'max_submissions'> &
    Partial<Pick<Contest, 'role_id'>>,
): Promise<Contest | undefined> {
  return db
    .insertInto('contests')
    .values({ ...given, id: randomId(), seed: randomId(), version: 0, claimed_until: 0, held_until: 0 })
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .executeTakeFirst();
}

/**
 * Runs `change` in a transaction that has the contest to itself, and has its channel brought up to date afterwards.
 * The contest is undefined if it has been deleted.
 */
export async function lockContest<T>(
  db: Database,
  id: string,
  change: (trx: Database, contest: Contest | undefined) => Promise<T>,
): Promise<T> {
  // In a rush, many changes arrive in one turn.
  await nextTurn();
  return db.transaction().execute(async (trx) => {
    const contest = await trx
      .updateTable('contests')
      .set({ version: sql`version + 1`, due_at: 0 })
      .where('id', '=', id)
      .where('is_deleted', '=', 0)
      .returningAll()
      .executeTakeFirst();
    return change(trx, contest);
  });
}

export function updateContest(db: Database, id: string, changes: ContestChanges): Promise<Contest | undefined> {
  return db
    .updateTable('contests')
    .set(changes)
    .where('id', '=', id)
    .where('is_deleted', '=', 0)
    .returningAll()
    .executeTakeFirst();
}

/** Takes the contests whose channels are due, so that no other process posts for them until `until`. */
export async function claimDueContests(
  db: Database,
  now: number,
  until: number,
  kind: ContestKind = 'contest',
): Promise<Contest[]> {
  // Most often nothing is due, and a select finds that out without taking the write lock.
  const due = await db
    .selectFrom('contests')
    .select('id')
    .where('due_at', '<=', now)
    .where('claimed_until', '<=', now)
    .where('challenge', kind === 'contest' ? 'is' : 'is not', null)
    .limit(50)
    .execute();
  if (due.length === 0) return [];
  return db
    .updateTable('contests')
    .set({ claimed_until: until })
    .where('id', 'in', idsOf(due))
    .where('due_at', '<=', now)
    .where('claimed_until', '<=', now)
    .returningAll()
    .execute();
}

/** Ends a claim. A contest that changed in the meantime stays due. */
export async function releaseContest(
  db: Database,
  { id, version }: Contest,
  dueAt: number | null,
  notBefore: number,
): Promise<void> {
  await db.updateTable('contests').set({ due_at: dueAt }).where('id', '=', id).where('version', '=', version).execute();
  await updateContest(db, id, { claimed_until: notBefore });
}

/** For SQLite, which only one process uses: a claim that is there at start-up was left by a process that has died. */
export async function releaseAllClaims(db: Database): Promise<void> {
  await db.updateTable('contests').set({ claimed_until: 0 }).where('due_at', 'is not', null).execute();
  await db
    .updateTable('submissions')
    .set({ claimed_until: 0 })
    .where('status', '=', sql.lit('pending' as const))
    .where('claimed_until', '>', 0)
    .execute();
}

export async function announcedKeys(db: Database, contestId: string): Promise<string[]> {
  const rows = await db.selectFrom('announcements').select('key').where('contest_id', '=', contestId).execute();
  return rows.map(({ key }) => key);
}

/** False if the contest was deleted while the post was on its way. */
export function markAnnounced(db: Database, contestId: string, key: string): Promise<boolean> {
  return db.transaction().execute(async (trx) => {
    // An update that changes nothing still locks the row against a deletion.
    if (!(await updateContest(trx, contestId, { id: contestId }))) return false;
    await trx
      .insertInto('announcements')
      .values({ contest_id: contestId, key })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    return true;
  });
}

/** Notes how a post went. Does nothing if the contest has moved to another channel since it was read. */
export async function notePost(db: Database, { id, channel_id }: Contest, changes: ContestChanges): Promise<void> {
  await db.updateTable('contests').set(changes).where('id', '=', id).where('channel_id', '=', channel_id).execute();
}
