import { reject } from '../common/problem.js';
import { counted } from '../common/words.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { type Contest, type ContestChanges, contestsOf, insertContest, updateContest } from '../store/contests.js';
import { addNotice } from '../store/notices.js';
import { inPieces } from '../store/pieces.js';
import type { Database } from '../store/schema.js';
import { countAwaitingVerdict, freezeShares } from '../store/submissions.js';
import { membersOf } from '../store/teams.js';
import { cleanName, cleanText } from './names.js';
import { ANY_PHASE, BEFORE_END, type ContestTarget, change, frozenSince, type Phase, phaseOf } from './phase.js';
import { loadStandings } from './standings.js';

export const MAX_CONTEST_NAME = 60;
export const DEFAULT_MAX_SUBMISSIONS = 50;

interface NewContest {
  readonly guildId: string;
  readonly channelId: string;
  readonly name: string;
  readonly teamSize: number;
  readonly maxSubmissions?: number;
}

async function checkChannelIsFree(db: Database, guildId: string, channelId: string, now: number): Promise<Contest[]> {
  const all = await contestsOf(db, guildId);
  const holder = all.find((contest) => contest.channel_id === channelId && phaseOf(contest, now) !== 'ended');
  if (!holder) return all;
  const hint = 'Use another channel, finish that one with /contest end, or discard it with /contest delete.';
  return reject('contest-exists', `That channel already has a contest, ${holder.name}.`, { hint });
}

export async function createContest(db: Database, wanted: NewContest, now: number): Promise<Contest> {
  const { guildId, channelId, name, teamSize, maxSubmissions = DEFAULT_MAX_SUBMISSIONS } = wanted;
  const [newest] = await checkChannelIsFree(db, guildId, channelId, now);
  const created = await insertContest(db, {
    guild_id: guildId,
    number: (newest?.number ?? 0) + 1,
    channel_id: channelId,
    name: cleanName(name, 'contest', MAX_CONTEST_NAME),
    team_size: teamSize,
    rules: 'contest',
    max_submissions: maxSubmissions,
  });
  // Somebody has just taken that number, perhaps for this channel.
  return created ?? createContest(db, wanted, now);
}

function edit(
  target: ContestTarget,
  phases: readonly Phase[],
  changes: (trx: Database, contest: Contest) => Promise<ContestChanges>,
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
    const changes = {
      team_size: teamSize ?? contest.team_size,
      max_submissions: maxSubmissions ?? contest.max_submissions,
    };
    if (!channelId || channelId === contest.channel_id) return changes;
    await checkChannelIsFree(trx, contest.guild_id, channelId, target.now);
    const unposted = { board_message_id: null, board_digest: null, post_failure: null, claimed_until: 0 };
    return { ...changes, ...unposted, channel_id: channelId };
  });
}

function checkFreeze(freezeMs: number | null, durationMs: number): void {
  if (freezeMs !== null && freezeMs >= durationMs)
    reject(
      'bad-freeze',
      `A freeze of ${counted(freezeMs / 60_000, 'minute')} would cover the whole contest. Make it shorter.`,
    );
}

/** @param freezeMs how long before the end the board freezes */
export function schedule(
  target: ContestTarget,
  startsAt: number,
  durationMs: number,
  freezeMs?: number,
): Promise<Contest> {
  return edit(target, ['draft', 'scheduled'], async (trx, { id, freeze_ms }) => {
    if ((await puzzlesOf(trx, id)).length === 0)
      reject('no-puzzles', 'The contest has no puzzles yet.', { hint: 'Use /contest add or /contest upload.' });
    checkFreeze(freezeMs ?? freeze_ms, durationMs);
    if (startsAt > target.now) await addNotice(trx, id, { kind: 'scheduled' }, target.now);
    return { starts_at: startsAt, ends_at: startsAt + durationMs, freeze_ms: freezeMs ?? freeze_ms };
  });
}

/** A freeze that has begun stays, and one that is to come moves with the end. */
export function extend(target: ContestTarget, byMs: number): Promise<Contest> {
  return edit(target, ['scheduled', 'running'], async (trx, contest) => {
    await addNotice(trx, contest.id, { kind: 'extended', byMs }, target.now);
    return { ends_at: (contest.ends_at ?? 0) + byMs, frozen_at: frozenSince(contest, target.now) };
  });
}

/** Freezes the board now or, if that is still to come, `freezeMs` before the end. */
export async function freeze(target: ContestTarget, freezeMs?: number): Promise<Contest> {
  const phases: readonly Phase[] = freezeMs === undefined ? ['running'] : BEFORE_END;
  // A live board does not show the frozen shares, so they can be put right in pieces before it freezes.
  await inPieces(() =>
    change(target, phases, async (trx, contest) =>
      frozenSince(contest, target.now) === null ? freezeShares(trx, contest) : 0,
    ),
  );
  return edit(target, phases, async (_, contest) => {
    const { starts_at, ends_at } = contest;
    if (frozenSince(contest, target.now) !== null) return { frozen_at: frozenSince(contest, target.now) };
    if (freezeMs === undefined) return { frozen_at: target.now };
    if (starts_at === null || ends_at === null) return { freeze_ms: freezeMs };
    checkFreeze(freezeMs, ends_at - starts_at);
    return ends_at - freezeMs > target.now ? { freeze_ms: freezeMs } : { frozen_at: target.now };
  });
}

/** Also calls off a freeze that is to come. */
export function unfreeze(target: ContestTarget): Promise<Contest> {
  return edit(target, BEFORE_END, async () => ({ frozen_at: null, freeze_ms: null, frozen_puzzles: null }));
}

export function announce(target: ContestTarget, text: string): Promise<void> {
  return change(target, ANY_PHASE, (trx, { id }) =>
    addNotice(trx, id, { kind: 'text', text: cleanText(text) }, target.now),
  );
}

/** Has the leading solutions of each puzzle posted, and returns how many puzzles have any. */
export async function publishSolutions(target: ContestTarget): Promise<number> {
  const checkMayPublish = async (trx: Database, contest: Contest): Promise<Contest> => {
    if (phaseOf(contest, target.now) !== 'ended')
      reject('wrong-phase', 'Solutions can be published once the contest has ended.');
    if (contest.published_at !== null) reject('published', 'The solutions are published already.');
    if ((await countAwaitingVerdict(trx, contest.id)) > 0)
      reject('pending', 'Some submissions are still being judged. Try again in a moment.');
    return contest;
  };
  // The standings may take many turns, which is too long to hold the lock.
  const { firstSolves, puzzles } = await loadStandings(
    target.db,
    await change(target, ANY_PHASE, checkMayPublish),
    null,
  );
  const solved = puzzles.filter((puzzle) => firstSolves.some((solve) => solve.puzzle === puzzle));
  if (solved.length === 0) reject('no-solutions', 'Nobody solved a puzzle, so there is nothing to publish.');
  return change(target, ANY_PHASE, async (trx, contest) => {
    const { id } = await checkMayPublish(trx, contest);
    for (const puzzle of solved) await addNotice(trx, id, { kind: 'solutions', puzzleId: puzzle.id }, target.now);
    await updateContest(trx, id, { published_at: target.now });
    return solved.length;
  });
}

export function endNow(target: ContestTarget): Promise<Contest> {
  return edit(target, ['running'], async () => ({ ends_at: target.now }));
}
