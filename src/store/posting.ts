import { type Kysely, type RawBuilder, type Selectable, sql, type Updateable } from 'kysely';
import { idsOf } from '../common/words.js';
import type { Database, PosterColumns } from './schema.js';

// A *poster* is a row that owes its channel posts. A process *claims* one that is due, which reserves it for a while,
// posts whatever its state calls for, and *releases* it with the time at which to look again.

export type Poster = Selectable<PosterColumns>;
export type PosterTable = 'contests' | 'repeats';

const TABLES: readonly PosterTable[] = ['contests', 'repeats'];

/** The posters of one table that are due, of one kind. */
export interface DuePosters {
  readonly table: PosterTable;
  isDue(now: number): RawBuilder<boolean>;
}

function posters(db: Database): Kysely<Record<PosterTable, PosterColumns>> {
  return db as unknown as Kysely<Record<PosterTable, PosterColumns>>;
}

export const DUE_CONTESTS: DuePosters = {
  table: 'contests',
  isDue: (now) => sql`due_at <= ${now} and challenge is null`,
};

/** Takes up to `limit`, the longest due first, so that no other process posts for them until `until`. */
export async function claimDue(
  db: Database,
  { table, isDue }: DuePosters,
  now: number,
  until: number,
  limit: number,
): Promise<Poster[]> {
  const isFree = sql<boolean>`claimed_until <= ${now} and (${isDue(now)})`;
  // Most often nothing is due, and a select finds that out without taking the write lock.
  const due = await posters(db).selectFrom(table).select('id').where(isFree).orderBy('due_at').limit(limit).execute();
  if (due.length === 0) return [];
  return posters(db)
    .updateTable(table)
    .set({ claimed_until: until })
    .where('id', 'in', idsOf(due))
    .where(isFree)
    .returningAll()
    .execute();
}

/** Ends a claim. A poster that has changed in the meantime stays due, and one that has moved is left as it is. */
export async function release(
  db: Database,
  table: PosterTable,
  { id, version, channel_id }: Poster,
  { due_at, ...changes }: Updateable<PosterColumns>,
): Promise<void> {
  await posters(db)
    .updateTable(table)
    .set({ ...changes, due_at: sql`case when version = ${version} then ${due_at} else due_at end` })
    .where('id', '=', id)
    .where('channel_id', '=', channel_id)
    .execute();
}

/** Changes a server's posters that meet a condition, and has them looked at without a pause. */
async function wake(
  db: Database,
  guildId: string,
  condition: RawBuilder<boolean>,
  changes: Updateable<PosterColumns> = {},
): Promise<void> {
  for (const table of TABLES) {
    const found = await posters(db)
      .selectFrom(table)
      .select('id')
      .where('guild_id', '=', guildId)
      .where(condition)
      .execute();
    if (found.length === 0) continue;
    await posters(db)
      .updateTable(table)
      .set({ ...changes, version: sql`version + 1`, due_at: 0, claimed_until: 0 })
      .where('id', 'in', idsOf(found))
      .execute();
  }
}

/** Has the posts that failed in a server, or in one of its channels, tried again at once. */
export function retryFailedPosts(db: Database, guildId: string, channelId?: string): Promise<void> {
  const inChannel = channelId === undefined ? sql`` : sql`and channel_id = ${channelId}`;
  return wake(db, guildId, sql`post_failure is not null and is_channel_deleted = 0 ${inChannel}`);
}

export function noteDeletedChannel(db: Database, guildId: string, channelId: string): Promise<void> {
  return wake(db, guildId, sql`channel_id = ${channelId}`, { is_channel_deleted: 1 });
}

/** For SQLite, which only one process uses: a claim that is there at start-up was left by a process that has died. */
export async function releaseAllClaims(db: Database): Promise<void> {
  await db.updateTable('contests').set({ claimed_until: 0 }).where('due_at', 'is not', null).execute();
  await db.updateTable('repeats').set({ claimed_until: 0 }).execute();
  await db
    .updateTable('submissions')
    .set({ claimed_until: 0 })
    .where('status', '=', sql.lit('pending' as const))
    .where('claimed_until', '>', 0)
    .execute();
}
