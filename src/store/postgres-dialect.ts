import {
  CompiledQuery,
  type DatabaseConnection,
  type DialectAdapter,
  type Driver,
  PostgresAdapter,
  PostgresDialect,
  PostgresDriver,
  type PostgresPool,
  sql,
  type TransactionSettings,
} from 'kysely';
import type { Database } from './schema.js';

// A pooler such as PgBouncer refuses settings given at connecting, and may run each transaction in another session.
// So every setting and lock here lasts for one transaction.

/** A machine that vanishes in mid-transaction must not keep its locks. */
const END_IF_IDLE = "set local idle_in_transaction_session_timeout = '15s'";
/** Kysely's own number, so that this lock and an older release's exclude each other. */
const MIGRATION_LOCK = sql.raw('3853314791062309107');

class GuardedDriver extends PostgresDriver {
  override async beginTransaction(connection: DatabaseConnection, settings: TransactionSettings): Promise<void> {
    await super.beginTransaction(connection, settings);
    await connection.executeQuery(CompiledQuery.raw(END_IF_IDLE));
  }
}

/** Kysely's migrator would lock for the session. This leaves lock and transaction to {@link withMigrationLock}. */
class UnlockedAdapter extends PostgresAdapter {
  override get supportsTransactionalDdl(): boolean {
    return false;
  }

  override async acquireMigrationLock(): Promise<void> {}

  override async releaseMigrationLock(): Promise<void> {}
}

/** Kysely's dialect for PostgreSQL, keeping nothing in a session. */
export class PooledDialect extends PostgresDialect {
  constructor(private readonly pool: PostgresPool) {
    super({ pool });
  }

  override createDriver(): Driver {
    return new GuardedDriver({ pool: this.pool });
  }

  override createAdapter(): DialectAdapter {
    return new UnlockedAdapter();
  }
}

/** Runs `upgrade` in one transaction, one process at a time. It is begun by hand: the migrator refuses Kysely's own. */
export function withMigrationLock(db: Database, upgrade: (locked: Database) => Promise<void>): Promise<void> {
  return db.connection().execute(async (connection) => {
    try {
      for (const step of [sql`begin`, sql.raw(END_IF_IDLE), sql`select pg_advisory_xact_lock(${MIGRATION_LOCK})`])
        await step.execute(connection);
      await upgrade(connection);
      await sql`commit`.execute(connection);
    } catch (error) {
      // If the connection is lost, this fails too, and the first error says more.
      await sql`rollback`.execute(connection).catch(() => undefined);
      throw error;
    }
  });
}
