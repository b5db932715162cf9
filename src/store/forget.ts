import { sql } from 'kysely';
import { lockContest } from './contests.js';
import { notSince } from './erasures.js';
import { bytesIn, eraseInPieces } from './pieces.js';
import type { Database } from './schema.js';
import { forgetSeed } from './seeds.js';

/** Erases a person's drafts, progress and questions. A question that was answered for everybody only loses its asker. */
export async function forgetWork(db: Database, userId: string): Promise<void> {
  await eraseInPieces(
    () =>
      db
        .selectFrom('drafts')
        .select(['task as id', bytesIn('request').as('bytes')])
        .where('user_id', '=', userId),
    (tasks) => db.deleteFrom('drafts').where('user_id', '=', userId).where('task', 'in', tasks).execute(),
  );
  await db.deleteFrom('progress').where('user_id', '=', userId).execute();
  await db.deleteFrom('questions').where('user_id', '=', userId).where('is_public', '=', 0).execute();
  await db.updateTable('questions').set({ user_id: null }).where('user_id', '=', userId).execute();
}

/** What a person scored and used up for a team stays, with nothing that leads back to them. */
async function strip(db: Database, contestId: string, ids: readonly string[]): Promise<void> {
  await lockContest(db, contestId, (trx) =>
    trx
      .updateTable('submissions')
      .set({ user_id: null, user_name: null, request: null, solution: null, verdict: null })
      .set({ status: 'judged', fingerprint: sql`id` })
      .where('id', 'in', ids)
      .execute(),
  );
}

/**
 * Erases a person's submissions, and the seed of their own practice. Returns how many submissions.
 *
 * @param sentBy spares those that arrive later, while this is under way
 */
export async function forgetSubmissions(db: Database, userId: string, sentBy = Date.now()): Promise<number> {
  const theirs = () =>
    db
      .selectFrom('submissions')
      .select(['id', 'contest_id', bytesIn('request').as('bytes')])
      .where('user_id', '=', userId)
      .where(notSince('arrived_at', sentBy));
  const count = await eraseInPieces(theirs, async (_, rows) => {
    for (const contestId of new Set(rows.map(({ contest_id }) => contest_id))) {
      const ids = rows.filter(({ contest_id }) => contest_id === contestId).map(({ id }) => id);
      if (contestId === null) await db.deleteFrom('submissions').where('id', 'in', ids).execute();
      else await strip(db, contestId, ids);
    }
  });
  await forgetSeed(db, userId);
  return count;
}
