import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const inContest = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.references('contests.id').onDelete('cascade');
const partOfContest = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => inContest(column).notNull();

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema.alterTable('contests').addColumn('freeze_ms', 'bigint').execute();
  await schema.alterTable('contests').addColumn('published_at', 'bigint').execute();
  await schema.alterTable('contest_puzzles').addColumn('picture', 'text').execute();
  await schema
    .alterTable('teams')
    .addColumn('is_personal', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
  await schema.alterTable('submissions').addColumn('practice_of', 'text', inContest).execute();
  await schema
    .createTable('notices')
    .addColumn('contest_id', 'text', partOfContest)
    .addColumn('number', 'integer', required)
    .addColumn('notice', 'text', required)
    .addColumn('made_at', 'bigint', required)
    .addPrimaryKeyConstraint('notices_key', ['contest_id', 'number'])
    .execute();
  await schema
    .createTable('questions')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('contest_id', 'text', partOfContest)
    .addColumn('team_id', 'text')
    .addColumn('user_id', 'text')
    .addColumn('text', 'text', required)
    .addColumn('asked_at', 'bigint', required)
    .addColumn('answer', 'text')
    .addColumn('is_public', 'integer', required)
    .execute();
  await schema.createIndex('questions_by_contest').on('questions').column('contest_id').execute();
}
