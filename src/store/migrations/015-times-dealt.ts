import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`alter table used_families add column times integer not null default 1`.execute(db);
}
