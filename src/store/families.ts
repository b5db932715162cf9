import type { Database } from './schema.js';

export interface FamilyUse {
  readonly family: string;
  /** Which of the server's deals it last was, from 1. */
  readonly deal: number;
  readonly times: number;
}

/** The families of fresh puzzles that a server has had, the least recently used first. */
export function familiesUsedIn(db: Database, guildId: string): Promise<FamilyUse[]> {
  const all = db
    .selectFrom('used_families')
    .select(['family', 'turn as deal', 'times'])
    .where('guild_id', '=', guildId);
  return all.orderBy('turn').orderBy('family').execute();
}

/** False if somebody else has taken the family since `known` was read. */
export async function takeFamily(
  db: Database,
  guildId: string,
  family: string,
  known: readonly FamilyUse[],
): Promise<boolean> {
  const deal = (known.at(-1)?.deal ?? 0) + 1;
  // An unused family has no row, and no row has the deal 0, so one that has appeared since is left alone.
  const asRead = known.find((one) => one.family === family) ?? { deal: 0, times: 0 };
  const use = { turn: deal, times: asRead.times + 1 };
  const taken = await db
    .insertInto('used_families')
    .values({ guild_id: guildId, family, ...use })
    .onConflict((conflict) =>
      conflict.columns(['guild_id', 'family']).doUpdateSet(use).where('used_families.turn', '=', asRead.deal),
    )
    .returning('family')
    .executeTakeFirst();
  return taken !== undefined;
}
