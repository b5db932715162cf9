import { setImmediate } from 'node:timers/promises';
import { type RawBuilder, sql } from 'kysely';

/** How many rows are looked up at once. To reach a column after a long text, SQLite reads through that text. */
const ROUND = 64;
/** SQLite overwrites what it deletes, on the main thread, so a piece is bounded by its text as well as by its rows. */
const PIECE_BYTES = 512 * 1024;
/** What a row counts for beside its text: it dirties a page of its table, and of each index. */
const ROW_BYTES = 8 * 1024;

interface Sized {
  readonly id: string;
  readonly bytes?: number | null;
}

/** The size of a column's text, which neither database has to read for that. */
export function bytesIn(column: string): RawBuilder<number | null> {
  return sql`octet_length(${sql.ref(column)})`;
}

/** Leaves out the rows that have come since a time. A row dated later than now comes from a wrong clock, and stays in. */
export function notSince(column: string, time: number): RawBuilder<boolean> {
  return sql`${sql.ref(column)} not between ${time + 1} and ${Date.now()}`;
}

function piecesOf<Row extends Sized>(rows: readonly Row[]): Row[][] {
  const pieces: Row[][] = [];
  let bytes = PIECE_BYTES;
  for (const row of rows) {
    if (bytes >= PIECE_BYTES) {
      pieces.push([]);
      bytes = 0;
    }
    pieces[pieces.length - 1].push(row);
    bytes += ROW_BYTES + (row.bytes ?? 0);
  }
  return pieces;
}

/**
 * Erases all the rows that `find` gives, a few at a time, and lets other work run in between. Returns how many.
 *
 * @param erase must leave its rows so that `find` no longer gives them
 */
export async function eraseInPieces<Row extends Sized>(
  find: () => { limit(count: number): { execute(): Promise<Row[]> } },
  erase: (ids: string[], rows: Row[]) => Promise<unknown>,
  signal?: AbortSignal,
): Promise<number> {
  for (let count = 0; ; ) {
    const rows = await find().limit(ROUND).execute();
    for (const piece of piecesOf(rows)) {
      if (signal?.aborted) return count;
      await erase(
        piece.map(({ id }) => id),
        piece,
      );
      count += piece.length;
      await setImmediate();
    }
    if (rows.length < ROUND) return count;
  }
}
