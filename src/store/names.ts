import type { Database } from './schema.js';

/** By person. Somebody who has not submitted since an older release, which stored no name, is missing. */
export type Names = ReadonlyMap<string, string>;

export async function putName(db: Database, scope: string, userId: string, name: string): Promise<void> {
  await db
    .insertInto('names')
    .values({ scope, user_id: userId, name })
    .onConflict((conflict) => conflict.columns(['user_id', 'scope']).doUpdateSet({ name }))
    .execute();
}

export async function namesIn(db: Database, scope: string, userIds: readonly string[]): Promise<Names> {
  if (userIds.length === 0) return new Map();
  const rows = await db
    .selectFrom('names')
    .selectAll()
    .where('scope', '=', scope)
    .where('user_id', 'in', userIds)
    .execute();
  return new Map(rows.map(({ user_id, name }) => [user_id, name]));
}
