import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('drafts')
    .addColumn('user_id', 'text', required)
    .addColumn('task', 'text', required)
    .addColumn('contest_id', 'text', (column) => column.references('contests.id').onDelete('cascade'))
    .addColumn('request', 'text', required)
    .addPrimaryKeyConstraint('drafts_key', ['user_id', 'task'])
    .execute();
  await schema
    .createTable('progress')
    .addColumn('user_id', 'text', required)
    .addColumn('lesson_id', 'text', required)
    .addColumn('hints_shown', 'integer', required)
    .addColumn('is_passed', 'integer', required)
    .addColumn('seen_at', 'bigint', required)
    .addPrimaryKeyConstraint('progress_key', ['user_id', 'lesson_id'])
    .execute();
}
