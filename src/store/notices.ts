import { type Selectable, sql } from 'kysely';
import type { Notice } from '../formats/notice.js';
import type { Database, Tables } from './schema.js';

export type StoredNotice = Selectable<Tables['notices']>;

/** Call it under the contest's lock, which keeps the numbers apart and has the notice posted. */
export async function addNotice(db: Database, contestId: string, notice: Notice, now: number): Promise<void> {
  const number = sql<number>`(select coalesce(max(number), 0) + 1 from notices where contest_id = ${contestId})`;
  await db
    .insertInto('notices')
    .values({ contest_id: contestId, number, notice: JSON.stringify(notice), made_at: now })
    .execute();
}

/** Oldest first. */
export function noticesOf(db: Database, contestId: string): Promise<StoredNotice[]> {
  return db.selectFrom('notices').selectAll().where('contest_id', '=', contestId).orderBy('number').execute();
}
