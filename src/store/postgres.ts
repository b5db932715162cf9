import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import { migrate, refuseNewer } from './migrate.js';
import type { Database, Tables } from './schema.js';

export async function openPostgres(connectionString: string): Promise<Database> {
  // Times and counts are bigint columns, and all far below 2^53.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const pool = new pg.Pool({
    connectionString,
    types,
    connectionTimeoutMillis: 5000,
    query_timeout: 60_000,
    keepAlive: true,
    // A machine that vanishes in mid-transaction must not keep its contest locked.
    idle_in_transaction_session_timeout: 15_000,
  });
  // A lost connection fails its own query and is replaced. Unheard, these events would end the process.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));

  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  try {
    await refuseNewer(db);
    await migrate(db);
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}
