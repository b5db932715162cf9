import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { reject } from '../../common/problem.js';
import { counted } from '../../common/words.js';
import { loadSettings } from '../../settings.js';
import { copyDatabase } from '../../store/copy.js';
import { isPostgresUrl, openDatabase } from '../../store/open.js';
import type { Database } from '../../store/schema.js';
import { backUpSqlite } from '../../store/sqlite.js';
import { print } from '../io.js';

function snapshot(source: string, destination: string): void {
  if (isPostgresUrl(source)) reject('not-sqlite', 'The database is PostgreSQL. Use pg_dump for that.');
  if (!existsSync(source)) reject('no-database', `There is no database at ${source}.`);
  if (existsSync(destination)) reject('file-exists', `${destination} already exists, and was left as it is.`);
  try {
    backUpSqlite(source, destination);
  } catch (error) {
    rmSync(destination, { force: true });
    reject('backup-failed', `Cannot copy ${source} to ${destination}: ${(error as Error).message}.`);
  }
}

export function backup(destination: string): void {
  const { databaseUrl } = loadSettings();
  snapshot(databaseUrl, destination);
  print(`Backed up ${databaseUrl} to ${destination}.`);
}

/** Works from a snapshot, so that the original is neither upgraded nor read while it changes. */
export async function copy(path: string, url: string): Promise<void> {
  if (!isPostgresUrl(url)) reject('not-postgres', 'The target must be a postgres:// URL.');
  const folder = mkdtempSync(join(tmpdir(), 'runebox-copy-'));
  const opened: Database[] = [];
  try {
    snapshot(path, join(folder, 'snapshot.db'));
    for (const address of [join(folder, 'snapshot.db'), url]) opened.push(await openDatabase(address));
    for (const [table, count] of Object.entries(await copyDatabase(opened[0], opened[1])))
      print(`${table}: ${counted(count, 'row')}`);
    print('Copied. Set DATABASE_URL to the new database and start the bot.');
  } finally {
    await Promise.all(opened.map((db) => db.destroy()));
    rmSync(folder, { recursive: true });
  }
}
