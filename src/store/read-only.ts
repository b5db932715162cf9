import { pathToFileURL } from 'node:url';
import { Kysely, type SqliteDatabase, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import { type Database, PARSE_JSON, type Tables } from './schema.js';

/**
 * Opens a SQLite file beside a running bot. Opening and closing it in the usual way takes the write lock, which the bot
 * does not wait for. Every query sees the database as it was at the first.
 */
export function readSqlite(path: string): Database {
  const file = new Sqlite(`${pathToFileURL(path).href}?mode=ro`, { timeout: 5000 });
  file.exec('begin');
  const dialect = new SqliteDialect({ database: file as unknown as SqliteDatabase });
  return new Kysely<Tables>({ dialect, plugins: [PARSE_JSON] });
}
