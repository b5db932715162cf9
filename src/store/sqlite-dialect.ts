import { type DatabaseConnection, type Driver, type SqliteDatabase, SqliteDialect, SqliteDriver } from 'kysely';
import { letOthersRunIfLate } from './event-loop.js';

class PausingDriver extends SqliteDriver {
  override async acquireConnection(): Promise<DatabaseConnection> {
    const connection = await super.acquireConnection();
    // The connection is held meanwhile, so queries keep their order. A transaction acquires it only once.
    await letOthersRunIfLate();
    return connection;
  }
}

/** Kysely's dialect for SQLite, which also keeps the short queries of many commands from adding up to one long stall. */
export class PausingDialect extends SqliteDialect {
  constructor(private readonly database: SqliteDatabase) {
    super({ database });
  }

  override createDriver(): Driver {
    return new PausingDriver({ database: this.database });
  }
}
