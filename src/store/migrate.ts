import { type Kysely, type Migration, Migrator } from 'kysely';
import { reject } from '../common/problem.js';
import * as runs from './migrations/001-runs.js';
import * as contests from './migrations/002-contests.js';
import * as fairContests from './migrations/003-fair-contests.js';
import type { Database } from './schema.js';

/** A released migration never changes. */
export const MIGRATIONS: Readonly<Record<string, Migration>> = {
  '001-runs': runs,
  '002-contests': contests,
  '003-fair-contests': fairContests,
};

/** Reads only, so that a database from a newer release stays exactly as it is. */
export async function refuseNewer(database: Database): Promise<void> {
  const db = database as unknown as Kysely<{ kysely_migration: { name: string } }>;
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some(({ name }) => name === 'kysely_migration')) return;
  const applied = await db.selectFrom('kysely_migration').select('name').execute();
  const unknown = applied.find(({ name }) => !Object.hasOwn(MIGRATIONS, name));
  if (unknown) {
    reject(
      'newer-database',
      `The database was written by a newer Runebox (schema ${unknown.name}) and was left untouched. Upgrade Runebox.`,
    );
  }
}

export async function migrate(db: Database): Promise<void> {
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } }).migrateToLatest();
  if (error) throw error;
}
