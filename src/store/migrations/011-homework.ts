import { type Kysely, sql } from 'kysely';

const COLUMNS = {
  contests: ['role_id text', 'extra_until bigint', 'reopenings integer not null default 0', 'dropped_tests text'],
  contest_puzzles: ['tests_changed_at bigint', 'is_lapsing integer not null default 0'],
  teams: ['created_at bigint', 'extra_until bigint'],
  members: ['shares_progress integer not null default 0'],
  bars: ['team_id text'],
  submissions: [
    'void_reason text',
    'void_program text',
    'kept_share integer',
    'kept_frozen_share integer',
    'kept_size integer',
    'kept_steps integer',
  ],
};

const INDEXES = {
  submissions_void: 'submissions (contest_id, arrived_at, id, void_reason) where void_reason is not null',
  submissions_by_void_program: 'submissions (void_program) where void_program is not null',
  submissions_erased: 'submissions (contest_id, puzzle_id, user_id, team_id) where user_id is null and share > 0',
};

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const [table, columns] of Object.entries(COLUMNS))
    for (const column of columns) await sql.raw(`alter table ${table} add column ${column}`).execute(db);
  for (const [name, definition] of Object.entries(INDEXES))
    await sql.raw(`create index ${name} on ${definition}`).execute(db);

  // A personal team was made by its first submission.
  await sql`update teams set created_at =
    (select min(arrived_at) from submissions where contest_id = teams.contest_id and team_id = teams.id)
    where is_personal = 1`.execute(db);
}
