import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`create index submissions_pending on submissions (contest_id, puzzle_id, team_id, arrived_at, status)
    where status = 'pending'`.execute(db);
}
