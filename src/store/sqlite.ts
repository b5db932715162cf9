import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Kysely, SqliteDialect } from 'kysely';
import { migrate, refuseNewer } from './migrate.js';
import type { Database, Tables } from './schema.js';

export async function openSqlite(path: string): Promise<Database> {
  mkdirSync(dirname(path), { recursive: true });
  const file = new Sqlite(path);
  try {
    const db = new Kysely<Tables>({ dialect: new SqliteDialect({ database: file }) });
    await refuseNewer(db);
    file.pragma('journal_mode = wal');
    // A commit does not wait for the disk. `syncDatabase` does, off this thread, where it matters.
    file.pragma('synchronous = normal');
    // Kysely runs SQLite's migrations outside a transaction, where a crash would leave half of one behind.
    file.exec('begin immediate');
    await migrate(db);
    file.exec('commit');
    // Waiting for a lock blocks the gateway's thread, so from here on a locked database fails fast.
    file.pragma('busy_timeout = 5');
    file.pragma('secure_delete = on');
    return db;
  } catch (error) {
    file.close();
    throw error;
  }
}

/** Writes a consistent copy to a new file. It only reads the original, so the bot can go on using it. */
export function backUpSqlite(path: string, destination: string): void {
  const file = new Sqlite(path, { readonly: true, fileMustExist: true });
  try {
    file.prepare('vacuum into ?').run(destination);
  } finally {
    file.close();
  }
}
