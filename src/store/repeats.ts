import type { Selectable, Updateable } from 'kysely';
import type { Schedule, Setup } from '../records/challenge.js';
import { randomId } from './ids.js';
import type { Database, Tables } from './schema.js';

export type Repeat = Selectable<Tables['repeats']>;

const repeats = (db: Database) => db.selectFrom('repeats').selectAll();

export function findRepeat(db: Database, by: 'id' | 'channel_id', value: string): Promise<Repeat | undefined> {
  return repeats(db).where(by, '=', value).executeTakeFirst();
}

/** Those of a server that are not paused, oldest first. */
export function activeRepeats(db: Database, guildId: string): Promise<Repeat[]> {
  return repeats(db).where('guild_id', '=', guildId).where('next_at', 'is not', null).orderBy('made_at').execute();
}

export function dueRepeats(db: Database, now: number): Promise<Repeat[]> {
  return repeats(db).where('next_at', '<=', now).orderBy('next_at').execute();
}

/** Takes the place of the channel's, if it has one. */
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

/** Holds the row until the transaction ends. False if it has been stopped. */
export async function lockRepeat(trx: Database, id: string): Promise<boolean> {
  const { numUpdatedRows } = await trx
    .updateTable('repeats')
    .set({ id })
    .where('id', '=', id)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0n;
}

export async function deleteRepeat(db: Database, id: string): Promise<void> {
  await db.deleteFrom('repeats').where('id', '=', id).execute();
}
