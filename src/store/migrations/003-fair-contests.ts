import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  const { schema } = db;
  const [contests, members, submissions] = ['contests', 'members', 'submissions'].map((table) =>
    schema.alterTable(table),
  );
  await contests.addColumn('rules', 'text', (column) => column.notNull().defaultTo('original')).execute();
  await contests.addColumn('max_submissions', 'integer').execute();
  await contests.addColumn('frozen_puzzles', 'text').execute();
  await members.addColumn('name', 'text').execute();
  await submissions.addColumn('user_name', 'text').execute();
  await submissions.addColumn('is_rejected', 'integer', (column) => column.notNull().defaultTo(0)).execute();
  await sql`update submissions set is_rejected = 1 where verdict like '%"rejection":%'`.execute(db);
  await schema
    .createTable('bars')
    .addColumn('contest_id', 'text', (column) => column.notNull().references('contests.id').onDelete('cascade'))
    .addColumn('anonymous_id', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('bars_key', ['contest_id', 'anonymous_id'])
    .execute();
}
