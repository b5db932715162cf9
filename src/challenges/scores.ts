import { DateTime } from 'luxon';
import { builtInPuzzles } from '../package/library.js';
import { QueuesByKey } from '../queues.js';
import { challengeTotals } from '../store/challenges.js';
import { letOthersRun } from '../store/event-loop.js';
import type { Database } from '../store/schema.js';
import { type HeldRecord, roundRecordsOf, type SizeReached, sizesReached } from '../store/solutions.js';

// A server's board counts each built-in puzzle once, when it is first solved there, and each challenge when it ends.
// Contests are left out: their organisers choose the points, and their boards may be frozen.

export interface Score {
  readonly userId: string;
  /** Equal points share a rank. */
  readonly rank: number;
  readonly points: number;
  readonly puzzles: number;
  readonly challenges: number;
  readonly wins: number;
}

export interface ServerScores {
  /** The start of the month, in UTC. */
  readonly monthStart: number;
  /** Both boards have the best first. */
  readonly month: readonly Score[];
  readonly allTime: readonly Score[];
  /** The records of the built-in puzzles. */
  readonly records: readonly (SizeReached & HeldRecord)[];
}

interface FirstSolve {
  readonly userId: string;
  readonly points: number;
  readonly at: number;
}

async function scoresSince(
  db: Database,
  scope: string,
  solves: readonly FirstSolve[],
  since: number,
): Promise<Score[]> {
  await letOthersRun();
  const totals = new Map(
    (await challengeTotals(db, scope, since)).map(({ user_id: userId, points, solved, won }) => [
      userId,
      { userId, rank: 0, points, puzzles: 0, challenges: solved, wins: won },
    ]),
  );
  for (const { userId, points } of solves.filter(({ at }) => at >= since)) {
    const own = totals.get(userId) ?? { userId, rank: 0, points: 0, puzzles: 0, challenges: 0, wins: 0 };
    totals.set(userId, { ...own, points: own.points + points, puzzles: own.puzzles + 1 });
  }
  const ranked = [...totals.values()].sort((a, b) => b.points - a.points || b.wins - a.wins);
  for (const [index, score] of ranked.entries())
    score.rank = score.points === ranked[index - 1]?.points ? ranked[index - 1].rank : index + 1;
  return ranked;
}

async function workOut(db: Database, scope: string, now: number): Promise<ServerScores> {
  const solves: FirstSolve[] = [];
  const records: ServerScores['records'][number][] = [];
  for (const puzzle of builtInPuzzles()) {
    await letOthersRun();
    const [firstAt, languages] = [new Map<string, number>(), new Set<string>()];
    for (const reached of await sizesReached(db, { scope, contest_id: null, puzzle_id: puzzle.id })) {
      const { user_id, language, at } = reached;
      firstAt.set(user_id, Math.min(at, firstAt.get(user_id) ?? at));
      if (!languages.has(language)) records.push({ ...reached, name: puzzle.title });
      languages.add(language);
    }
    for (const [userId, at] of firstAt) solves.push({ userId, at, points: puzzle.points });
  }
  const monthStart = DateTime.fromMillis(now, { zone: 'utc' }).startOf('month').toMillis();
  return {
    monthStart,
    month: await scoresSince(db, scope, solves, monthStart),
    allTime: await scoresSince(db, scope, solves, 0),
    records,
  };
}

/** The records that a person holds in a server, the newest first. */
export async function recordsOf(
  db: Database,
  guildId: string,
  { records }: ServerScores,
  userId: string,
): Promise<HeldRecord[]> {
  const ofPuzzles = records.filter(({ user_id }) => user_id === userId);
  return [...ofPuzzles, ...(await roundRecordsOf(db, guildId, userId))].sort((a, b) => b.at - a.at);
}

const queues = new QueuesByKey();
/** By scope: the work that is queued and has not begun. */
const waiting = new Map<string, Promise<ServerScores>>();

/**
 * All who ask while the scores are being worked out share the next go, which has every solve from before they asked.
 *
 * @param scope a server's id, or a person's own scope outside servers
 */
export function scoresIn(db: Database, scope: string): Promise<ServerScores> {
  const scores =
    waiting.get(scope) ??
    queues.add(scope, async () => {
      await letOthersRun();
      waiting.delete(scope);
      return workOut(db, scope, Date.now());
    });
  waiting.set(scope, scores);
  return scores;
}
