import { type Kysely, type Migration, Migrator } from 'kysely';
import { reject } from '../common/problem.js';
import * as runs from './migrations/001-runs.js';
import * as contests from './migrations/002-contests.js';
import * as fairContests from './migrations/003-fair-contests.js';
import * as channelFailures from './migrations/004-channel-failures.js';
import * as learning from './migrations/005-learning.js';
import * as classes from './migrations/006-classes.js';
import * as readOnce from './migrations/007-read-once.js';
import * as largeContests from './migrations/008-large-contests.js';
import * as forgetting from './migrations/009-forgetting.js';
import * as challenges from './migrations/010-challenges.js';
import * as homework from './migrations/011-homework.js';
import * as servers from './migrations/012-servers.js';
import * as lastPuzzles from './migrations/013-last-puzzles.js';
import * as fairRounds from './migrations/014-fair-rounds.js';
import * as timesDealt from './migrations/015-times-dealt.js';
import type { Database } from './schema.js';

/** A released migration never changes. */
export const MIGRATIONS: Readonly<Record<string, Migration>> = {
  '001-runs': runs,
  '002-contests': contests,
  '003-fair-contests': fairContests,
  '004-channel-failures': channelFailures,
  '005-learning': learning,
  '006-classes': classes,
  '007-read-once': readOnce,
  '008-large-contests': largeContests,
  '009-forgetting': forgetting,
  '010-challenges': challenges,
  '011-homework': homework,
  '012-servers': servers,
  '013-last-puzzles': lastPuzzles,
  '014-fair-rounds': fairRounds,
  '015-times-dealt': timesDealt,
};

/**
 * Reads only, so that a database from a newer release stays exactly as it is.
 *
 * @param schema PostgreSQL's, which may share the database with other programs that use Kysely
 * @throws {ProblemError} for a database from a newer release.
 */
export async function pendingMigrations(database: Database, schema?: string): Promise<string[]> {
  const all = database as unknown as Kysely<{ kysely_migration: { name: string } }>;
  const db = schema ? all.withSchema(schema) : all;
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  const isSetUp = tables.some((table) => table.name === 'kysely_migration' && table.schema === schema);
  const applied = isSetUp
    ? (await db.selectFrom('kysely_migration').select('name').execute()).map(({ name }) => name)
    : [];
  const unknown = applied.find((name) => !Object.hasOwn(MIGRATIONS, name));
  if (unknown) {
    reject(
      'newer-database',
      `The database was written by a newer Runebox (schema ${unknown}) and was left untouched. Upgrade Runebox.`,
    );
  }
  return Object.keys(MIGRATIONS).filter((name) => !applied.includes(name));
}

export async function migrate(db: Database, schema?: string): Promise<void> {
  const provider = { getMigrations: async () => MIGRATIONS };
  const { error } = await new Migrator({ db, provider, migrationTableSchema: schema }).migrateToLatest();
  if (error) throw error;
}
