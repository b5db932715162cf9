import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Kysely, SqliteDialect, sql } from 'kysely';
import { ProblemError, reject } from '../machines/problem.js';
import { migrate, refuseNewer } from './migrate.js';
import type { Database, Tables } from './schema.js';

/**
 * Opens the database, creating or upgrading it as needed.
 *
 * @throws {ProblemError} with one line that says why it cannot be used.
 */
export async function openDatabase(path: string): Promise<Database> {
  let db: Database | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    db = new Kysely<Tables>({ dialect: new SqliteDialect({ database: new Sqlite(path) }) });
    await refuseNewer(db);
    await sql`pragma journal_mode = wal`.execute(db);
    // Kysely runs SQLite's migrations outside a transaction, where a crash would leave half of one behind.
    await sql`begin immediate`.execute(db);
    await migrate(db);
    await sql`commit`.execute(db);
    // Waiting for a lock blocks the gateway's thread, so from here on a locked database fails fast.
    await sql`pragma busy_timeout = 5`.execute(db);
    await sql`pragma secure_delete = on`.execute(db);
    return db;
  } catch (error) {
    await db?.destroy();
    if (error instanceof ProblemError) throw error;
    return reject('no-database', `Cannot open the database: ${error instanceof Error ? error.message : error}`);
  }
}
