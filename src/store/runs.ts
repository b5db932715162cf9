import { type Expression, type Selectable, type SqlBool, sql } from 'kysely';
import type { Code } from '../formats/request.js';
import { notSince } from './erasures.js';
import { randomId } from './ids.js';
import { bytesIn, eraseInPieces } from './pieces.js';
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

/** Says which rows are meant. It is asked again for each piece. */
type Condition = () => Expression<SqlBool>;

function eraseRuns(db: Database, which: Condition, signal?: AbortSignal): Promise<number> {
  return eraseInPieces(
    () =>
      db
        .selectFrom('runs')
        .select(['id', bytesIn('request').as('bytes')])
        .where(which()),
    (ids) => db.deleteFrom('runs').where('id', 'in', ids).execute(),
    signal,
  );
}

function eraseReplyLinks(db: Database, which: Condition, signal?: AbortSignal): Promise<number> {
  return eraseInPieces(
    () => db.selectFrom('replies').select('message_id as id').where(which()),
    (ids) => db.deleteFrom('replies').where('message_id', 'in', ids).execute(),
    signal,
  );
}

/** Erases every version of the code that a message has held. */
export async function forgetMessage(db: Database, messageId: string): Promise<void> {
  for (const erase of [eraseRuns, eraseReplyLinks]) await erase(db, () => sql`message_id = ${messageId}`);
}

export async function dropExpiredRuns(db: Database, now = Date.now(), signal?: AbortSignal): Promise<void> {
  for (const erase of [eraseRuns, eraseReplyLinks]) await erase(db, () => sql`created_at <= ${now - KEPT_MS}`, signal);
}

/**
 * Erases what a person ran or wrote. Returns how many runs.
 *
 * @param storedBy spares those that are stored later, while this is under way
 */
export async function forgetRuns(db: Database, userId: string, storedBy = Date.now()): Promise<number> {
  await eraseReplyLinks(db, () => sql`user_id = ${userId} and ${notSince('created_at', storedBy)}`);
  return eraseRuns(
    db,
    () => sql`(user_id = ${userId} or author_id = ${userId}) and ${notSince('created_at', storedBy)}`,
  );
}
