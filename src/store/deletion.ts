import { sql } from 'kysely';
import { idsOf } from '../common/words.js';
import { lockContest, updateContest } from './contests.js';
import { deletePiece, IN_FOREGROUND_MS, inPieces } from './pieces.js';
import type { Database } from './schema.js';

/**
 * One transaction takes the contest out of everybody's sight. Its rows then go in pieces, and the background work finds
 * what is left of a large contest, or after a crash, with {@link halfDeletedContests}.
 */
export async function deleteContest(db: Database, id: string): Promise<void> {
  await lockContest(db, id, async (trx) => {
    // Contests are found through their server and their members. Leaving the server also frees the contest's number.
    await updateContest(trx, id, { is_deleted: 1, guild_id: `deleted:${id}`, due_at: null });
    await trx.deleteFrom('members').where('contest_id', '=', id).execute();
  });
  // The background does what this leaves. On PostgreSQL the two can deadlock, which is no reason to report a failure.
  await finishDeleting(db, id, AbortSignal.timeout(IN_FOREGROUND_MS)).catch(() => undefined);
}

export async function finishDeleting(db: Database, id: string, signal?: AbortSignal): Promise<void> {
  await inPieces(() => deletePiece(db, 'submissions', sql`contest_id = ${id}`), signal);
  await inPieces(() => deletePiece(db, 'submissions', sql`practice_of = ${id}`), signal);
  await inPieces(() => deletePiece(db, 'drafts', sql`contest_id = ${id}`), signal);
  if (!signal?.aborted) await db.deleteFrom('contests').where('id', '=', id).execute();
}

export async function halfDeletedContests(db: Database): Promise<string[]> {
  return idsOf(await db.selectFrom('contests').select('id').where('is_deleted', '=', sql.lit(1)).execute());
}
