import type { Puzzle } from '../formats/puzzle.js';
import { revealed } from '../rules/rounds.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { type Contest, contestsOf } from '../store/contests.js';
import { letOthersRun, letOthersRunIfLate } from '../store/event-loop.js';
import type { Database } from '../store/schema.js';
import { phaseOf } from './phase.js';
import { isSameIdea, isSamePuzzle } from './same-puzzle.js';

/** A contest's copy of a puzzle. */
export interface Holding {
  readonly contest: Contest;
  readonly puzzle: Puzzle;
  /** The puzzle that was looked for. */
  readonly of: Puzzle;
}

/** Where those contests hold any of the puzzles, under whatever id. Do not call it in a transaction. */
export async function holdingsIn(
  db: Database,
  contests: readonly Contest[],
  wanted: readonly Puzzle[],
  isCopy = isSamePuzzle,
): Promise<Holding[]> {
  const found: Holding[] = [];
  for (const contest of wanted.length > 0 ? contests : []) {
    await letOthersRun();
    const held = await puzzlesOf(db, contest.id);
    for (const of of wanted) {
      await letOthersRunIfLate();
      const copies = held.filter((one) => isCopy(revealed(one, contest.challenge), of));
      const puzzle = copies.find(({ id }) => id === of.id) ?? copies[0];
      if (puzzle) found.push({ contest, puzzle, of });
    }
  }
  return found;
}

/** Where the server's contests that have not ended, drafts too, hold any of the puzzles or their ideas. */
export async function stillInUse(
  db: Database,
  guildId: string,
  puzzles: readonly Puzzle[],
  now: number,
): Promise<Holding[]> {
  const unfinished = (await contestsOf(db, guildId)).filter((contest) => phaseOf(contest, now) !== 'ended');
  return holdingsIn(db, unfinished, puzzles, isSameIdea);
}
