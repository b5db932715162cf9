import { reject } from '../common/problem.js';
import { idsOf, listed } from '../common/words.js';
import type { Puzzle } from '../formats/puzzle.js';
import { roundsEndingAfter } from '../store/challenges.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { type Contest, contestsOf, findContest, updateContest } from '../store/contests.js';
import { addNotice, noticesOf, type StoredNotice } from '../store/notices.js';
import type { Database } from '../store/schema.js';
import { countAwaitingVerdict } from '../store/submissions.js';
import { type Holding, holdingsIn, stillInUse } from './holders.js';
import { ANY_PHASE, type ContestTarget, change, phaseOf, rejectDeleted } from './phase.js';
import { loadStandings } from './standings.js';

/** Reopening a contest calls off the solutions that were to be posted before. */
export function isCalledOff({ published_at }: Contest, { notice, made_at }: StoredNotice): boolean {
  return notice.kind === 'solutions' && (published_at === null || made_at < published_at);
}

/** The ids of the puzzles whose solutions have been published since the contest last ended. */
export async function publishedIn(db: Database, contest: Contest): Promise<string[]> {
  const standing = (await noticesOf(db, contest.id)).filter((one) => !isCalledOff(contest, one));
  return standing.flatMap(({ notice }) => (notice.kind === 'solutions' ? notice.puzzleId : []));
}

/** The puzzles that have been solved and whose solutions are not published. */
export async function unpublished(db: Database, contest: Contest): Promise<Puzzle[]> {
  const solved = idsOf((await loadStandings(db, contest, null)).firstSolves.map(({ puzzle }) => puzzle));
  const published = await publishedIn(db, contest);
  return (await puzzlesOf(db, contest.id)).filter(({ id }) => solved.includes(id) && !published.includes(id));
}

export interface Publication {
  readonly ready: readonly Puzzle[];
  /** Those that another contest's players have yet to solve, and which therefore wait. */
  readonly inUse: readonly Holding[];
}

async function checkMayPublish(db: Database, contest: Contest, now: number): Promise<void> {
  if (phaseOf(contest, now) !== 'ended')
    reject('wrong-phase', 'Solutions can be published once the contest has ended.');
  if ((await countAwaitingVerdict(db, contest.id)) > 0)
    reject('pending', 'Some submissions are still being judged. Try again in a moment.');
}

/** @throws {ProblemError} if there is nothing to publish now */
export async function planPublication(db: Database, contest: Contest, now: number): Promise<Publication> {
  await checkMayPublish(db, contest, now);
  const left = await unpublished(db, contest);
  if (left.length === 0 && contest.published_at !== null) reject('published', 'The solutions are published already.');
  if (left.length === 0) reject('no-solutions', 'Nobody solved a puzzle, so there is nothing to publish.');
  const inUse = await stillInUse(db, contest.guild_id, left, now);
  const ready = left.filter((puzzle) => !inUse.some(({ of }) => of === puzzle));
  if (ready.length === 0) {
    reject('in-play', `The solutions have to wait, as the same puzzles are in ${holdersOf(inUse)}.`, {
      hint: 'Publish them when that has ended, or drop the puzzles from it.',
    });
  }
  return { ready, inUse };
}

export function holdersOf(holdings: readonly Holding[]): string {
  return listed([...new Set(holdings.map(({ contest }) => contest.name))].slice(0, 5));
}

/** Has the leading solutions posted, for each puzzle that has any and that no unfinished contest holds. */
export async function publishSolutions(target: ContestTarget): Promise<Publication> {
  const { db, now } = target;
  // The standings may take many pieces of work, which is too long to hold the lock.
  const plan = await planPublication(db, (await findContest(db, target.contestId)) ?? rejectDeleted(), now);
  return change(target, ANY_PHASE, async (trx, contest) => {
    await checkMayPublish(trx, contest, now);
    const published = await publishedIn(trx, contest);
    const ready = plan.ready.filter(({ id }) => !published.includes(id));
    if (ready.length === 0) reject('published', 'The solutions are published already.');
    const at = Math.max(now, contest.published_at ?? now);
    for (const { id } of ready) await addNotice(trx, contest.id, { kind: 'solutions', puzzleId: id }, at);
    await updateContest(trx, contest.id, { published_at: contest.published_at ?? at });
    return { ...plan, ready };
  });
}

/** A server may have thousands of rounds, so older ones are not searched. */
const ROUNDS_SEARCHED_MS = 90 * 24 * 60 * 60_000;

/** Another language changes a fresh puzzle's reference, and another kind its statement. */
function isSolvedAlike(one: Puzzle, other: Puzzle): boolean {
  const hasSameReference = one.reference !== undefined && one.reference.source === other.reference?.source;
  return hasSameReference || one.statement === other.statement;
}

/** The recent rounds that have ended with any of these very puzzles, constants and all, and so shown a solution. */
export async function shownInRounds(db: Database, guildId: string, puzzles: readonly Puzzle[]): Promise<Holding[]> {
  const now = Date.now();
  const ended = (await roundsEndingAfter(db, guildId, now - ROUNDS_SEARCHED_MS)).filter(
    ({ ends_at }) => ends_at <= now,
  );
  return holdingsIn(db, ended, puzzles, isSolvedAlike);
}

/** Where the server's other contests, or its rounds, have published solutions to any of these puzzles. */
export async function publishedElsewhere(
  db: Database,
  contest: Contest,
  puzzles: readonly Puzzle[],
): Promise<Holding[]> {
  const others = (await contestsOf(db, contest.guild_id)).filter(
    ({ id, published_at, reopenings }) => id !== contest.id && (published_at !== null || reopenings > 0),
  );
  const found = await shownInRounds(db, contest.guild_id, puzzles);
  for (const holding of await holdingsIn(db, others, puzzles)) {
    const notices = await noticesOf(db, holding.contest.id);
    if (notices.some(({ notice }) => notice.kind === 'solutions' && notice.puzzleId === holding.puzzle.id))
      found.push(holding);
  }
  return found;
}
