import type { Selectable } from 'kysely';
import type { Code } from '../records/request.js';
import { randomId } from './ids.js';
import type { Database, Tables } from './schema.js';

export const KEPT_DAYS = 30;
const KEPT_MS = KEPT_DAYS * 24 * 60 * 60 * 1000;

/** A run never changes: an edit makes a new one, so a button always means what it meant. */
export interface StoredRun {
  readonly id: string;
  readonly userId: string;
  readonly authorId: string;
  readonly isPrivate: boolean;
  /** The chat message that held the code, if one did. */
  readonly messageId?: string;
  /** The program, or what was sent if none was found. */
  readonly code: Code;
}

type ReplyLink = Selectable<Tables['replies']>;

export async function saveRun(db: Database, run: Omit<StoredRun, 'id'>, now = Date.now()): Promise<string> {
  const id = randomId();
  await db
    .insertInto('runs')
    .values({
      id,
      user_id: run.userId,
      author_id: run.authorId,
      is_private: Number(run.isPrivate),
      message_id: run.messageId,
      request: JSON.stringify(run.code),
      created_at: now,
    })
    .execute();
  return id;
}

export async function findRun(db: Database, id: string, now = Date.now()): Promise<StoredRun | undefined> {
  const row = await db
    .selectFrom('runs')
    .selectAll()
    .where('id', '=', id)
    .where('created_at', '>', now - KEPT_MS)
    .executeTakeFirst();
  return (
    row && {
      id,
      userId: row.user_id,
      authorId: row.author_id,
      isPrivate: row.is_private === 1,
      messageId: row.message_id ?? undefined,
      code: row.resolved ? { ...row.request, ...row.resolved } : row.request,
    }
  );
}

export async function saveReplyLink(
  db: Database,
  link: Omit<ReplyLink, 'created_at' | 'run_id'>,
  now = Date.now(),
): Promise<void> {
  const row = { ...link, created_at: now };
  await db
    .insertInto('replies')
    .values(row)
    .onConflict((conflict) => conflict.column('message_id').doUpdateSet(row))
    .execute();
}

export function findReplyLink(db: Database, messageId: string): Promise<ReplyLink | undefined> {
  return db.selectFrom('replies').selectAll().where('message_id', '=', messageId).executeTakeFirst();
}

/** Erases every version of the code that a message has held. */
export async function forgetMessage(db: Database, messageId: string): Promise<void> {
  for (const table of ['runs', 'replies'] as const)
    await db.deleteFrom(table).where('message_id', '=', messageId).execute();
}

export async function dropExpiredRuns(db: Database, now = Date.now()): Promise<void> {
  for (const table of ['runs', 'replies'] as const)
    await db
      .deleteFrom(table)
      .where('created_at', '<=', now - KEPT_MS)
      .execute();
}

/** Returns how many runs were erased. */
export async function forgetRuns(db: Database, userId: string): Promise<number> {
  await db.deleteFrom('replies').where('user_id', '=', userId).execute();
  const { numDeletedRows } = await db
    .deleteFrom('runs')
    .where((eb) => eb.or([eb('user_id', '=', userId), eb('author_id', '=', userId)]))
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}
