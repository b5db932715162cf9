import { LRUCache } from 'lru-cache';
import type { BoardPuzzle } from '../formats/puzzle.js';
import { QueuesByKey } from '../queues.js';
import { scoreChanges, teamsScoredSince } from '../store/boards.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { type Contest, findContest, updateContest } from '../store/contests.js';
import { letOthersRun } from '../store/event-loop.js';
import { teamsInPieces } from '../store/pieces.js';
import type { Database } from '../store/schema.js';
import { activeTeamsOf, type Team } from '../store/teams.js';
import { frozenSince, rejectDeleted } from './phase.js';
import { type Ranking, rank, type Tally, tally } from './ranking.js';

// Standings are kept with the version of the contest that they were worked out for. Every change raises the version,
// whichever process makes it, and a stored score notes the version that it came with. So an asker reads the contest's
// row and, only if that has moved on, the scores of the teams that have had a verdict since.

export interface Standings extends Ranking {
  readonly frozenAt: number | null;
}

interface Known {
  readonly version: number;
  /** By team id. */
  readonly tallies: ReadonlyMap<string, Tally>;
  readonly standings: Standings;
}

const KEPT_MS = 5 * 60_000;

/** For each database, by contest and time of freeze. */
const caches = new WeakMap<Database, LRUCache<string, Known>>();
const askers = new QueuesByKey();

async function boardPuzzlesOf(db: Database, contestId: string): Promise<BoardPuzzle[]> {
  return (await puzzlesOf(db, contestId)).map(({ id, title, points }) => ({ id, title, points }));
}

function scoreAlike(some: readonly BoardPuzzle[], others: readonly BoardPuzzle[]): boolean {
  return (
    some.length === others.length &&
    some.every(({ id, points }, index) => id === others[index].id && points === others[index].points)
  );
}

async function workOut(db: Database, id: string, frozenAt: number | null, old?: Known): Promise<Known | undefined> {
  // The version is read first, so a verdict that lands during the work counts as a change next time.
  const contest = await findContest(db, id);
  if (!contest) return undefined;
  const { version, rules, frozen_puzzles } = contest;
  const puzzles = frozenAt !== null && frozen_puzzles ? frozen_puzzles : await boardPuzzlesOf(db, id);
  const teams = await activeTeamsOf(db, id);
  const tallies = new Map(old && scoreAlike(old.standings.puzzles, puzzles) ? old.tallies : []);
  for (const teamId of old ? await teamsScoredSince(db, id, old.version) : []) tallies.delete(teamId);

  for await (const teamIds of teamsInPieces(teams.filter((team) => !tallies.has(team.id)))) {
    const changes = await scoreChanges(db, id, teamIds, frozenAt);
    for (const teamId of teamIds) {
      const own = changes.filter(({ team_id }) => team_id === teamId);
      tallies.set(teamId, tally(rules, puzzles, own));
    }
  }
  // A deletion may have taken some of the scores before they were read.
  if (!(await findContest(db, id))) return undefined;
  const tallyOf = (team: Team): Tally => tallies.get(team.id) ?? tally(rules, puzzles, []);
  // A submission that was sent before the freeze may reach us after the one that made its team.
  const wasThere = (team: Team): boolean =>
    frozenAt === null || (team.created_at ?? 0) < frozenAt || tallyOf(team).exactScore > 0n;
  const ranking = rank(puzzles, teams.filter(wasThere), tallyOf);
  return { version, tallies, standings: { ...ranking, frozenAt } };
}

/**
 * The standings, with every change that was committed before the call. Undefined if the contest has been deleted. Do
 * not call it in a transaction.
 *
 * @param frozenAt null for the true standings
 */
export async function findStandings(db: Database, id: string, frozenAt: number | null): Promise<Standings | undefined> {
  const contest = await findContest(db, id);
  if (!contest) return undefined;
  const cache = caches.get(db) ?? new LRUCache<string, Known>({ ttl: KEPT_MS, ttlAutopurge: true });
  caches.set(db, cache);
  const key = `${id}:${frozenAt}`;
  return askers.add(key, async () => {
    // Askers who have queued behind one piece of work must not all go on in the same pass of the event loop.
    await letOthersRun();
    const old = cache.get(key);
    const known = old && old.version >= contest.version ? old : await workOut(db, id, frozenAt, old);
    cache.set(key, known);
    return known?.standings;
  });
}

/** {@link findStandings} for somebody who is to be told if the contest is gone. */
export async function loadStandings(db: Database, { id }: Contest, frozenAt: number | null): Promise<Standings> {
  return (await findStandings(db, id, frozenAt)) ?? rejectDeleted();
}

/** Call this before a contest's puzzles change, so that a frozen board goes on showing them as they were. */
export async function keepFrozenPuzzles(db: Database, contest: Contest, now: number): Promise<void> {
  if (frozenSince(contest, now) === null || contest.frozen_puzzles !== null) return;
  await updateContest(db, contest.id, { frozen_puzzles: JSON.stringify(await boardPuzzlesOf(db, contest.id)) });
}
