import { type Selectable, sql } from 'kysely';
import { idsOf } from '../common/words.js';
import type { Database, Tables } from './schema.js';

export type RecordPost = Selectable<Tables['record_posts']>;

/** Records only get smaller, so the smallest is the latest. */
export function latestRecordPost(
  db: Database,
  { repeat_id, board, language }: Pick<RecordPost, 'repeat_id' | 'board' | 'language'>,
): Promise<RecordPost | undefined> {
  return db
    .selectFrom('record_posts')
    .selectAll()
    .where('repeat_id', '=', repeat_id)
    .where('board', '=', board)
    .where('language', '=', language)
    .orderBy('size')
    .limit(1)
    .executeTakeFirst();
}

export async function insertRecordPost(db: Database, post: RecordPost): Promise<void> {
  await db.insertInto('record_posts').values(post).execute();
}

export async function lowerRecordPost(db: Database, id: string, size: number): Promise<void> {
  await db.updateTable('record_posts').set({ size, is_due: 1 }).where('id', '=', id).execute();
}

/** Takes the posts that are to be made or edited, the oldest record first, so that no other process does until `until`. */
export async function claimRecordPosts(db: Database, now: number, until: number): Promise<RecordPost[]> {
  const due = await db
    .selectFrom('record_posts')
    .select('id')
    .where('is_due', '=', sql.lit(1))
    .where('claimed_until', '<=', now)
    .limit(10)
    .execute();
  if (due.length === 0) return [];
  const claimed = await db
    .updateTable('record_posts')
    .set({ claimed_until: until })
    .where('id', 'in', idsOf(due))
    .where('is_due', '=', 1)
    .where('claimed_until', '<=', now)
    .returningAll()
    .execute();
  return claimed.sort((a, b) => b.size - a.size);
}

/** Ends a claim. A post whose size has gone down in the meantime stays due. */
export async function releaseRecordPost(
  db: Database,
  { id, size }: RecordPost,
  messageId: string | null,
): Promise<void> {
  await db
    .updateTable('record_posts')
    .set({ message_id: messageId, claimed_until: 0, is_due: sql`case when size = ${size} then 0 else 1 end` })
    .where('id', '=', id)
    .execute();
}
