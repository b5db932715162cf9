import { open, realpath } from 'node:fs/promises';
import { ProblemError, reject } from '../common/problem.js';
import { IN_MEMORY, isPostgresUrl, sqlitePath } from './address.js';
import type { Database } from './schema.js';

export { isPostgresUrl };

type Driver = typeof import('./postgres.js');

/** Node's codes for a certificate that no known authority has signed, or that is for another name. */
const CERTIFICATE_CODES = /SELF_SIGNED_CERT|^UNABLE_TO_(?:VERIFY_LEAF|GET_ISSUER)|^ERR_TLS_CERT_ALTNAME/;
const CERTIFICATE_ADVICE = [
  "Unlike psql, Runebox checks the server's certificate also with sslmode=require.",
  "In the URL, replace that with uselibpqcompat=true&sslmode=verify-ca&sslrootcert=FILE where FILE holds the server's certificate or its authority's.",
  'Or write sslmode=no-verify to encrypt without checking who answers.',
].join(' ');

/** Turns whatever goes wrong in opening a database into one line for the host. */
export async function opening<T>(action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    const { message, code = '' } = error as NodeJS.ErrnoException;
    const advice = CERTIFICATE_CODES.test(code) ? ` ${CERTIFICATE_ADVICE}` : '';
    return reject('no-database', `Cannot open the database: ${(message || code).trim()}.${advice}`);
  }
}

/** Only the driver that is used is loaded. */
function withDriver<T>(url: string, use: (driver: Driver, address: string) => Promise<T>): Promise<T> {
  return opening(async () =>
    isPostgresUrl(url) ? use(await import('./postgres.js'), url) : use(await import('./sqlite.js'), sqlitePath(url)),
  );
}

/**
 * Opens the database, creating or upgrading it as needed.
 *
 * @param url a SQLite file's path or file: URL, or a postgres:// URL
 * @throws {ProblemError} with one line that says why it cannot be used.
 */
export function openDatabase(url: string): Promise<Database> {
  return withDriver(url, (driver, address) => driver.open(address));
}

/**
 * The migrations that opening the database would run. It changes nothing.
 *
 * @throws {ProblemError} as {@link openDatabase} would.
 */
export function examineDatabase(url: string): Promise<string[]> {
  return withDriver(url, (driver, address) => driver.examine(address));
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

/** The database's file. Undefined for PostgreSQL, and for SQLite in memory. */
export function fileOf(url: string): string | undefined {
  const path = isPostgresUrl(url) ? undefined : sqlitePath(url);
  return path === IN_MEMORY ? undefined : path;
}

/** Resolves once all that has been committed would survive a power cut. PostgreSQL sees to that with each commit. */
export async function syncDatabase(url: string): Promise<void> {
  const path = fileOf(url);
  if (!path) return;
  // SQLite keeps commits in this log until it has synced them into the database. It holds no lock on the log, so
  // opening and closing it here disturbs nothing.
  const log = await open(`${await realpath(path)}-wal`, 'r+');
  await log.datasync().finally(() => log.close());
}
