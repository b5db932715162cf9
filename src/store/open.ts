import { open, realpath } from 'node:fs/promises';
import { ProblemError, reject } from '../common/problem.js';
import type { Database } from './schema.js';

export function isPostgresUrl(url: string): boolean {
  return /^postgres(?:ql)?:\/\//i.test(url);
}

type Driver = typeof import('./postgres.js');

/** Only the driver that is used is loaded. */
async function withDriver<T>(url: string, use: (driver: Driver) => Promise<T>): Promise<T> {
  try {
    if (isPostgresUrl(url)) return await use(await import('./postgres.js'));
    // Otherwise a mistyped URL would become a folder named after its password.
    if (url.includes('://')) throw new Error("its address must be a file's path or a postgres:// URL");
    return await use(await import('./sqlite.js'));
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    return reject('no-database', `Cannot open the database: ${message || code}.`);
  }
}

/**
 * Opens the database, creating or upgrading it as needed.
 *
 * @param url a SQLite file's path, or a postgres:// URL
 * @throws {ProblemError} with one line that says why it cannot be used.
 */
export function openDatabase(url: string): Promise<Database> {
  return withDriver(url, (driver) => driver.open(url));
}

/**
 * The migrations that opening the database would run. It changes nothing.
 *
 * @throws {ProblemError} as {@link openDatabase} would.
 */
export function examineDatabase(url: string): Promise<string[]> {
  return withDriver(url, (driver) => driver.examine(url));
}

const DOWN_CODES = [
  /^SQLITE_(?:BUSY|LOCKED|FULL|IOERR|READONLY|CANTOPEN)/,
  // PostgreSQL's classes for connections, resources and shutdowns, and a standby that takes no writes.
  /^(?:(?:08|53|57)\w{3}|25006)$/,
  /^E(?:CONN|TIMEDOUT|PIPE|NOTFOUND|AI_AGAIN|(?:HOST|NET)(?:UNREACH|DOWN))/,
];

/** Whether the database is locked, full or away, as opposed to a query of ours being wrong. */
export function isDatabaseDown(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '' } = error as NodeJS.ErrnoException;
  return (
    DOWN_CODES.some((pattern) => pattern.test(code)) ||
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
