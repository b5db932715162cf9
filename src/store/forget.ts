import { sql } from 'kysely';
import type { Database } from './schema.js';
import { personalScope } from './seeds.js';
import { anonymousId, putMember } from './teams.js';

/** Erases a person and their code. What they scored for a team stays, with nothing that leads back to them. */
export function forgetSubmissions(db: Database, userId: string, now = Date.now()): Promise<number> {
  return db.transaction().execute(async (trx) => {
    const theirs = trx.selectFrom('submissions').select('contest_id').where('user_id', '=', userId);
    await trx.updateTable('contests').set({ version: sql`version + 1`, due_at: 0 }).where('id', 'in', theirs).execute();
    const bound = await trx
      .selectFrom('members')
      .innerJoin('contests', 'contests.id', 'members.contest_id')
      .select(['contest_id', 'team_id', 'has_submitted', 'seed'])
      .where('user_id', '=', userId)
      .where('has_submitted', '=', 1)
      .where('ends_at', '>', now)
      .execute();
    for (const { seed, ...member } of bound)
      await putMember(trx, { ...member, user_id: anonymousId({ seed }, userId) });
    await trx.deleteFrom('members').where('user_id', '=', userId).execute();
    await trx.deleteFrom('seeds').where('scope', '=', personalScope(userId)).execute();
    const { numDeletedRows } = await trx
      .deleteFrom('submissions')
      .where('user_id', '=', userId)
      .where((eb) => eb.or([eb('contest_id', 'is', null), eb('share', 'is', null)]))
      .executeTakeFirstOrThrow();
    const { numUpdatedRows } = await trx
      .updateTable('submissions')
      .set({ user_id: null, request: null, verdict: null, status: 'judged', fingerprint: sql`id` })
      .where('user_id', '=', userId)
      .executeTakeFirstOrThrow();
    return Number(numDeletedRows + numUpdatedRows);
  });
}
