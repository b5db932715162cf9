import { open, realpath } from 'node:fs/promises';
import { ProblemError, reject } from '../common/problem.js';
import type { Database } from './schema.js';

export function isPostgresUrl(url: string): boolean {
  return /^postgres(?:ql)?:\/\//i.test(url);
}

/**
 * Opens the database, creating or upgrading it as needed. Only the driver that is used is loaded.
 *
 * @param url a SQLite file's path, or a postgres:// URL
 * @throws {ProblemError} with one line that says why it cannot be used.
 */
export async function openDatabase(url: string): Promise<Database> {
  try {
    if (isPostgresUrl(url)) return await (await import('./postgres.js')).openPostgres(url);
    // Otherwise a mistyped URL would become a folder named after its password.
    if (url.includes('://')) throw new Error("its address must be a file's path or a postgres:// URL");
    return await (await import('./sqlite.js')).openSqlite(url);
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    return reject('no-database', `Cannot open the database: ${message || code}.`);
  }
}

/** Whether the database is locked, full or away, as opposed to a query of ours being wrong. */
export function isDatabaseDown(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '' } = error as NodeJS.ErrnoException;
  // PostgreSQL's classes 08, 53 and 57 are for connections, resources and shutdowns.
  const isKnownCode =
    /^(?:SQLITE_(?:BUSY|LOCKED|FULL|IOERR|READONLY|CANTOPEN)|(?:08|53|57)\w{3}$|ECONN|ETIMEDOUT|EPIPE)/.test(code);
  return (
    isKnownCode ||
    /^(?:Connection terminated|Query read timeout|timeout exceeded when|Client has encountered)/.test(error.message)
  );
}

/** Resolves once all that has been committed would survive a power cut. PostgreSQL sees to that with each commit. */
export async function syncDatabase(url: string): Promise<void> {
  if (isPostgresUrl(url) || url === ':memory:') return;
  // SQLite keeps commits in this log until it has synced them into the database. It holds no lock on the log, so
  // opening and closing it here disturbs nothing.
  const log = await open(`${await realpath(url)}-wal`, 'r+');
  await log.datasync().finally(() => log.close());
}
