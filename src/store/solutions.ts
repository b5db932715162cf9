import { type RawBuilder, sql } from 'kysely';
import { ROUND_PUZZLE } from '../formats/challenge.js';
import type { Request } from '../formats/request.js';
import type { BoardKey } from './boards.js';
import { letOthersRun } from './event-loop.js';
import type { Database } from './schema.js';

/** The accepted solutions of one size by one person in one language. */
export interface SizeReached {
  readonly user_id: string;
  readonly language: Request['language'];
  readonly size: number;
  /** The fewest among them. */
  readonly steps: number;
  /** When the first arrived. */
  readonly at: number;
}

/** The smallest come first, and of equals the earliest. So the first in a language holds its record. */
export async function sizesReached(db: Database, ...boards: readonly BoardKey[]): Promise<SizeReached[]> {
  const sizesOn = ({ scope, contest_id, puzzle_id }: BoardKey): Promise<SizeReached[]> =>
    db
      .selectFrom('submissions')
      .select(({ fn }) => ['user_id', 'language', 'size', fn.min('steps').as('steps'), fn.min('arrived_at').as('at')])
      .where('scope', '=', scope)
      .where('contest_id', contest_id === null ? 'is' : '=', contest_id)
      .where('puzzle_id', '=', puzzle_id)
      .where('size', 'is not', null)
      .groupBy(['language', 'team_id', 'user_id', 'size'])
      .$castTo<SizeReached>()
      .execute();
  const rows = (await Promise.all(boards.map(sizesOn))).flat();
  return rows.filter(({ user_id }) => user_id !== null).sort((a, b) => a.size - b.size || a.at - b.at);
}

/** A record that somebody holds, with the name of its puzzle or round. */
export type HeldRecord = Pick<SizeReached, 'language' | 'size' | 'at'> & { readonly name: string };

/** The records that a person holds for a server's rounds. One query does for all, as there may be a year of them. */
export async function roundRecordsOf(db: Database, guildId: string, userId: string): Promise<HeldRecord[]> {
  const isBeatenOn = (board: RawBuilder<boolean>): RawBuilder<boolean> =>
    sql`exists (select 1 from submissions as other where ${board} and other.puzzle_id = own.puzzle_id
      and other.size is not null and other.user_id is not null
      and (other.size, other.arrived_at) < (own.size, own.arrived_at))`;
  const { rows } = await sql<HeldRecord>`select contests.name, own.language, own.size, own.arrived_at as at
    from submissions as own join contests on contests.id = coalesce(own.contest_id, own.practice_of)
    where own.user_id = ${userId} and own.puzzle_id = ${ROUND_PUZZLE} and own.size is not null
      and contests.guild_id = ${guildId} and contests.challenge is not null
      and not ${isBeatenOn(sql`other.contest_id = contests.id`)}
      and not ${isBeatenOn(sql`other.contest_id is null and other.scope = contests.guild_id || '/' || contests.id`)}`.execute(
    db,
  );
  return rows;
}

export async function hasSolvedIn(db: Database, userId: string, language: string): Promise<boolean> {
  await letOthersRun();
  const own = db.selectFrom('submissions').select('id').where('user_id', '=', userId).where('language', '=', language);
  return (await own.whereRef('passed', '=', 'total').limit(1).executeTakeFirst()) !== undefined;
}
