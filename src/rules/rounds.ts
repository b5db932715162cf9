import type { Challenge, Goal } from '../formats/challenge.js';
import type { Puzzle } from '../formats/puzzle.js';
import {
  bestSolves,
  countSoloThatDay,
  type Measure,
  type Player,
  playersOf,
  type Round,
  type RoundResult,
  type Solve,
} from '../store/challenges.js';
import { updateContest } from '../store/contests.js';
import type { Database } from '../store/schema.js';

// A *round* is one game of a challenge. Its *players* are those who have tapped Solve, and may each be on a *side*.

/** How long a round goes on after its last call. */
export const LAST_CALL_MS = 60_000;
/** Of the rounds that were started by hand and that a person played alone, this many earn points in a day, by UTC. */
export const SOLO_ROUNDS_A_DAY = 3;
/** One person may start this many rounds in this time, not counting those to which two or more have submitted. */
export const SOLO_STARTS = { count: 5, withinMs: 10 * 60_000 };

/** A channel has one round at a time, so only an organiser may take it up for longer. */
export const MAX_OPEN_MINUTES = 120;

/** All that differs between kinds of round. */
export interface RoundRules {
  /** What solutions are ranked by, the lowest first. */
  readonly measure: Measure;
  /** Whether equal solutions share a place. Otherwise the earlier goes first. */
  readonly sharesTies: boolean;
  /** Whether nobody can better their place once they have solved it. */
  readonly isRace: boolean;
  /** Whether the puzzle's title, statement and hints are kept back until the end. */
  readonly hidesRule: boolean;
  /** Whether {@link SOLO_ROUNDS_A_DAY} applies. */
  readonly limitsSoloPoints: boolean;
  /** Whether the runs of onlookers in its channel are private too. */
  readonly hidesOnlookersRuns: boolean;
}

const MEASURES: Readonly<Record<Goal, Measure>> = { first: 'arrived_at', smallest: 'size', fastest: 'steps' };

export function rulesOf({ goal, isMystery, repeatId, minutes }: Challenge): RoundRules {
  return {
    measure: MEASURES[goal],
    // A repeating round starts at night for some, so being early must not count.
    sharesTies: repeatId !== undefined,
    isRace: goal === 'first',
    hidesRule: isMystery,
    limitsSoloPoints: repeatId === undefined,
    // A round that lasts until the next is always on.
    hidesOnlookersRuns: minutes !== undefined,
  };
}

/** A round's puzzle with a mystery's words put back, for when the round is over. */
export function revealed(puzzle: Puzzle, challenge: Challenge | null): Puzzle {
  return challenge?.secret ? { ...puzzle, ...challenge.secret } : puzzle;
}

export interface Placed extends Solve {
  /** From 1. */
  readonly place: number;
  /** Whether it equals the solution before it, and is behind only for having come later. */
  readonly hasLostTie: boolean;
}

/** Each player's best solution, the best first. */
export async function rankingOf(db: Database, { id, challenge }: Round): Promise<Placed[]> {
  const { measure, sharesTies } = rulesOf(challenge);
  let place = 0;
  return (await bestSolves(db, id, measure)).map((solve, index, all) => {
    const isTie = solve[measure] === all[index - 1]?.[measure];
    if (!isTie || !sharesTies) place = index + 1;
    return { ...solve, place, hasLostTie: isTie && !sharesTies };
  });
}

/** Whether a round has nothing left to decide. */
export function isDecided({ challenge }: Round, players: readonly Player[], ranking: readonly Placed[]): boolean {
  return rulesOf(challenge).isRace && players.length >= 2 && ranking.length === players.length;
}

export function mayEnd({ started_by }: Round, userId: string, isOrganiser: boolean): boolean {
  return isOrganiser || started_by === userId;
}

/** Has a round end in a minute, unless it ends sooner anyway. Call it under the round's lock. */
export async function giveLastCall(trx: Database, round: Round, lastCall: Challenge['lastCall']): Promise<void> {
  const ends_at = Date.now() + LAST_CALL_MS;
  if (ends_at < round.ends_at)
    await updateContest(trx, round.id, { ends_at, challenge: JSON.stringify({ ...round.challenge, lastCall }) });
}

/**
 * The leaders and, where sides play, the others on their side who have solved it. A win needs a rival: somebody else
 * who has submitted, for another side if there are sides.
 */
function winnersOf(players: readonly Player[], ranking: readonly Placed[]): Placed[] {
  const entrants = new Set(players.filter(({ has_submitted }) => has_submitted).map(({ id, side }) => side ?? id));
  const leadingSides = ranking.filter(({ place }) => place === 1).map(({ side }) => side);
  const hasWon = ({ place, side }: Placed): boolean => place === 1 || (side !== null && leadingSides.includes(side));
  return entrants.size < 2 ? [] : ranking.filter(hasWon);
}

/** Whether a round counts towards {@link SOLO_ROUNDS_A_DAY}. */
export function isSolo({ challenge }: Round, players: readonly Player[]): boolean {
  return rulesOf(challenge).limitsSoloPoints && players.filter(({ has_submitted }) => has_submitted).length < 2;
}

/** Whether a person's solution earns no points, unless somebody else submits to the round too. */
export async function isOutOfSoloPoints(db: Database, round: Round, userId: string): Promise<boolean> {
  return (
    (await countSoloThatDay(db, round, userId)) >= SOLO_ROUNDS_A_DAY && isSolo(round, await playersOf(db, round.id))
  );
}

/** @param soloToday how many other solo rounds the solver has had today, or undefined if this round is not solo */
export function resultsOf(
  { points }: Puzzle,
  players: readonly Player[],
  ranking: readonly Placed[],
  soloToday: number | undefined,
): RoundResult[] {
  const winners = winnersOf(players, ranking);
  return ranking.map((solve) => ({
    user_id: solve.user_id,
    points: (soloToday ?? 0) < SOLO_ROUNDS_A_DAY ? points : 0,
    is_winner: Number(winners.includes(solve)),
    is_solo: Number(soloToday !== undefined),
  }));
}
