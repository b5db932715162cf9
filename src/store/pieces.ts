import { type Expression, type RawBuilder, type SelectQueryBuilder, type SqlBool, sql } from 'kysely';
import { idsOf } from '../common/words.js';
import { letOthersRun } from './event-loop.js';
import type { Database, Tables } from './schema.js';

/** The most rows that one piece of work reads or writes. */
export const PIECE_ROWS = 100;
/** A piece ends sooner where rows are large: one submission can hold 256 KiB of code, twice over. */
export const PIECE_BYTES = 1024 * 1024;
/** How long a command works on a deletion or a rejudge before it answers, and leaves the rest to the background. */
export const IN_FOREGROUND_MS = 1000;
const MAX_TEAM_PIECES = 200;

/** The size of a text column. Both databases know it without reading the text. */
export function bytesIn(column: string): RawBuilder<number> {
  return sql`coalesce(octet_length(${sql.ref(column)}), 0)`;
}

const CODE_BYTES = {
  submissions: sql<number>`${bytesIn('request')} + ${bytesIn('solution')}`,
  drafts: bytesIn('request'),
};

/** The first rows, as many as make a piece. */
function firstPiece<Row extends { id?: string; bytes?: number }>(rows: readonly Row[]): Row[] {
  let bytes = 0;
  return rows.filter((row) => {
    const isWithin = bytes < PIECE_BYTES;
    bytes += row.bytes ?? 0;
    return isWithin;
  });
}

/** The ids of the first submissions that a query finds, as many as make a piece. */
export async function pieceOf(query: SelectQueryBuilder<Tables, 'submissions', object>): Promise<string[]> {
  return idsOf(
    firstPiece(
      await query
        .select(['id', CODE_BYTES.submissions.as('bytes')])
        .limit(PIECE_ROWS)
        .execute(),
    ),
  );
}

const KEYS = { submissions: ['id'], drafts: ['user_id', 'task'] };

/** Deletes one piece of the rows that meet a condition, which needs an index. Returns how many went. */
export async function deletePiece(
  db: Database,
  table: keyof typeof KEYS,
  condition: Expression<SqlBool>,
): Promise<number> {
  const key = sql.join(KEYS[table].map((column) => sql.ref(column)));
  const from = sql`from ${sql.table(table)} where ${condition}`;
  const { rows } = await sql<{
    bytes: number;
  }>`select ${CODE_BYTES[table]} as bytes ${from} limit ${PIECE_ROWS}`.execute(db);
  if (rows.length === 0) return 0;
  const { numDeletedRows } = await db
    .deleteFrom(table)
    .where(sql<boolean>`(${key}) in (select ${key} ${from} limit ${firstPiece(rows).length})`)
    .executeTakeFirstOrThrow();
  return Number(numDeletedRows);
}

/** Calls `piece` until it has no rows left, letting others run before each call. Returns how many rows it handled. */
export async function inPieces(piece: () => Promise<number>, signal?: AbortSignal): Promise<number> {
  let total = 0;
  while (!signal?.aborted) {
    await letOthersRun();
    const count = await piece();
    if (count === 0) break;
    total += count;
  }
  return total;
}

/**
 * Erases all the rows that `find` gives, a piece at a time. Returns how many.
 *
 * @param erase must leave its rows so that `find` no longer gives them
 */
export function eraseInPieces<Row extends { id: string; bytes?: number }>(
  find: () => { limit(count: number): { execute(): Promise<Row[]> } },
  erase: (ids: string[], rows: Row[]) => Promise<unknown>,
  signal?: AbortSignal,
): Promise<number> {
  const found: Row[] = [];
  return inPieces(async () => {
    // One look-up may serve several pieces: to reach a column after a long text, SQLite reads through that text.
    if (found.length === 0) found.push(...(await find().limit(PIECE_ROWS).execute()));
    const piece = found.splice(0, firstPiece(found).length);
    if (piece.length > 0) await erase(idsOf(piece), piece);
    return piece.length;
  }, signal);
}

/** Hands out the teams' ids a few at a time, letting others run before each lot. */
export async function* teamsInPieces(teams: readonly { id: string }[]): AsyncGenerator<string[]> {
  const size = Math.ceil(teams.length / MAX_TEAM_PIECES);
  for (let start = 0; start < teams.length; start += size) {
    await letOthersRun();
    yield idsOf(teams.slice(start, start + size));
  }
}
