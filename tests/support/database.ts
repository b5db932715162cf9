import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openDatabase } from '../../src/store/open.js';
import { scratchFolder } from './cli.js';

/** Where a new, empty database can be opened. */
export async function newDatabaseUrl() {
  return join(scratchFolder(), 'runebox.db');
}

export async function openTestDatabase(url?: string) {
  const db = await openDatabase(url ?? (await newDatabaseUrl()));
  onTestFinished(() => db.destroy());
  return db;
}
