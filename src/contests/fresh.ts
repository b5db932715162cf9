import type { Puzzle } from '../formats/puzzle.js';
import type { Wish } from '../puzzles/fresh/choose.js';
import type { RunJob } from '../sandbox/guarded.js';
import { roundsEndingAfter } from '../store/challenges.js';
import { familiesUsedIn, takeFamily } from '../store/families.js';
import { randomId } from '../store/ids.js';
import type { Database } from '../store/schema.js';
import { holdingsIn, stillInUse } from './holders.js';
import { shownInRounds } from './publishing.js';
import { isSameIdea } from './same-puzzle.js';

/**
 * A puzzle that nobody has seen, of a family that the server has not had lately. Its seed is kept nowhere. A round's
 * result shows solutions, so no round shares its idea with another that is running, or with an unfinished contest.
 * Nor does a contest get the very puzzle that a round has shown the solution to.
 */
export async function makeFreshPuzzle(
  db: Database,
  job: RunJob,
  guildId: string,
  wish: Omit<Wish, 'seed' | 'used' | 'excluded'>,
  use: 'round' | 'contest' = 'contest',
): Promise<Puzzle> {
  const rounds = await roundsEndingAfter(db, guildId, Date.now());
  for (const excluded: string[] = []; ; ) {
    const known = await familiesUsedIn(db, guildId);
    const used = known.flatMap(({ family, times }) => Array<string>(times).fill(family));
    const { family, puzzle } = await job('fresh', { ...wish, seed: randomId(), used, excluded });
    const spoilers = await holdingsIn(db, rounds, [puzzle], isSameIdea);
    if (use === 'round') spoilers.push(...(await stillInUse(db, guildId, [puzzle], Date.now())));
    else if (used.includes(family)) spoilers.push(...(await shownInRounds(db, guildId, [puzzle])));
    if (spoilers.length > 0) excluded.push(family);
    else if (await takeFamily(db, guildId, family, known)) return puzzle;
  }
}
