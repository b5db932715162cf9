import { type RawBuilder, sql } from 'kysely';
import { freezeTime, lockContest } from './contests.js';
import { notSince } from './erasures.js';
import { letOthersRun } from './event-loop.js';
import { bytesIn, eraseInPieces } from './pieces.js';
import { withOutdatedPoints } from './rejudging.js';
import type { Database, Tables } from './schema.js';
import { forgetSeed } from './seeds.js';
import { lapse } from './voiding.js';

/** Erases a person's drafts, progress, names and questions. A question that was answered for everybody only loses its asker. */
export async function forgetWork(db: Database, userId: string): Promise<void> {
  await eraseInPieces(
    () =>
      db
        .selectFrom('drafts')
        .select(['task as id', bytesIn('request').as('bytes')])
        .where('user_id', '=', userId),
    (tasks) => db.deleteFrom('drafts').where('user_id', '=', userId).where('task', 'in', tasks).execute(),
  );
  await db.deleteFrom('names').where('user_id', '=', userId).execute();
  await db.deleteFrom('last_puzzles').where('user_id', '=', userId).execute();
  await db.deleteFrom('progress').where('user_id', '=', userId).execute();
  await db.deleteFrom('questions').where('user_id', '=', userId).where('is_public', '=', 0).execute();
  await db.updateTable('questions').set({ user_id: null, user_name: null }).where('user_id', '=', userId).execute();
}

/** What a person scored and used up for a team stays, with nothing that leads back to them. */
async function strip(db: Database, contestId: string, ids: readonly string[]): Promise<void> {
  await lockContest(db, contestId, async (trx, contest) => {
    // The new verdict that these are waiting for will never come.
    const outdated = await withOutdatedPoints(trx, ids);
    if (contest && outdated.length > 0) await lapse(trx, contest, outdated, freezeTime(contest, Date.now()) !== null);
    await trx
      .updateTable('submissions')
      .set({ user_id: null, user_name: null, request: null, solution: null, verdict: null })
      .set({ status: 'judged', fingerprint: sql`id` })
      .where('id', 'in', ids)
      .execute();
  });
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

/** How much `/forget` would erase. */
export async function countStored(
  db: Database,
  userId: string,
): Promise<Record<'runs' | 'submissions' | 'drafts' | 'lessons', number>> {
  const count = async (table: keyof Tables, condition: RawBuilder<boolean>): Promise<number> => {
    await letOthersRun();
    const query = db.selectFrom(table).select(({ fn }) => fn.countAll<number>().as('count'));
    return (await query.where(condition).executeTakeFirstOrThrow()).count;
  };
  const isTheirs = sql<boolean>`user_id = ${userId}`;
  return {
    runs: await count('runs', sql`${isTheirs} or author_id = ${userId}`),
    submissions: await count('submissions', isTheirs),
    drafts: await count('drafts', isTheirs),
    lessons: await count('progress', sql`${isTheirs} and is_passed = 1`),
  };
}
