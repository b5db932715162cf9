import { type Fresh, freshPuzzle, type Wish } from '../puzzles/fresh/choose.js';

/** As a job, it keeps the families off the bot's main thread. */
export function fresh(wish: Wish): Fresh {
  return freshPuzzle(wish);
}
