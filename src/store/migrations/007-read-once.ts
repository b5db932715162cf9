import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema.alterTable('submissions').addColumn('solution', 'text').execute();
  await sql`create index submissions_unread on submissions (id) where solution is null and request is not null`.execute(
    db,
  );
  await db.schema.alterTable('runs').addColumn('message_id', 'text').execute();
  await sql`update runs set message_id = replies.message_id from replies where replies.run_id = runs.id`.execute(db);
  await db.schema.createIndex('runs_by_message_id').on('runs').column('message_id').execute();
}
