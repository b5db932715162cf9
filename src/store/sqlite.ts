import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Kysely } from 'kysely';
import type Sqlite from 'libsql';
import { IN_MEMORY } from './address.js';
import { guarded, loadLibsql } from './libsql.js';
import { MIGRATIONS, migrate, pendingMigrations } from './migrate.js';
import { type Database, PARSE_JSON, type Tables } from './schema.js';
import { PausingDialect } from './sqlite-dialect.js';

const Libsql = loadLibsql();

interface Connection {
  readonly db: Database;
  readonly file: Sqlite.Database;
}

function connectSqlite(path: string): Connection {
  const file = new Libsql(path, { timeout: 5000 });
  const dialect = new PausingDialect(guarded(file));
  return { db: new Kysely<Tables>({ dialect, plugins: [PARSE_JSON] }), file };
}

export async function open(path: string): Promise<Database> {
  mkdirSync(dirname(path), { recursive: true });
  const { db, file } = connectSqlite(path);
  try {
    const pending = await pendingMigrations(db);
    // A commit does not wait for the disk. `syncDatabase` does, off this thread, where it matters.
    file.exec('pragma journal_mode = wal; pragma synchronous = normal; pragma foreign_keys = on');
    file.exec('pragma secure_delete = on');
    // Earlier releases migrated without that, and left text in free pages. The rebuilt copy may be too large for memory.
    if (pending.includes('009-forgetting') && !pending.includes('001-runs'))
      file.exec('pragma temp_store = file; vacuum; pragma temp_store = default');
    // Kysely runs SQLite's migrations outside a transaction, where a crash would leave half of one behind.
    file.exec('begin immediate');
    await migrate(db);
    file.exec('commit');
    // Waiting for a lock blocks the gateway's thread, so from here on a locked database fails fast.
    file.exec('pragma busy_timeout = 5');
    return db;
  } catch (error) {
    if (file.inTransaction) file.exec('rollback');
    file.close();
    throw error;
  }
}

function readOnly(path: string): string {
  return `${pathToFileURL(path).href}?mode=ro`;
}

export async function examine(path: string): Promise<string[]> {
  if (path === IN_MEMORY) return Object.keys(MIGRATIONS);
  let folder = dirname(path);
  while (!existsSync(folder)) folder = dirname(folder);
  if (!statSync(folder).isDirectory()) throw new Error(`${folder} is not a folder`);
  accessSync(folder, constants.W_OK);
  if (!existsSync(path)) return Object.keys(MIGRATIONS);
  accessSync(path, constants.W_OK);
  const { db, file } = connectSqlite(readOnly(path));
  return pendingMigrations(db).finally(() => file.close());
}

/** Writes a consistent copy to a new file. It only reads the original, so the bot can go on using it. */
export function backUpSqlite(path: string, destination: string): void {
  const file = new Libsql(readOnly(path), { timeout: 5000 });
  try {
    file.prepare('vacuum into ?').run([destination]);
  } finally {
    file.close();
  }
}

/** Copies the tables and their indexes into a new database in memory. */
function loadIntoMemory(path: string): Connection {
  const copy = connectSqlite(IN_MEMORY);
  const { file } = copy;
  file.prepare('attach ? as original').run([readOnly(path)]);
  file.exec('pragma foreign_keys = off; begin');
  const parts = file
    .prepare("select type, name, sql from original.sqlite_schema where sql not null and name not glob 'sqlite_*'")
    .all() as { type: string; name: string; sql: string }[];
  for (const { type, name, sql } of parts) {
    file.exec(sql);
    if (type === 'table') file.exec(`insert into main."${name}" select * from original."${name}"`);
  }
  file.exec('commit; detach original');
  return copy;
}

/**
 * The database as it is at this moment, in the current schema. The file is only read. An older one is upgraded in
 * memory: a copy on disk could not be removed on Windows, because libsql keeps its files open after `close`.
 */
export async function openSnapshot(path: string): Promise<{ db: Database; close(): void }> {
  let { db, file } = connectSqlite(readOnly(path));
  if ((await pendingMigrations(db)).length > 0) {
    file.close();
    ({ db, file } = loadIntoMemory(path));
    await migrate(db);
  }
  file.exec('begin');
  const close = (): void => {
    file.exec('rollback');
    file.close();
  };
  return { db, close };
}
