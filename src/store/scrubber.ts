import { realpath, stat } from 'node:fs/promises';
import { sql } from 'kysely';
import AsyncSqlite from 'libsql/promise';
import PQueue from 'p-queue';
import { TABLES } from './copy.js';
import type { Database } from './schema.js';
import { wipePages } from './wipe-pages.js';

/** The size at which SQLite itself would merge its log into the database. */
const MAX_LOG_BYTES = 4 * 1024 * 1024;
/** A wipe reads the whole file. Unless somebody is waiting for one, it then rests this many times as long as it took. */
const REST_FACTOR = 20;

/**
 * Gets deleted text out of SQLite's files. It lingers in the unused space of pages, and in the log (`-wal`), which holds
 * earlier versions of pages. So after a deletion the pages are wiped, and the log is merged and emptied.
 */
export class Scrubber {
  private readonly queue = new PQueue({ concurrency: 1 });
  /** The count of deletions when the last wipe began. None at first: the last process may have been killed before its own. */
  private wipedAfter?: number;
  private restUntil = 0;
  private isLogDirty = false;
  private readonly closed = new AbortController();

  private constructor(
    private readonly db: Database,
    /** A second connection, whose statements run off the main thread. A merge waits for the disk. */
    private readonly merger: AsyncSqlite,
    private readonly logPath: string,
  ) {}

  /** From here on only the scrubber merges the log, so {@link tend} has to be called regularly. */
  static async start(db: Database, path: string): Promise<Scrubber> {
    await sql`create temp table deletions as select 0 as count`.execute(db);
    for (const table of TABLES) {
      await sql`create temp trigger ${sql.id(`deleted_${table}`)} after delete on ${sql.id(table)}
        begin update deletions set count = count + 1; end`.execute(db);
    }
    await sql`pragma wal_autocheckpoint = 0`.execute(db);
    return new Scrubber(db, new AsyncSqlite(path, {}), `${await realpath(path)}-wal`);
  }

  /** Does what is due. */
  tend(): Promise<void> {
    return this.queue.add(async () => {
      if (performance.now() >= this.restUntil) await this.wipeIfDue();
      if (this.isLogDirty || (await this.logBytes()) > MAX_LOG_BYTES) await this.emptyLog();
    });
  }

  /** Scrubs at once. False if a reader, such as a backup, still needs the old pages: {@link tend} then finishes the job. */
  async scrub(): Promise<boolean> {
    // Text may have been overwritten without a row being deleted.
    await sql`update deletions set count = count + 1`.execute(this.db);
    return this.queue.add(async () => {
      await this.wipeIfDue();
      await this.emptyLog();
      return !this.isLogDirty;
    });
  }

  async close(): Promise<void> {
    this.closed.abort();
    await this.queue.onIdle();
    this.merger.close();
  }

  private async wipeIfDue(): Promise<void> {
    const count = await this.deletions();
    if (count === this.wipedAfter) return;
    const startedAt = performance.now();
    await wipePages(this.db, this.closed.signal);
    this.restUntil = performance.now() + REST_FACTOR * (performance.now() - startedAt);
    this.wipedAfter = count;
    this.isLogDirty = true;
  }

  private async deletions(): Promise<number> {
    return (await sql<{ count: number }>`select count from deletions`.execute(this.db)).rows[0].count;
  }

  private async emptyLog(): Promise<void> {
    // Most is merged while the bot goes on writing. Emptying locks writers out, so the bot's connection is held for it.
    await this.merger.exec('pragma wal_checkpoint(passive)');
    await this.db.connection().execute(async () => {
      await this.merger.exec('pragma wal_checkpoint(truncate)');
      if ((await this.logBytes()) === 0) this.isLogDirty = false;
    });
  }

  private async logBytes(): Promise<number> {
    return (await stat(this.logPath)).size;
  }
}
