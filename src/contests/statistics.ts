import type { Puzzle, Test } from '../formats/puzzle.js';
import { type TestsInput, tests } from '../jobs/contest.js';
import { countPassed } from '../puzzles/scoring.js';
import { countTests } from '../puzzles/sizes.js';
import { type BestTry, bestTries } from '../store/boards.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { type Contest, findContest } from '../store/contests.js';
import { letOthersRun } from '../store/event-loop.js';
import { teamsInPieces } from '../store/pieces.js';
import type { Database } from '../store/schema.js';
import { activeTeamsOf } from '../store/teams.js';
import { rejectDeleted } from './phase.js';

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

interface Counts {
  tries: number;
  teams: number;
  solves: number;
  /** How many teams pass at least half of the tests. */
  close: number;
  /** For each test: how many of those teams fail it. */
  readonly failures: number[];
}

function noCounts(puzzle: Puzzle): Counts {
  return { tries: 0, teams: 0, solves: 0, close: 0, failures: Array(countTests(puzzle)).fill(0) };
}

function addTeam(counts: Counts, { tries, size, verdict }: BestTry): void {
  counts.tries += tries;
  counts.teams++;
  if (size !== null) counts.solves++;
  const marks = verdict?.tests ?? [];
  if (marks.length !== counts.failures.length || countPassed(marks) < marks.length / 2) return;
  counts.close++;
  for (const [index, mark] of marks.entries()) if (mark !== 'accepted' && mark !== 'skipped') counts.failures[index]++;
}

/** @param drawTests runs the job `tests` */
export async function puzzleStatistics(
  db: Database,
  { id, seed }: Contest,
  drawTests: (input: TestsInput) => Test[] | Promise<Test[]> = tests,
): Promise<PuzzleStatistics[]> {
  const byPuzzle = new Map((await puzzlesOf(db, id)).map((puzzle) => [puzzle.id, { puzzle, ...noCounts(puzzle) }]));
  for await (const teamIds of teamsInPieces(await activeTeamsOf(db, id))) {
    for (const best of await bestTries(db, id, teamIds)) {
      const counts = byPuzzle.get(best.puzzle_id);
      if (counts) addTeam(counts, best);
    }
  }
  if (!(await findContest(db, id))) rejectDeleted();

  const statistics: PuzzleStatistics[] = [];
  for (const { puzzle, tries, teams, solves, close, failures } of byPuzzle.values()) {
    await letOthersRun();
    const suspects = failures
      .map((failedBy, index) => ({ number: index + 1, failedBy, of: close }))
      .filter(({ failedBy }) => failedBy >= 2 && failedBy >= NEARLY_ALL * close);
    const all = suspects.length > 0 ? await drawTests({ puzzle, seed }) : [];
    const withTests = suspects.map((suspect) => ({ ...suspect, test: all[suspect.number - 1] }));
    statistics.push({ puzzle, tries, teams, solves, suspects: withTests });
  }
  return statistics;
}
