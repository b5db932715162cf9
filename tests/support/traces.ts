import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { TABLES } from '../../src/store/copy.js';

/** Every row of the database, as one text. */
export async function allRows(db) {
  const tables = await Promise.all(TABLES.map((table) => db.withoutPlugins().selectFrom(table).selectAll().execute()));
  return JSON.stringify(tables);
}

/** The bytes of a SQLite database and the files beside it. Another process reads them: closing one here would drop our locks. */
export function allBytes(path: string) {
  const files = readdirSync(dirname(path)).map((name) => join(dirname(path), name));
  return execFileSync('cat', files, { encoding: 'latin1', maxBuffer: 2 ** 28 });
}
