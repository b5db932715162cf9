import { sql } from 'kysely';
import type { Database } from './schema.js';
import { personalScope } from './seeds.js';

/** Erases a person's code and progress. What they scored and used up for a team stays, with nothing that leads back to them. */
export function forgetSubmissions(db: Database, userId: string): Promise<number> {
  return db.transaction().execute(async (trx) => {
    const theirs = trx.selectFrom('submissions').select('contest_id').where('user_id', '=', userId);
    await trx.updateTable('contests').set({ version: sql`version + 1`, due_at: 0 }).where('id', 'in', theirs).execute();
    for (const table of ['drafts', 'progress'] as const)
      await trx.deleteFrom(table).where('user_id', '=', userId).execute();
    await trx.deleteFrom('questions').where('user_id', '=', userId).where('is_public', '=', 0).execute();
    await trx.updateTable('questions').set({ user_id: null }).where('user_id', '=', userId).execute();
    await trx.deleteFrom('seeds').where('scope', '=', personalScope(userId)).execute();
    const { numDeletedRows } = await trx
      .deleteFrom('submissions')
      .where('user_id', '=', userId)
      .where('contest_id', 'is', null)
      .executeTakeFirstOrThrow();
    const { numUpdatedRows } = await trx
      .updateTable('submissions')
      .set({ user_id: null, user_name: null, request: null, solution: null, verdict: null })
      .set({ status: 'judged', fingerprint: sql`id` })
      .where('user_id', '=', userId)
      .executeTakeFirstOrThrow();
    return Number(numDeletedRows + numUpdatedRows);
  });
}
