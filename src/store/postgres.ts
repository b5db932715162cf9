import { Kysely, sql } from 'kysely';
import pg from 'pg';
import { reject } from '../common/problem.js';
import { migrate, pendingMigrations } from './migrate.js';
import { PooledDialect, withMigrationLock } from './postgres-dialect.js';
import { type Database, PARSE_JSON, type Tables } from './schema.js';

function connectPostgres(connectionString: string): Database {
  // Times and counts are bigint columns, and all far below 2^53.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    connectionTimeoutMillis: 5000,
    query_timeout: 60_000,
    keepAlive: true,
  });
  // A lost connection fails its own query and is replaced. With no listener, these events would end the process.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));

  return new Kysely<Tables>({ dialect: new PooledDialect(pool), plugins: [PARSE_JSON] });
}

/** The schema that has our tables, found by one of their indexes, or else the one in which they would be made. */
async function ownSchema(db: Database): Promise<string> {
  const { rows } = await sql<{ name: string | null }>`
    select coalesce(
      (select nspname from pg_class join pg_namespace on pg_namespace.oid = relnamespace
        where pg_class.oid = to_regclass('replies_by_user_id')),
      current_schema()
    ) as name`.execute(db);
  return rows[0].name ?? reject('no-database', 'Cannot open the database: no schema in its search path exists.');
}

export async function open(connectionString: string): Promise<Database> {
  const db = connectPostgres(connectionString);
  try {
    await withMigrationLock(db, async (locked) => {
      const schema = await ownSchema(locked);
      await pendingMigrations(locked, schema);
      await migrate(locked, schema);
    });
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}

export async function examine(connectionString: string): Promise<string[]> {
  const db = connectPostgres(connectionString);
  try {
    const schema = await ownSchema(db);
    const pending = await pendingMigrations(db, schema);
    const { rows } = await sql<{ reads_only: boolean; may_create: boolean }>`
      select current_setting('transaction_read_only') = 'on' as reads_only,
        has_schema_privilege(${schema}, 'create') as may_create`.execute(db);
    if (rows[0].reads_only) throw new Error('it is read-only');
    if (pending.length > 0 && !rows[0].may_create) throw new Error(`this user may not create tables in ${schema}`);
    return pending;
  } finally {
    await db.destroy();
  }
}
