import { reject } from '../common/problem.js';
import { counted } from '../common/words.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { type Contest, type ContestChanges, contestsOf, insertContest, updateContest } from '../store/contests.js';
import { addNotice } from '../store/notices.js';
import { inPieces } from '../store/pieces.js';
import type { Database } from '../store/schema.js';
import { freezeShares } from '../store/submissions.js';
import { membersOf, noteExtraTime, shiftExtraTime } from '../store/teams.js';
import { cleanName, cleanText } from './names.js';
import { ANY_PHASE, BEFORE_END, type ContestTarget, change, frozenSince, isTimeUp, type Phase } from './phase.js';

export const MAX_CONTEST_NAME = 60;
export const DEFAULT_MAX_SUBMISSIONS = 50;

interface NewContest {
  readonly guildId: string;
  readonly channelId: string;
  readonly name: string;
  readonly teamSize: number;
  readonly maxSubmissions?: number;
  /** Only people with this role may play. The server's own id stands for @everyone. */
  readonly roleId?: string;
}

function roleOrNone(roleId: string | undefined, guildId: string): string | null {
  return roleId === undefined || roleId === guildId ? null : roleId;
}

/** A team's extra time does not keep the next contest out of the channel. */
export function holderOf(all: readonly Contest[], channelId: string, now: number): Contest | undefined {
  return all.find((contest) => contest.channel_id === channelId && !isTimeUp(contest, now));
}

async function checkChannelIsFree(db: Database, guildId: string, channelId: string, now: number): Promise<Contest[]> {
  const all = await contestsOf(db, guildId);
  const holder = holderOf(all, channelId, now);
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
    role_id: roleOrNone(wanted.roleId, guildId),
  });
  // Somebody has just taken that number, perhaps for this channel.
  return created ?? createContest(db, wanted, now);
}

export function edit(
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
  { teamSize, channelId, maxSubmissions, roleId }: Partial<NewContest>,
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
      role_id: roleId === undefined ? contest.role_id : roleOrNone(roleId, contest.guild_id),
    };
    if (!channelId || channelId === contest.channel_id) return changes;
    await checkChannelIsFree(trx, contest.guild_id, channelId, target.now);
    const unposted = { board_message_id: null, board_digest: null, claimed_until: 0 };
    return {
      ...changes,
      ...unposted,
      post_failure: null,
      failure_count: 0,
      is_channel_deleted: 0,
      channel_id: channelId,
    };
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
  return edit(target, ['draft', 'scheduled'], async (trx, { id, freeze_ms, ends_at, extra_until }) => {
    if ((await puzzlesOf(trx, id)).length === 0)
      reject('no-puzzles', 'The contest has no puzzles yet.', { hint: 'Use /contest add or /contest upload.' });
    checkFreeze(freezeMs ?? freeze_ms, durationMs);
    if (startsAt > target.now) await addNotice(trx, id, { kind: 'scheduled' }, target.now);
    if (ends_at !== null && extra_until !== null) {
      await shiftExtraTime(trx, id, startsAt + durationMs - ends_at);
      await noteExtraTime(trx, id);
    }
    return { starts_at: startsAt, ends_at: startsAt + durationMs, freeze_ms: freezeMs ?? freeze_ms };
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
