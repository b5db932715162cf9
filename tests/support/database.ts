import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { openDatabase } from '../../src/store/open.js';
import { scratchFolder } from './cli.js';

/** Set by `npm run test:postgres`, which starts the server. */
const POSTGRES = process.env.TEST_POSTGRES_URL;

/** Where a new, empty database can be opened: in PostgreSQL if there is one, and otherwise a SQLite file. */
export async function newDatabaseUrl(atEnd?) {
  if (!POSTGRES) return join(scratchFolder({}, atEnd), 'runebox.db');
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const client = new pg.Client(POSTGRES);
  await client.connect();
  await client.query(`create database ${name}`);
  await client.end();
  return new URL(name, POSTGRES).href;
}

export async function openTestDatabase(url?: string) {
  const db = await openDatabase(url ?? (await newDatabaseUrl()));
  onTestFinished(() => db.destroy());
  return db;
}
