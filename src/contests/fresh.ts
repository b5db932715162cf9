import type { Puzzle } from '../formats/puzzle.js';
import type { Wish } from '../puzzles/fresh/choose.js';
import type { RunJob } from '../sandbox/guarded.js';
import { familiesUsedIn, takeFamily } from '../store/families.js';
import { randomId } from '../store/ids.js';
import type { Database } from '../store/schema.js';

/** A puzzle that nobody has seen, of a family that the server has not had lately. Its seed is kept nowhere. */
export async function makeFreshPuzzle(
  db: Database,
  job: RunJob,
  guildId: string,
  wish: Omit<Wish, 'seed' | 'used'>,
): Promise<Puzzle> {
  for (;;) {
    const known = await familiesUsedIn(db, guildId);
    const { family, puzzle } = await job('fresh', { ...wish, seed: randomId(), used: known.map((one) => one.family) });
    if (await takeFamily(db, guildId, family, known)) return puzzle;
  }
}
