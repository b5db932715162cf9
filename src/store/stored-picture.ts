import type { Database } from './schema.js';

/** A puzzle's picture as it is stored, in base64. */
export async function storedPicture(db: Database, contestId: string, puzzleId: string): Promise<string | undefined> {
  const row = await db
    .selectFrom('contest_puzzles')
    .select('picture')
    .where('contest_id', '=', contestId)
    .where('puzzle_id', '=', puzzleId)
    .executeTakeFirst();
  return row?.picture ?? undefined;
}
