import { testsOf } from '../puzzles/judge.js';
import { countPassed } from '../puzzles/scoring.js';
import { countTests } from '../puzzles/sizes.js';
import type { Puzzle, Test } from '../records/puzzle.js';
import { bestTries } from '../store/boards.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import type { Contest } from '../store/contests.js';
import type { Database } from '../store/schema.js';

export interface PuzzleStatistics {
  readonly puzzle: Puzzle;
  readonly tries: number;
  readonly teams: number;
  readonly solves: number;
  /** Tests that nearly every team fails though it passes most others, which is how a wrong test looks. */
  readonly suspects: readonly {
    readonly number: number;
    readonly test: Test;
    readonly failedBy: number;
    readonly of: number;
  }[];
}

const NEARLY_ALL = 0.75;

export async function puzzleStatistics(db: Database, contest: Contest): Promise<PuzzleStatistics[]> {
  const [puzzles, all] = await Promise.all([puzzlesOf(db, contest.id), bestTries(db, contest.id)]);
  return puzzles.map((puzzle) => {
    const bests = all.filter(({ puzzle_id }) => puzzle_id === puzzle.id);
    const close = bests
      .flatMap(({ verdict }) => (verdict ? [verdict.tests] : []))
      .filter((tests) => tests.length === countTests(puzzle) && countPassed(tests) >= tests.length / 2);
    const suspects = testsOf(puzzle, contest.seed)
      .map((test, index) => ({
        number: index + 1,
        test,
        failedBy: close.filter((tests) => !['accepted', 'skipped'].includes(tests[index])).length,
        of: close.length,
      }))
      .filter(({ failedBy, of }) => failedBy >= 2 && failedBy >= NEARLY_ALL * of);
    const tries = bests.reduce((sum, best) => sum + best.tries, 0);
    return { puzzle, tries, teams: bests.length, solves: bests.filter(({ size }) => size !== null).length, suspects };
  });
}
