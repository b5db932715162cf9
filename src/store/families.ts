import type { Database } from './schema.js';

export interface FamilyUse {
  readonly family: string;
  readonly turn: number;
}

/** The families of fresh puzzles that a server has had, the least recently used first. */
export function familiesUsedIn(db: Database, guildId: string): Promise<FamilyUse[]> {
  const all = db.selectFrom('used_families').select(['family', 'turn']).where('guild_id', '=', guildId);
  return all.orderBy('turn').orderBy('family').execute();
}

/** False if somebody else has taken the family since `known` was read. */
export async function takeFamily(
  db: Database,
  guildId: string,
  family: string,
  known: readonly FamilyUse[],
): Promise<boolean> {
  const turn = (known.at(-1)?.turn ?? 0) + 1;
  // An unused family has no row, and no row has the turn 0, so one that has appeared since is left alone.
  const turnAsRead = known.find((one) => one.family === family)?.turn ?? 0;
  const taken = await db
    .insertInto('used_families')
    .values({ guild_id: guildId, family, turn })
    .onConflict((conflict) =>
      conflict.columns(['guild_id', 'family']).doUpdateSet({ turn }).where('used_families.turn', '=', turnAsRead),
    )
    .returning('family')
    .executeTakeFirst();
  return taken !== undefined;
}
