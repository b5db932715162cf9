import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  const { schema } = db;
  await schema
    .alterTable('contests')
    .addColumn('is_deleted', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();
  await schema.alterTable('contest_puzzles').addColumn('rejudge_after', 'text').execute();
  await schema.alterTable('submissions').addColumn('scored_version', 'integer').execute();

  // A submission's row is wide, so whatever looks at many of them is answered from an index alone.
  const indexes = {
    submissions_pending: `submissions (contest_id, puzzle_id, team_id, arrived_at, status) where status = 'pending'`,
    submissions_to_claim: `submissions (status, contest_id, arrived_at, claimed_until, user_id) where status = 'pending'`,
    submissions_with_pack_fault: `submissions (status, contest_id, is_rejected, arrived_at) where status = 'fault'`,
    submissions_accepted: `submissions (contest_id, puzzle_id, scope, language, team_id, user_id, size, steps, arrived_at)
      where size is not null`,
    submissions_with_code: 'submissions (contest_id, puzzle_id, id) where request is not null',
    submissions_by_arrival: 'submissions (contest_id, arrived_at, id, team_id)',
    submissions_by_person: 'submissions (user_id, contest_id, puzzle_id, arrived_at)',
    submissions_by_scoring: 'submissions (contest_id, scored_version, team_id) where scored_version is not null',
    submissions_to_freeze: 'submissions (contest_id) where frozen_share <> share',
    submissions_by_practice: 'submissions (practice_of) where practice_of is not null',
    drafts_by_contest: 'drafts (contest_id)',
    contests_deleted: 'contests (is_deleted, id) where is_deleted = 1',
    contest_puzzles_to_rejudge:
      'contest_puzzles (contest_id, puzzle_id, rejudge_after) where rejudge_after is not null',
  };
  for (const [name, definition] of Object.entries(indexes))
    await sql.raw(`create index ${name} on ${definition}`).execute(db);
  await schema.dropIndex('submissions_by_user').execute();
}
