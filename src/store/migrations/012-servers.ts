import { type Kysely, sql } from 'kysely';

const FAILURES = ['failure_count integer not null default 0', 'is_channel_deleted integer not null default 0'];

const COLUMNS = {
  contests: [...FAILURES, 'unfinished_result_id text'],
  repeats: [
    ...FAILURES,
    'version integer not null default 0',
    'due_at bigint',
    'claimed_until bigint not null default 0',
    'post_failure text',
    'post_failed_at bigint',
  ],
  questions: ['user_name text'],
};

const STATEMENTS = [
  'create table servers (guild_id text primary key, removed_at bigint, has_commands integer not null default 0)',
  'create table names (scope text not null, user_id text not null, name text not null, primary key (user_id, scope))',
  'create index names_by_scope on names (scope)',
  'create index repeats_by_due_time on repeats (due_at)',
  'create index contests_by_board on contests (board_message_id)',
  // Each looks once for a record or a notice that is still to be posted.
  'update repeats set due_at = 0',
  // The bot was in these servers. Anywhere else, it may only ever have had its commands.
  `insert into servers (guild_id)
    select guild_id from repeats union select guild_id from contests where board_message_id is not null and is_deleted = 0`,
  // Only contests and rounds have stored names so far.
  `insert into names (scope, user_id, name) select guild_id, user_id, name from (
    select guild_id, user_id, members.name,
      row_number() over (partition by guild_id, user_id order by coalesce(starts_at, 0) desc) as place
    from members join contests on contests.id = contest_id
    where members.name is not null and (challenge is not null or exists (
      select 1 from submissions where user_id = members.user_id and scope = guild_id and contest_id is null))
  ) as known where place = 1`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const [table, columns] of Object.entries(COLUMNS))
    for (const column of columns) await sql.raw(`alter table ${table} add column ${column}`).execute(db);
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
