import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('runs')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('user_id', 'text', required)
    .addColumn('author_id', 'text', required)
    .addColumn('is_private', 'integer', required)
    .addColumn('request', 'text', required)
    .addColumn('resolved', 'text')
    .addColumn('created_at', 'bigint', required)
    .execute();
  await db.schema
    .createTable('replies')
    .addColumn('message_id', 'text', (column) => column.primaryKey())
    .addColumn('reply_id', 'text', required)
    .addColumn('user_id', 'text', required)
    .addColumn('run_id', 'text')
    .addColumn('digest', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .execute();
  const indexes = { runs: ['created_at', 'user_id', 'author_id'], replies: ['created_at', 'user_id'] };
  for (const [table, columns] of Object.entries(indexes)) {
    for (const column of columns)
      await db.schema.createIndex(`${table}_by_${column}`).on(table).column(column).execute();
  }
}
