import { type RawBuilder, type Selectable, sql, type Updateable } from 'kysely';
import type { Schedule, Setup } from '../formats/challenge.js';
import { randomId } from './ids.js';
import type { DuePosters } from './posting.js';
import type { Database, Tables } from './schema.js';

export type Repeat = Selectable<Tables['repeats']>;

const repeats = (db: Database) => db.selectFrom('repeats').selectAll();

export function findRepeat(db: Database, by: 'id' | 'channel_id', value: string): Promise<Repeat | undefined> {
  return repeats(db).where(by, '=', value).executeTakeFirst();
}

/** A server's repeating challenges that are not paused: the oldest first, and any whose channel refuses posts last. */
export function activeRepeats(db: Database, guildId: string): Promise<Repeat[]> {
  return repeats(db)
    .where('guild_id', '=', guildId)
    .where('next_at', 'is not', null)
    .where('is_channel_deleted', '=', 0)
    .orderBy(sql`post_failure is not null`)
    .orderBy('made_at')
    .execute();
}

/**
 * The repeating challenges with something to post or a round to start. A round waits for the last one's result while
 * that is being posted, and otherwise only briefly, because in a rush the result can be a minute away.
 *
 * @param overdueBy gives a time shortly before `now`. The brief wait is over if the round was due by then, and no
 *   process has had the last round claimed since.
 */
export function dueRepeats(overdueBy: (now: number) => number): DuePosters {
  const isWaiting = (now: number): RawBuilder<boolean> =>
    sql`exists (select 1 from contests as last where last.id = repeats.last_round_id and repeats.next_at <= ${now}
      and last.due_at is not null and last.post_failure is null and last.unfinished_result_id is null
      and (repeats.next_at > ${overdueBy(now)} or last.claimed_until > ${overdueBy(now)}))`;
  return { table: 'repeats', isDue: (now) => sql`(due_at <= ${now} or next_at <= ${now}) and not ${isWaiting(now)}` };
}

/** Stores a channel's repeating challenge, in place of the one that it has. */
export function putRepeat(
  db: Database,
  given: Pick<Repeat, 'guild_id' | 'channel_id' | 'made_at' | 'next_at'>,
  setup: Setup,
  schedule: Schedule,
): Promise<Repeat> {
  const changes = {
    setup: JSON.stringify(setup),
    schedule: JSON.stringify(schedule),
    next_at: given.next_at,
    untried: 0,
    claimed_until: 0,
  };
  return db
    .insertInto('repeats')
    .values({ ...given, ...changes, id: randomId() })
    .onConflict((conflict) => conflict.column('channel_id').doUpdateSet(changes))
    .returningAll()
    .executeTakeFirstOrThrow();
}

/** False if it has been stopped, or its next round moved, since it was read. That settles a race between processes. */
export async function advanceRepeat(
  db: Database,
  { id, next_at }: Repeat,
  changes: Updateable<Tables['repeats']>,
): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('repeats')
    .set(changes)
    .where('id', '=', id)
    .where('next_at', next_at === null ? 'is' : '=', next_at)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0n;
}

/** Holds the row until the transaction ends, and has its channel looked at afterwards. False if it has been stopped. */
export async function lockRepeat(trx: Database, id: string): Promise<boolean> {
  const { numUpdatedRows } = await trx
    .updateTable('repeats')
    .set({ version: sql`version + 1`, due_at: 0 })
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0n;
}

export async function deleteRepeat(db: Database, id: string): Promise<void> {
  await db.deleteFrom('repeats').where('id', '=', id).execute();
}
