import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Kysely, Migrator, PostgresDialect, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import pg from 'pg';
import { TABLES } from '../../src/store/copy.js';
import { MIGRATIONS } from '../../src/store/migrate.js';
import { scratchFolder } from './cli.js';
import { newDatabaseUrl } from './database.js';

/** Makes a SQLite file as the release with that schema version left it. Returns its path, and its rows by table. */
export function restoreFixture(version: string) {
  const path = join(scratchFolder(), 'old.db');
  const file = new Sqlite(path);
  file.pragma('foreign_keys = off');
  file.exec(readFileSync(new URL(`../store/fixtures/${version}.sql`, import.meta.url), 'utf8'));
  const tables = file
    .prepare("select name from sqlite_master where type = 'table' and name not like 'kysely%'")
    .pluck()
    .all();
  const rows = Object.fromEntries(tables.map((table) => [table, file.prepare(`select * from ${table}`).all()]));
  file.close();
  return { path, rows };
}

/** The same rows at the same schema version, in whichever kind of database the tests run on. Returns its address. */
export async function restoreOnAnyDatabase(version: string, change: (db) => Promise<unknown>) {
  const { path, rows } = restoreFixture(version);
  const url = process.env.TEST_POSTGRES_URL ? await newDatabaseUrl() : path;
  const dialect =
    url === path
      ? new SqliteDialect({ database: new Sqlite(path) })
      : new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) });
  const db = new Kysely({ dialect });
  if (url !== path) {
    await new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } }).migrateTo(version);
    for (const table of TABLES.filter((name) => rows[name])) await db.insertInto(table).values(rows[table]).execute();
  }
  await change(db);
  await db.destroy();
  return url;
}
