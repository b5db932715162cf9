import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`alter table challenge_results add column is_solo integer not null default 0`.execute(db);
  await sql`create index contests_by_server on contests (guild_id, number) where challenge is null`.execute(db);
}
