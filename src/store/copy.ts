import { sql } from 'kysely';
import { reject } from '../common/problem.js';
import type { Database, Tables } from './schema.js';

/** In an order that foreign keys allow. A record, so that the compiler asks for any new table. */
const ORDER: Readonly<Record<keyof Tables, true>> = {
  runs: true,
  replies: true,
  seeds: true,
  contests: true,
  contest_puzzles: true,
  teams: true,
  members: true,
  bars: true,
  announcements: true,
  submissions: true,
  notices: true,
  questions: true,
  drafts: true,
  progress: true,
  erasures: true,
  used_families: true,
  challenge_results: true,
  repeats: true,
  record_posts: true,
  servers: true,
  names: true,
  last_puzzles: true,
};

export const TABLES = Object.keys(ORDER) as (keyof Tables)[];

const BATCH = 200;

/** Copies every row of a SQLite database into an empty one, all or nothing. Returns the count for each table. */
export function copyDatabase(source: Database, target: Database): Promise<Record<string, number>> {
  return target.transaction().execute(async (trx) => {
    const counts: Record<string, number> = {};
    for (const table of TABLES) {
      if (await trx.selectFrom(table).selectAll().limit(1).executeTakeFirst()) {
        reject('not-empty', `The target already has rows in ${table}, so nothing was copied. Use an empty database.`);
      }
      counts[table] = 0;
      for (let last = 0; ; ) {
        const rowid = sql<number>`rowid`;
        const rows = await source
          .withoutPlugins()
          .selectFrom(table)
          .selectAll()
          .select(rowid.as('rowid'))
          .where(rowid, '>', last)
          .orderBy(rowid)
          .limit(BATCH)
          .execute();
        if (rows.length === 0) break;
        await trx
          .insertInto(table)
          .values(rows.map(({ rowid: _, ...row }) => row as never))
          .execute();
        counts[table] += rows.length;
        last = rows[rows.length - 1].rowid;
      }
      // Without statistics on the new rows, PostgreSQL plans the first standings badly.
      await sql`analyze ${sql.table(table)}`.execute(trx);
    }
    return counts;
  });
}
