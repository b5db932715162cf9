import type { BoardPuzzle } from '../formats/puzzle.js';
import type { Rules } from '../formats/verdict.js';
import { exactScoreOf, FULL_SHARE, PARTS, scoreOf } from '../puzzles/scoring.js';
import type { ScoreChange } from '../store/boards.js';
import type { Team } from '../store/teams.js';

/** What one team has earned. It does not depend on any other team. */
export interface Tally {
  /** What teams are compared by. */
  readonly exactScore: bigint;
  /** In whole hundredths of a point. */
  readonly score: number;
  /** When the team reached its score; 0 with no score. */
  readonly reachedAt: number;
  /** Its best share on each puzzle, in the contest's order. */
  readonly shares: readonly number[];
  /** When it solved each puzzle, in the same order. */
  readonly solvedAt: readonly (number | undefined)[];
  readonly history: readonly { readonly at: number; readonly score: number }[];
}

export interface TeamStanding extends Tally {
  readonly team: Team;
  readonly rank: number;
}

export interface FirstSolve {
  readonly puzzle: BoardPuzzle;
  readonly team: Team;
  readonly at: number;
}

export interface Ranking {
  readonly puzzles: readonly BoardPuzzle[];
  /** Best first. */
  readonly teams: readonly TeamStanding[];
  /** Earliest first. */
  readonly firstSolves: readonly FirstSolve[];
}

function roundedScoreOf(points: number, share: number): bigint {
  return BigInt(scoreOf(points, share)) * PARTS;
}

/** Adds up one team's score changes. Its best score on each puzzle counts. */
export function tally(rules: Rules, puzzles: readonly BoardPuzzle[], changes: readonly ScoreChange[]): Tally {
  const worth = rules === 'original' ? roundedScoreOf : exactScoreOf;
  const columns = new Map(puzzles.map(({ id }, index) => [id, index]));
  const shares = puzzles.map(() => 0);
  const solvedAt: (number | undefined)[] = puzzles.map(() => undefined);
  const history: { at: number; score: number }[] = [];
  let exactScore = 0n;
  for (const { puzzle_id, share, at } of changes.toSorted((a, b) => a.at - b.at)) {
    const column = columns.get(puzzle_id);
    if (column === undefined || share <= shares[column]) continue;
    const { points } = puzzles[column];
    exactScore += worth(points, share) - worth(points, shares[column]);
    shares[column] = share;
    if (share === FULL_SHARE) solvedAt[column] = at;
    history.push({ at, score: Number((exactScore + PARTS / 2n) / PARTS) });
  }
  const { at: reachedAt, score } = history.at(-1) ?? { at: 0, score: 0 };
  return { exactScore, score, reachedAt, shares, solvedAt, history };
}

/** A tie goes to whoever reached the score first. */
function compare(a: Tally, b: Tally): number {
  if (a.exactScore === b.exactScore) return a.reachedAt - b.reachedAt;
  return a.exactScore > b.exactScore ? -1 : 1;
}

function firstSolveOf(puzzle: BoardPuzzle, column: number, teams: readonly TeamStanding[]): FirstSolve | undefined {
  let first: FirstSolve | undefined;
  for (const { team, solvedAt } of teams) {
    const at = solvedAt[column];
    if (at === undefined) continue;
    // Within one millisecond the id decides, so that the answer does not change with the teams' ranks.
    if (!first || at < first.at || (at === first.at && team.id < first.team.id)) first = { puzzle, team, at };
  }
  return first;
}

export function rank(puzzles: readonly BoardPuzzle[], teams: readonly Team[], tallyOf: (team: Team) => Tally): Ranking {
  const ranked = teams.map((team) => ({ team, rank: 0, ...tallyOf(team) })).sort(compare);
  for (const [index, row] of ranked.entries())
    row.rank = index > 0 && compare(row, ranked[index - 1]) === 0 ? ranked[index - 1].rank : index + 1;
  const firstSolves = puzzles.flatMap((puzzle, column) => firstSolveOf(puzzle, column, ranked) ?? []);
  return { puzzles, teams: ranked, firstSolves: firstSolves.sort((a, b) => a.at - b.at) };
}
