import { randomId } from './ids.js';
import type { Database } from './schema.js';

export async function seedFor(db: Database, scope: string): Promise<string> {
  const stored = db.selectFrom('seeds').select('seed').where('scope', '=', scope);
  const found = await stored.executeTakeFirst();
  if (found) return found.seed;
  await db
    .insertInto('seeds')
    .values({ scope, seed: randomId() })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await stored.executeTakeFirstOrThrow()).seed;
}

/** Practice outside a server has a board, and tests, of its own for each person. */
export function personalScope(userId: string): string {
  return `user:${userId}`;
}
