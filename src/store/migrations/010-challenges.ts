import { type ColumnDefinitionBuilder, type Kysely, sql } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.primaryKey();
const partOf =
  (parent: string) =>
  (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
    column.notNull().references(parent).onDelete('cascade');

export async function up(db: Kysely<unknown>): Promise<void> {
  const { schema } = db;
  await schema.alterTable('contests').addColumn('challenge', 'text').execute();
  await schema.alterTable('contests').addColumn('started_by', 'text').execute();
  await schema.alterTable('teams').addColumn('side', 'integer').execute();
  await schema
    .createTable('used_families')
    .addColumn('guild_id', 'text', required)
    .addColumn('family', 'text', required)
    .addColumn('turn', 'integer', required)
    .addPrimaryKeyConstraint('used_families_key', ['guild_id', 'family'])
    .execute();
  await schema
    .createTable('challenge_results')
    .addColumn('contest_id', 'text', partOf('contests.id'))
    .addColumn('user_id', 'text', required)
    .addColumn('guild_id', 'text', required)
    .addColumn('points', 'integer', required)
    .addColumn('is_winner', 'integer', required)
    .addColumn('ended_at', 'bigint', required)
    .addPrimaryKeyConstraint('challenge_results_key', ['contest_id', 'user_id'])
    .execute();
  await schema
    .createTable('repeats')
    .addColumn('id', 'text', key)
    .addColumn('guild_id', 'text', required)
    .addColumn('channel_id', 'text', (column) => column.notNull().unique())
    .addColumn('setup', 'text', required)
    .addColumn('schedule', 'text', required)
    .addColumn('made_at', 'bigint', required)
    .addColumn('next_at', 'bigint')
    .addColumn('last_round_id', 'text')
    .addColumn('untried', 'integer', required)
    .execute();
  await schema
    .createTable('record_posts')
    .addColumn('id', 'text', key)
    .addColumn('repeat_id', 'text', partOf('repeats.id'))
    .addColumn('board', 'text', required)
    .addColumn('title', 'text', required)
    .addColumn('language', 'text', required)
    .addColumn('user_id', 'text', required)
    .addColumn('size', 'integer', required)
    .addColumn('old_user_id', 'text')
    .addColumn('old_size', 'integer', required)
    .addColumn('message_id', 'text')
    .addColumn('is_due', 'integer', required)
    .addColumn('claimed_until', 'bigint', required)
    .execute();

  const indexes = {
    challenges_by_end: 'contests (guild_id, ends_at) where challenge is not null',
    challenges_by_starter: 'contests (started_by) where started_by is not null',
    challenge_results_by_server: 'challenge_results (guild_id, ended_at, user_id, points, is_winner)',
    challenge_results_by_person: 'challenge_results (user_id)',
    repeats_by_time: 'repeats (next_at)',
    repeats_by_server: 'repeats (guild_id)',
    record_posts_by_board: 'record_posts (repeat_id, board, language, size)',
    record_posts_due: 'record_posts (claimed_until) where is_due = 1',
    record_posts_by_person: 'record_posts (user_id)',
    record_posts_by_old_holder: 'record_posts (old_user_id)',
  };
  for (const [name, definition] of Object.entries(indexes))
    await sql.raw(`create index ${name} on ${definition}`).execute(db);
}
