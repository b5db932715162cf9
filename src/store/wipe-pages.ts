import { sql } from 'kysely';
import { letOthersRun } from './event-loop.js';
import type { Database } from './schema.js';

// With `secure_delete`, SQLite overwrites a row that it deletes. But when it moved that row between pages earlier, it
// may have left a copy in the old page's unused space, and only a VACUUM of the whole file would remove that. This
// zeroes that space instead. A page of a table or an index is laid out as:
//
//     header | a 2-byte pointer for each row | unused space | rows

/** By a page's first byte, which is its type. */
const HEADER_BYTES: Readonly<Record<number, number | undefined>> = { 2: 12, 5: 12, 10: 8, 13: 8 };
/** Other pages start with a page's number. In a smaller file, its first byte is 0 or 1, and cannot be taken for a type. */
const MAX_PAGES = 2 ** 25;
/** Page 1 holds only the schema, and starts with the file's header. */
const FIRST_PAGE = 2;
const PAGES_AT_ONCE = 256;

/** Returns whether that changed the page. */
function zeroUnusedSpace(page: Buffer): boolean {
  const headerBytes = HEADER_BYTES[page[0]];
  if (headerBytes === undefined) return false;
  const unused = page.subarray(headerBytes + 2 * page.readUInt16BE(3), page.readUInt16BE(5) || 65_536);
  if (unused.equals(Buffer.alloc(unused.length))) return false;
  unused.fill(0);
  return true;
}

/** Returns whether there are more pages. */
async function wipeFrom(trx: Database, first: number): Promise<boolean> {
  const { rows: sizes } = await sql<{ page_count: number; auto_vacuum: number }>`
    select * from pragma_page_count, pragma_auto_vacuum`.execute(trx);
  const [{ page_count, auto_vacuum }] = sizes;
  // With auto_vacuum there are pages of another kind, which may start with any of those types.
  if (auto_vacuum !== 0 || page_count >= MAX_PAGES) return false;
  const numbers = Array.from({ length: Math.min(PAGES_AT_ONCE, page_count - first + 1) }, (_, index) => first + index);
  const { rows } = await sql<{ pgno: number; data: ArrayBuffer }>`
    select pgno, data from json_each(${JSON.stringify(numbers)}) cross join sqlite_dbpage on pgno = value
    where substr(data, 1, 1) > x'01'`.execute(trx);
  for (const { pgno, data } of rows) {
    const page = Buffer.from(data);
    if (zeroUnusedSpace(page)) await sql`update sqlite_dbpage set data = ${page} where pgno = ${pgno}`.execute(trx);
  }
  return first + PAGES_AT_ONCE <= page_count;
}

/** Zeroes the unused space in every page of a SQLite database, a few pages at a time. */
export async function wipePages(db: Database, signal: AbortSignal): Promise<void> {
  for (let first = FIRST_PAGE; !signal.aborted; first += PAGES_AT_ONCE) {
    if (!(await db.transaction().execute((trx) => wipeFrom(trx, first)))) return;
    await letOthersRun();
  }
}
