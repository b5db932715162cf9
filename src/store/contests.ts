import { type Selectable, sql, type Updateable } from 'kysely';
import { letOthersRun } from './event-loop.js';
import { randomId } from './ids.js';
import type { Database, Tables } from './schema.js';

export type Contest = Selectable<Tables['contests']>;
export type ContestChanges = Updateable<Tables['contests']>;

// A round is stored as a contest that has a `challenge`. Lists of contests leave rounds out.

/** When the freeze began, whether ordered or scheduled, or null. */
export function freezeTime({ frozen_at, freeze_ms, ends_at }: Contest, now: number): number | null {
  if (frozen_at !== null || freeze_ms === null || ends_at === null) return frozen_at;
  return now >= ends_at - freeze_ms ? ends_at - freeze_ms : null;
}

/** A server's contests, the newest first. */
export function contestsOf(db: Database, guildId: string): Promise<Contest[]> {
  return db
    .selectFrom('contests')
    .selectAll()
    .where('guild_id', '=', guildId)
    .where('challenge', 'is', null)
    .orderBy('number', 'desc')
    .execute();
}

/** The contests of every server. */
export function allContests(db: Database): Promise<Contest[]> {
  return db
    .selectFrom('contests')
    .selectAll()
    .where('is_deleted', '=', 0)
    .where('challenge', 'is', null)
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
  // In a rush, many changes arrive in one pass of the event loop.
  await letOthersRun();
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

/** The contest or round that keeps this message up to date. */
export function findByBoard(db: Database, messageId: string): Promise<Contest | undefined> {
  return db.selectFrom('contests').selectAll().where('board_message_id', '=', messageId).executeTakeFirst();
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

/** Has a contest's channel looked at again, after a change to something that its posts show. */
export function markDue(db: Database, contestId: string): Promise<void> {
  return lockContest(db, contestId, async () => undefined);
}
