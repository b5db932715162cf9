import { createRequire } from 'node:module';
import type { SqliteDatabase, SqliteStatement } from 'kysely';
import type Sqlite from 'libsql';
import { explainBinary } from '../common/binary.js';
import { reject } from '../common/problem.js';

const NO_CHANGES = { changes: 0, lastInsertRowid: 0 };

/** @throws {ProblemError} on a machine where its binary is missing or does not load. */
export function loadLibsql(): typeof Sqlite {
  try {
    return createRequire(import.meta.url)('libsql');
  } catch (error) {
    const why = explainBinary('libsql', `${process.platform}-${process.arch}`, error);
    return reject('no-libsql', `Cannot use SQLite. ${why} With PostgreSQL, libsql is not needed.`);
  }
}

/**
 * Works round two faults of libsql. It reads text back only up to a NUL, so such text is refused. And a prepared write
 * that meets a lock stays open, after which no commit takes effect. So every write first takes the lock with `exec`.
 */
export function guarded(file: Sqlite.Database): SqliteDatabase {
  const controls: Readonly<Record<string, () => void>> = {
    begin: () => file.exec('begin immediate'),
    commit: () => file.exec('commit'),
    // A full disk has rolled back already.
    rollback: () => file.inTransaction && file.exec('rollback'),
  };

  function withLock<T>(write: () => T): T {
    if (file.inTransaction) return write();
    controls.begin();
    try {
      const result = write();
      controls.commit();
      return result;
    } finally {
      controls.rollback();
    }
  }

  function prepare(sql: string): SqliteStatement {
    if (Object.hasOwn(controls, sql)) {
      const run = (): typeof NO_CHANGES => {
        controls[sql]();
        return NO_CHANGES;
      };
      return { reader: false, run, all: () => [], iterate: () => [].values() };
    }
    const statement = file.prepare(sql) as unknown as SqliteStatement;
    if (/^(?:select|with)\b/.test(sql)) return statement;
    const write =
      <T>(execute: (values: readonly unknown[]) => T) =>
      (values: readonly unknown[]): T => {
        if (values.some((value) => typeof value === 'string' && value.includes('\0')))
          reject('nul-character', 'That text has a NUL character in it, which cannot be stored.');
        return withLock(() => execute(values));
      };
    return {
      reader: statement.reader,
      run: write((values) => statement.run(values)),
      all: write((values) => statement.all(values)),
      iterate: write((values) => statement.all(values).values()),
    };
  }

  function close(): void {
    try {
      // SQLite would merge its log into the database on closing, but libsql closes only at a later garbage collection.
      file.exec('pragma wal_checkpoint(truncate)');
    } finally {
      file.close();
    }
  }
  return { prepare, close };
}
