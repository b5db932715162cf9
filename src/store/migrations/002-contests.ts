import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const required = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.notNull();
const key = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => column.primaryKey();
const inContest = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.references('contests.id').onDelete('cascade');
const partOfContest = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder => inContest(column).notNull();

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema.createTable('seeds').addColumn('scope', 'text', key).addColumn('seed', 'text', required).execute();
  await schema
    .createTable('contests')
    .addColumn('id', 'text', key)
    .addColumn('guild_id', 'text', required)
    .addColumn('number', 'integer', required)
    .addColumn('channel_id', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('team_size', 'integer', required)
    .addColumn('seed', 'text', required)
    .addColumn('starts_at', 'bigint')
    .addColumn('ends_at', 'bigint')
    .addColumn('frozen_at', 'bigint')
    .addColumn('version', 'integer', required)
    .addColumn('due_at', 'bigint')
    .addColumn('claimed_until', 'bigint', required)
    .addColumn('held_until', 'bigint', required)
    .addColumn('board_message_id', 'text')
    .addColumn('board_digest', 'text')
    .addUniqueConstraint('one_contest_per_number', ['guild_id', 'number'])
    .execute();
  await schema
    .createTable('contest_puzzles')
    .addColumn('contest_id', 'text', partOfContest)
    .addColumn('puzzle_id', 'text', required)
    .addColumn('position', 'integer', required)
    .addColumn('definition', 'text', required)
    .addPrimaryKeyConstraint('contest_puzzles_key', ['contest_id', 'puzzle_id'])
    .execute();
  await schema
    .createTable('teams')
    .addColumn('id', 'text', key)
    .addColumn('contest_id', 'text', partOfContest)
    .addColumn('name', 'text', required)
    .addColumn('name_key', 'text', required)
    .addColumn('code', 'text', required)
    .addColumn('is_removed', 'integer', required)
    .addUniqueConstraint('one_team_per_name', ['contest_id', 'name_key'])
    .addUniqueConstraint('one_team_per_code', ['contest_id', 'code'])
    .execute();
  await schema
    .createTable('members')
    .addColumn('contest_id', 'text', partOfContest)
    .addColumn('user_id', 'text', required)
    .addColumn('team_id', 'text', required)
    .addColumn('has_submitted', 'integer', required)
    .addPrimaryKeyConstraint('members_key', ['contest_id', 'user_id'])
    .execute();
  await schema
    .createTable('announcements')
    .addColumn('contest_id', 'text', partOfContest)
    .addColumn('key', 'text', required)
    .addPrimaryKeyConstraint('announcements_key', ['contest_id', 'key'])
    .execute();
  await schema
    .createTable('submissions')
    .addColumn('id', 'text', key)
    .addColumn('fingerprint', 'text', (column) => column.notNull().unique())
    .addColumn('scope', 'text', required)
    .addColumn('contest_id', 'text', inContest)
    .addColumn('team_id', 'text')
    .addColumn('user_id', 'text')
    .addColumn('puzzle_id', 'text', required)
    .addColumn('arrived_at', 'bigint', required)
    .addColumn('status', 'text', required)
    .addColumn('revision', 'integer', required)
    .addColumn('claimed_until', 'bigint', required)
    .addColumn('language', 'text')
    .addColumn('passed', 'integer')
    .addColumn('total', 'integer')
    .addColumn('share', 'integer')
    .addColumn('frozen_share', 'integer')
    .addColumn('size', 'integer')
    .addColumn('steps', 'integer')
    .addColumn('request', 'text')
    .addColumn('verdict', 'text')
    .execute();

  const indexes: Record<string, [table: string, ...columns: string[]]> = {
    contests_by_due_time: ['contests', 'due_at'],
    members_by_user: ['members', 'user_id'],
    submissions_by_user: ['submissions', 'user_id'],
    submissions_by_status: ['submissions', 'status', 'contest_id', 'arrived_at'],
    submissions_for_boards: ['submissions', 'scope', 'contest_id', 'puzzle_id', 'language', 'size'],
    // Standings are read from these two alone, without touching the table.
    submissions_for_standings: ['submissions', 'contest_id', 'team_id', 'puzzle_id', 'share', 'arrived_at'],
    submissions_for_frozen_standings: [
      'submissions',
      'contest_id',
      'team_id',
      'puzzle_id',
      'frozen_share',
      'arrived_at',
    ],
  };
  for (const [name, [table, ...columns]] of Object.entries(indexes))
    await schema.createIndex(name).on(table).columns(columns).execute();
}
