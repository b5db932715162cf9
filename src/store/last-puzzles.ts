import type { Database, Tables } from './schema.js';

export type LastPuzzle = Tables['last_puzzles'];

export async function putLastPuzzle(db: Database, last: LastPuzzle): Promise<void> {
  await db
    .insertInto('last_puzzles')
    .values(last)
    .onConflict((conflict) => conflict.column('user_id').doUpdateSet(last))
    .execute();
}

export function findLastPuzzle(db: Database, userId: string): Promise<LastPuzzle | undefined> {
  return db.selectFrom('last_puzzles').selectAll().where('user_id', '=', userId).executeTakeFirst();
}
