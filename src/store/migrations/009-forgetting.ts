import { type Kysely, sql } from 'kysely';

export async function up(db: Kysely<unknown>): Promise<void> {
  await db.schema
    .createTable('erasures')
    .addColumn('mark', 'text', (column) => column.primaryKey())
    .addColumn('erased_at', 'bigint', (column) => column.notNull())
    .execute();
  await db.schema.alterTable('teams').addColumn('named_after', 'text').execute();
  await db.schema.createIndex('teams_by_named_after').on('teams').column('named_after').execute();

  // A personal team was made by its first submission.
  const inTeam = sql`contest_id = teams.contest_id and team_id = teams.id`;
  await sql`update teams set named_after = case
      when exists (select 1 from submissions where ${inTeam})
      then (select user_id from submissions where ${inTeam} order by arrived_at, id limit 1)
      else (select min(user_id) from members where ${inTeam} and user_id not like 'forgotten:%')
    end where is_personal = 1`.execute(db);
  await renameOwnerless(db);
}

/** A personal team that leads back to nobody bears the name of somebody who has asked to be forgotten already. */
async function renameOwnerless(db: Kysely<unknown>): Promise<void> {
  const { rows } = await sql<{ id: string; contest_id: string; name: string }>`
    select id, contest_id, name from teams where is_personal = 1 and named_after is null order by id`.execute(db);
  for (const { id, contest_id } of rows.filter(({ name }) => !/^Player(?: \d+)?$/.test(name))) {
    const keys = await sql<{ name_key: string }>`select name_key from teams where contest_id = ${contest_id}`.execute(
      db,
    );
    const taken = new Set(keys.rows.map(({ name_key }) => name_key));
    const keyOf = (name: string): string => name.replace(' ', '').toLowerCase();
    let name = 'Player';
    for (let number = 2; taken.has(keyOf(name)); number++) name = `Player ${number}`;
    await sql`update teams set name = ${name}, name_key = ${keyOf(name)} where id = ${id}`.execute(db);
    await sql`update contests set version = version + 1, due_at = 0 where id = ${contest_id}`.execute(db);
  }
}
