import { FULL_SHARE, scoreOf } from '../puzzles/verdict.js';
import type { Puzzle } from '../records/puzzle.js';
import { type ScoreChange, scoreChanges } from '../store/boards.js';
import { type Contest, puzzlesOf } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { activeTeamsOf, type Team } from '../store/teams.js';

/** Scores are in hundredths of a point. */
export interface TeamStanding {
  readonly team: Team;
  rank: number;
  score: number;
  /** When the team reached its score; 0 with no score. */
  reachedAt: number;
  /** Its best share on each puzzle, in the contest's order. */
  readonly shares: number[];
  readonly history: { readonly at: number; readonly score: number }[];
}

export interface FirstSolve {
  readonly puzzle: Puzzle;
  readonly team: Team;
  readonly at: number;
}

export interface Standings {
  readonly puzzles: readonly Puzzle[];
  /** Best first. */
  readonly teams: readonly TeamStanding[];
  readonly firstSolves: readonly FirstSolve[];
  readonly frozenAt: number | null;
}

/** A team's best score on each puzzle counts, and a tie goes to whoever reached the score first. */
export function rank(
  puzzles: readonly Puzzle[],
  teams: readonly Team[],
  changes: readonly ScoreChange[],
): Omit<Standings, 'frozenAt'> {
  const columns = new Map(puzzles.map(({ id }, index) => [id, index]));
  const rows = new Map<string, TeamStanding>(
    teams.map((team) => [
      team.id,
      { team, rank: 0, score: 0, reachedAt: 0, shares: puzzles.map(() => 0), history: [] },
    ]),
  );
  const firstSolves = new Map<string, FirstSolve>();
  for (const { team_id, puzzle_id, share, at } of changes.toSorted((a, b) => a.at - b.at)) {
    const row = rows.get(team_id);
    const column = columns.get(puzzle_id);
    if (!row || column === undefined || share <= row.shares[column]) continue;
    const puzzle = puzzles[column];
    row.score += scoreOf(puzzle.points, share) - scoreOf(puzzle.points, row.shares[column]);
    row.shares[column] = share;
    row.reachedAt = at;
    row.history.push({ at, score: row.score });
    if (share === FULL_SHARE && !firstSolves.has(puzzle_id)) firstSolves.set(puzzle_id, { puzzle, team: row.team, at });
  }

  const compare = (a: TeamStanding, b: TeamStanding): number => b.score - a.score || a.reachedAt - b.reachedAt;
  const ranked = [...rows.values()].sort(compare);
  for (const [index, row] of ranked.entries())
    row.rank = index > 0 && compare(row, ranked[index - 1]) === 0 ? ranked[index - 1].rank : index + 1;
  return { puzzles, teams: ranked, firstSolves: [...firstSolves.values()] };
}

/** @param frozenAt null for the true standings */
export async function loadStandings(db: Database, { id }: Contest, frozenAt: number | null): Promise<Standings> {
  const [puzzles, teams, changes] = await Promise.all([
    puzzlesOf(db, id),
    activeTeamsOf(db, id),
    scoreChanges(db, id, frozenAt),
  ]);
  return {
    ...rank(puzzles, teams, changes),
    frozenAt,
  };
}
