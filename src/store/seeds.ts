import { lockPerson } from './erasures.js';
import { randomId } from './ids.js';
import type { Database } from './schema.js';

const PERSONAL = 'user:';

/** Practice outside a server has a board, and tests, of its own for each person. */
export function personalScope(userId: string): string {
  return PERSONAL + userId;
}

/** Practice on a finished contest's own puzzle has a board of its own, as another contest may use the same id. */
export function practiceScope(scope: string, contestId: string | undefined): string {
  return contestId ? `${scope}/${contestId}` : scope;
}

async function findSeed(db: Database, scope: string): Promise<string | undefined> {
  return (await db.selectFrom('seeds').select('seed').where('scope', '=', scope).executeTakeFirst())?.seed;
}

/** Returns the seed that stands, which in a race is the other's. */
async function addSeed(db: Database, scope: string): Promise<string> {
  const { seed } = await db
    .insertInto('seeds')
    .values({ scope, seed: randomId() })
    .onConflict((conflict) => conflict.column('scope').doUpdateSet({ scope }))
    .returning('seed')
    .executeTakeFirstOrThrow();
  return seed;
}

/** A personal scope names its person, so its seed is not stored for a submission that /forget has just erased. */
function addPersonalSeed(db: Database, userId: string): Promise<string> {
  return db.transaction().execute(async (trx) => {
    await lockPerson(trx, userId, 'writer');
    const scope = personalScope(userId);
    const inScope = trx.selectFrom('submissions').select('id').where('scope', '=', scope);
    return (await inScope.limit(1).executeTakeFirst()) ? addSeed(trx, scope) : randomId();
  });
}

export async function seedFor(db: Database, scope: string): Promise<string> {
  const found = await findSeed(db, scope);
  if (found !== undefined) return found;
  return scope.startsWith(PERSONAL) ? addPersonalSeed(db, scope.slice(PERSONAL.length)) : addSeed(db, scope);
}

/** Call it once the person's submissions are gone. */
export function forgetSeed(db: Database, userId: string): Promise<void> {
  return db.transaction().execute(async (trx) => {
    await lockPerson(trx, userId, 'eraser');
    await trx.deleteFrom('seeds').where('scope', '=', personalScope(userId)).execute();
  });
}
