import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { scratchFolder } from './cli.js';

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
