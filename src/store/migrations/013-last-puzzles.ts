import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`create table last_puzzles (
    user_id text primary key,
    puzzle_id text not null,
    contest_id text references contests (id) on delete cascade,
    language text not null,
    seen_at bigint not null
  )`.execute(db);
  await sql`create index last_puzzles_by_contest on last_puzzles (contest_id)`.execute(db);
}
