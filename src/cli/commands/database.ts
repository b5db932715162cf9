import { existsSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { reject } from '../../common/problem.js';
import { counted } from '../../common/words.js';
import { loadSettings } from '../../settings.js';
import { copyDatabase } from '../../store/copy.js';
import { fileOf, isPostgresUrl, openDatabase, opening } from '../../store/open.js';
import type { Database } from '../../store/schema.js';
import { print } from '../io.js';

// `sqlite.js` is imported where it is used: it loads libsql, which a host with PostgreSQL may lack.

export async function existingFile(address: string): Promise<string> {
  if (isPostgresUrl(address)) reject('not-sqlite', 'The database is PostgreSQL. Use pg_dump for that.');
  const path = await opening(async () => fileOf(address));
  if (!path) reject('no-database', 'The database is in memory, so there is no file to copy.');
  if (!existsSync(path)) reject('no-database', `There is no database at ${address}.`);
  return path;
}

/** Tries to remove a file, and says whether it is gone. Windows refuses to remove one that is still open. */
function removed(path: string): boolean {
  try {
    rmSync(path, { force: true });
    return true;
  } catch {
    return !existsSync(path);
  }
}

export async function backup(destination: string): Promise<void> {
  const { databaseUrl } = loadSettings();
  const source = await existingFile(databaseUrl);
  if (existsSync(destination)) reject('file-exists', `${destination} already exists, and was left as it is.`);
  const { backUpSqlite } = await import('../../store/sqlite.js');
  try {
    // SQLite would take a relative name that starts with `file:` for a URL.
    backUpSqlite(source, resolve(destination));
  } catch (error) {
    const left = removed(destination) ? '' : ` An incomplete copy is left at ${destination}: delete it.`;
    reject('backup-failed', `Cannot copy ${databaseUrl} to ${destination}: ${(error as Error).message}.${left}`);
  }
  print(`Backed up ${databaseUrl} to ${destination}.`);
}

/** Reads a SQLite database as it is at this moment, also beside a running bot. */
export async function withSnapshot(address: string, use: (db: Database) => Promise<void>): Promise<void> {
  const path = await existingFile(address);
  const { openSnapshot } = await import('../../store/sqlite.js');
  const { db, close } = await opening(() => openSnapshot(path));
  await use(db).finally(close);
}

export async function copy(address: string, url: string): Promise<void> {
  if (!isPostgresUrl(url)) reject('not-postgres', 'The target must be a postgres:// URL.');
  await withSnapshot(address, async (source) => {
    const target = await openDatabase(url);
    const counts = await copyDatabase(source, target).finally(() => target.destroy());
    for (const [table, count] of Object.entries(counts)) print(`${table}: ${counted(count, 'row')}`);
    print('Copied. Set DATABASE_URL to the new database and start the bot.');
  });
}
