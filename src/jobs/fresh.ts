import { type Fresh, freshPuzzle, type Wish } from '../puzzles/fresh/choose.js';

/** Making a puzzle is a job so that the puzzle families are neither loaded nor run on the bot's main thread. */
export function fresh(wish: Wish): Fresh {
  return freshPuzzle(wish);
}
