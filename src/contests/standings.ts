import { exactScoreOf, FULL_SHARE, PARTS, scoreOf } from '../puzzles/scoring.js';
import type { BoardPuzzle } from '../records/puzzle.js';
import { type ScoreChange, scoreChanges } from '../store/boards.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { type Contest, updateContest } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { activeTeamsOf, type Team } from '../store/teams.js';
import { frozenSince } from './phase.js';

export interface TeamStanding {
  readonly team: Team;
  rank: number;
  /** What teams are compared by. */
  exactScore: bigint;
  /** In whole hundredths of a point. */
  score: number;
  /** When the team reached its score; 0 with no score. */
  reachedAt: number;
  /** Its best share on each puzzle, in the contest's order. */
  readonly shares: number[];
  readonly history: { readonly at: number; readonly score: number }[];
}

export interface FirstSolve {
  readonly puzzle: BoardPuzzle;
  readonly team: Team;
  readonly at: number;
}

export interface Standings {
  readonly puzzles: readonly BoardPuzzle[];
  /** Best first. */
  readonly teams: readonly TeamStanding[];
  readonly firstSolves: readonly FirstSolve[];
  readonly frozenAt: number | null;
}

function roundedScoreOf(points: number, share: number): bigint {
  return BigInt(scoreOf(points, share)) * PARTS;
}

/** A team's best score on each puzzle counts, and a tie goes to whoever reached the score first. */
function rank(
  { rules }: Contest,
  puzzles: readonly BoardPuzzle[],
  teams: readonly Team[],
  changes: readonly ScoreChange[],
): Omit<Standings, 'frozenAt'> {
  const worth = rules === 'original' ? roundedScoreOf : exactScoreOf;
  const columns = new Map(puzzles.map(({ id }, index) => [id, index]));
  const rows = new Map<string, TeamStanding>(
    teams.map((team) => [
      team.id,
      { team, rank: 0, exactScore: 0n, score: 0, reachedAt: 0, shares: puzzles.map(() => 0), history: [] },
    ]),
  );
  const firstSolves = new Map<string, FirstSolve>();
  for (const { team_id, puzzle_id, share, at } of changes.toSorted((a, b) => a.at - b.at)) {
    const row = rows.get(team_id);
    const column = columns.get(puzzle_id);
    if (!row || column === undefined || share <= row.shares[column]) continue;
    const puzzle = puzzles[column];
    row.exactScore += worth(puzzle.points, share) - worth(puzzle.points, row.shares[column]);
    row.score = Number((row.exactScore + PARTS / 2n) / PARTS);
    row.shares[column] = share;
    row.reachedAt = at;
    row.history.push({ at, score: row.score });
    if (share === FULL_SHARE && !firstSolves.has(puzzle_id)) firstSolves.set(puzzle_id, { puzzle, team: row.team, at });
  }

  const compare = (a: TeamStanding, b: TeamStanding): number =>
    Number(b.exactScore - a.exactScore) || a.reachedAt - b.reachedAt;
  const ranked = [...rows.values()].sort(compare);
  for (const [index, row] of ranked.entries())
    row.rank = index > 0 && compare(row, ranked[index - 1]) === 0 ? ranked[index - 1].rank : index + 1;
  return { puzzles, teams: ranked, firstSolves: [...firstSolves.values()] };
}

/** @param frozenAt null for the true standings */
export async function loadStandings(db: Database, contest: Contest, frozenAt: number | null): Promise<Standings> {
  const { id, frozen_puzzles } = contest;
  const [puzzles, teams, changes] = await Promise.all([
    frozenAt !== null && frozen_puzzles ? frozen_puzzles : puzzlesOf(db, id),
    activeTeamsOf(db, id),
    scoreChanges(db, id, frozenAt),
  ]);
  return { ...rank(contest, puzzles, teams, changes), frozenAt };
}

/** Call this before a contest's puzzles change, so that a frozen board goes on showing them as they were. */
export async function keepFrozenPuzzles(db: Database, contest: Contest, now: number): Promise<void> {
  if (frozenSince(contest, now) === null || contest.frozen_puzzles !== null) return;
  const puzzles = (await puzzlesOf(db, contest.id)).map(
    ({ id, title, points }): BoardPuzzle => ({ id, title, points }),
  );
  await updateContest(db, contest.id, { frozen_puzzles: JSON.stringify(puzzles) });
}
