import { reject } from '../common/problem.js';
import { didYouMean, quoted } from '../common/words.js';
import { MAX_PUZZLES } from '../puzzles/schema.js';
import type { Puzzle } from '../records/puzzle.js';
import {
  type Contest,
  currentContest,
  deletePuzzle,
  insertContest,
  putPuzzle,
  puzzlesOf,
  updateContest,
} from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { freezeShares, markForRejudging } from '../store/submissions.js';
import { membersOf } from '../store/teams.js';
import { cleanName } from './names.js';
import { ANY_PHASE, type ContestTarget, change, type Phase, phaseOf } from './phase.js';
import { keepFrozenPuzzles } from './standings.js';

export const MAX_CONTEST_NAME = 60;
export const DEFAULT_MAX_SUBMISSIONS = 50;

interface NewContest {
  readonly guildId: string;
  readonly channelId: string;
  readonly name: string;
  readonly teamSize: number;
  readonly maxSubmissions?: number;
}

export async function createContest(
  db: Database,
  { guildId, channelId, name, teamSize, maxSubmissions = DEFAULT_MAX_SUBMISSIONS }: NewContest,
  now: number,
): Promise<Contest> {
  const previous = await currentContest(db, guildId);
  const values = {
    guild_id: guildId,
    number: (previous?.number ?? 0) + 1,
    channel_id: channelId,
    name: cleanName(name, 'contest', MAX_CONTEST_NAME),
    team_size: teamSize,
    rules: 'contest' as const,
    max_submissions: maxSubmissions,
  };
  const created = !previous || phaseOf(previous, now) === 'ended' ? await insertContest(db, values) : undefined;
  return (
    created ??
    reject(
      'contest-exists',
      'This server already has a contest.',
      undefined,
      'Finish it with /contest end, or discard it with /contest delete.',
    )
  );
}

function edit(
  target: ContestTarget,
  phases: readonly Phase[],
  changes: (trx: Database, contest: Contest) => Promise<Partial<Contest>>,
): Promise<Contest> {
  return change(
    target,
    phases,
    async (trx, contest) => (await updateContest(trx, contest.id, await changes(trx, contest))) ?? contest,
  );
}

export function changeSettings(
  target: ContestTarget,
  { teamSize, channelId, maxSubmissions }: Partial<NewContest>,
): Promise<Contest> {
  return edit(target, ANY_PHASE, async (trx, contest) => {
    const sizes = new Map<string, number>();
    for (const { team_id } of await membersOf(trx, contest.id)) sizes.set(team_id, (sizes.get(team_id) ?? 0) + 1);
    const largest = Math.max(0, ...sizes.values());
    if (teamSize !== undefined && teamSize < largest)
      reject('team-too-large', `A team already has ${largest} members. Remove some first.`);
    const moved =
      channelId && channelId !== contest.channel_id
        ? { channel_id: channelId, board_message_id: null, board_digest: null, post_failure: null, claimed_until: 0 }
        : {};
    return {
      team_size: teamSize ?? contest.team_size,
      max_submissions: maxSubmissions ?? contest.max_submissions,
      ...moved,
    };
  });
}

/** Adds puzzles. One whose id is there already mends that puzzle, and its submissions are judged again. */
export function putPuzzles(
  target: ContestTarget,
  puzzles: readonly Puzzle[],
): Promise<{ added: string[]; mended: string[]; rejudged: number }> {
  return change(target, ANY_PHASE, async (trx, contest) => {
    const present = new Map((await puzzlesOf(trx, contest.id)).map((puzzle) => [puzzle.id, JSON.stringify(puzzle)]));
    const changed = puzzles.filter((puzzle) => present.get(puzzle.id) !== JSON.stringify(puzzle));
    const added = changed.map(({ id }) => id).filter((id) => !present.has(id));
    if (added.length > 0 && phaseOf(contest, target.now) === 'ended')
      reject('wrong-phase', 'The contest has ended, so its puzzles can only be mended.');
    if (present.size + added.length > MAX_PUZZLES)
      reject('too-many-puzzles', `A contest has at most ${MAX_PUZZLES} puzzles.`);
    await keepFrozenPuzzles(trx, contest, target.now);
    let rejudged = 0;
    for (const puzzle of changed) {
      await putPuzzle(trx, contest.id, puzzle);
      rejudged += await markForRejudging(trx, contest.id, puzzle.id);
    }
    return { added, mended: changed.map(({ id }) => id).filter((id) => present.has(id)), rejudged };
  });
}

export async function requirePuzzle(db: Database, contestId: string, puzzleId: string): Promise<Puzzle> {
  const puzzles = await puzzlesOf(db, contestId);
  return (
    puzzles.find(({ id }) => id === puzzleId) ??
    reject(
      'unknown-puzzle',
      `The contest has no puzzle ${quoted(puzzleId)}.`,
      undefined,
      didYouMean(
        puzzleId,
        puzzles.map(({ id }) => id),
      ),
    )
  );
}

/** Its submissions are kept, and count again if the puzzle is added back. */
export function dropPuzzle(target: ContestTarget, puzzleId: string): Promise<void> {
  return change(target, ANY_PHASE, async (trx, contest) => {
    await requirePuzzle(trx, contest.id, puzzleId);
    if (phaseOf(contest, target.now) !== 'draft' && (await puzzlesOf(trx, contest.id)).length === 1) {
      reject('last-puzzle', 'That is the only puzzle. Add another first.');
    }
    await keepFrozenPuzzles(trx, contest, target.now);
    await deletePuzzle(trx, contest.id, puzzleId);
  });
}

export function rejudge(target: ContestTarget, puzzleId: string): Promise<number> {
  return change(target, ['running', 'ended'], async (trx, { id }) => {
    await requirePuzzle(trx, id, puzzleId);
    return markForRejudging(trx, id, puzzleId);
  });
}

export function schedule(target: ContestTarget, startsAt: number, durationMs: number): Promise<Contest> {
  return edit(target, ['draft', 'scheduled'], async (trx, { id }) => {
    if ((await puzzlesOf(trx, id)).length === 0)
      reject('no-puzzles', 'The contest has no puzzles yet.', undefined, 'Use /contest add or /contest upload.');
    return { starts_at: startsAt, ends_at: startsAt + durationMs };
  });
}

export function extend(target: ContestTarget, byMs: number): Promise<Contest> {
  return edit(target, ['scheduled', 'running'], async (_, { ends_at }) => ({ ends_at: (ends_at ?? 0) + byMs }));
}

export function setFrozen(target: ContestTarget, frozen: boolean): Promise<Contest> {
  return edit(target, ['running'], async (trx, { id, frozen_at }) => {
    if (frozen && frozen_at === null) await freezeShares(trx, id);
    return frozen ? { frozen_at: frozen_at ?? target.now } : { frozen_at: null, frozen_puzzles: null };
  });
}

export function endNow(target: ContestTarget): Promise<Contest> {
  return edit(target, ['running'], async () => ({ ends_at: target.now }));
}
