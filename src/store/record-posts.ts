import { type Selectable, sql } from 'kysely';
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

/** Those that are to be made or edited, the oldest record first. */
export function dueRecordPosts(db: Database, repeatId: string): Promise<RecordPost[]> {
  const due = db.selectFrom('record_posts').selectAll().where('repeat_id', '=', repeatId).where('is_due', '=', 1);
  return due.orderBy('size', 'desc').execute();
}

/** A post whose size has gone down in the meantime stays due. */
export async function noteRecordPosted(
  db: Database,
  { id, size }: RecordPost,
  messageId: string | null,
): Promise<void> {
  await db
    .updateTable('record_posts')
    .set({ message_id: messageId, is_due: sql`case when size = ${size} then 0 else 1 end` })
    .where('id', '=', id)
    .execute();
}

export async function moveRecordPost(db: Database, id: string, repeatId: string): Promise<void> {
  await db.updateTable('record_posts').set({ repeat_id: repeatId, message_id: null }).where('id', '=', id).execute();
}
