import { ProblemError, reject } from '../common/problem.js';
import { POSTING_CLAIM_MS } from '../contests/channel-updates.js';
import { makeFreshPuzzle } from '../contests/fresh.js';
import { type ContestTarget, change } from '../contests/phase.js';
import { type Challenge, ROUND_PUZZLE } from '../formats/challenge.js';
import type { Puzzle } from '../formats/puzzle.js';
import { giveLastCall, isSolo, rulesOf, SOLO_STARTS } from '../rules/rounds.js';
import { varied } from '../rules/variety.js';
import type { RunJob } from '../sandbox/guarded.js';
import {
  countRounds,
  hasHadRound,
  isRound,
  latestRoundIn,
  playersOf,
  type Round,
  roundsEndingAfter,
} from '../store/challenges.js';
import { putPuzzle } from '../store/contest-puzzles.js';
import { insertContest, updateContest } from '../store/contests.js';
import { checkNotForgotten, isErasedSince } from '../store/erasures.js';
import { findRepeat } from '../store/repeats.js';
import type { Database } from '../store/schema.js';
import { findMember } from '../store/teams.js';

export const DEFAULT_MINUTES = 10;
/** Enough to golf for a week, and it bounds what one person can store. */
const MAX_SUBMISSIONS = 200;

const MYSTERY = {
  title: 'Mystery',
  statement: 'Work out the rule from the examples, and write a program that follows it.',
  hints: undefined,
};

/** A round's puzzle, and how it is played. */
export interface Plan {
  readonly guildId: string;
  readonly channelId: string;
  readonly challenge: Challenge;
  readonly puzzle: Puzzle;
}

export class ChannelBusy extends ProblemError {
  constructor(readonly round: Round) {
    super({ code: 'channel-busy', message: `${round.name} is still on in this channel.` });
  }
}

export async function runningIn(db: Database, guildId: string, channelId: string): Promise<Round | undefined> {
  return (await roundsEndingAfter(db, guildId, Date.now())).find(({ channel_id }) => channel_id === channelId);
}

export async function planRound(
  db: Database,
  job: RunJob,
  wanted: Omit<Plan, 'puzzle'>,
  starterId?: string,
): Promise<Plan> {
  const { guildId, channelId } = wanted;
  const isFirst = starterId !== undefined && !(await hasHadRound(db, starterId));
  const challenge = varied(wanted.challenge, (await latestRoundIn(db, guildId, channelId))?.challenge, isFirst);
  const { language, difficulty, isMystery, dealtKind: kind } = challenge;
  const fresh = await makeFreshPuzzle(db, job, guildId, { language, difficulty, isMystery, kind }, 'round');
  const puzzle = { ...fresh, id: ROUND_PUZZLE, freshId: fresh.id };
  if (!rulesOf(challenge).hidesRule) return { ...wanted, challenge, puzzle };
  const secret = { title: puzzle.title, statement: puzzle.statement, hints: puzzle.hints };
  return { ...wanted, challenge: { ...challenge, secret }, puzzle: { ...puzzle, ...MYSTERY } };
}

/**
 * Stores a round that starts now, claimed for the caller to post. Call it in a transaction.
 *
 * @throws {ChannelBusy}
 */
export async function openRound(trx: Database, plan: Plan, endsAt: number, startedBy: string | null): Promise<Round> {
  const { guildId, channelId, challenge, puzzle } = plan;
  // The number is read before the channel is checked. So of two that start at once, one finds either of them taken.
  const count = (await countRounds(trx, guildId)) + 1;
  const running = await runningIn(trx, guildId, channelId);
  if (running) throw new ChannelBusy(running);
  const contest = await insertContest(trx, {
    guild_id: guildId,
    number: -count,
    channel_id: channelId,
    name: `Challenge ${count}`,
    team_size: 1,
    rules: 'contest',
    max_submissions: MAX_SUBMISSIONS,
  });
  if (!contest) return openRound(trx, plan, endsAt, startedBy);
  await putPuzzle(trx, contest.id, puzzle);
  const now = Date.now();
  const begun = {
    starts_at: now,
    ends_at: endsAt,
    started_by: startedBy,
    due_at: 0,
    claimed_until: now + POSTING_CLAIM_MS,
  };
  await updateContest(trx, contest.id, { ...begun, challenge: JSON.stringify(challenge) });
  return { ...contest, ...begun, challenge };
}

/**
 * When a person who has been starting solo rounds may start another. Undefined if they may now. /forget must be no way
 * round the limit, so a round that has lost its starter counts for whoever has just used that.
 */
export async function nextStartAllowed(
  db: Database,
  guildId: string,
  userId: string,
  now: number,
): Promise<number | undefined> {
  const since = now - SOLO_STARTS.withinMs;
  const hasForgotten = await isErasedSince(db, userId, since);
  const starts: number[] = [];
  for (const round of await roundsEndingAfter(db, guildId, since)) {
    const isTheirs = round.started_by === null ? hasForgotten : round.started_by === userId;
    if (isTheirs && round.starts_at > since && isSolo(round, await playersOf(db, round.id)))
      starts.push(round.starts_at);
  }
  const oldest = starts.sort((a, b) => a - b).at(-SOLO_STARTS.count);
  return oldest && oldest + SOLO_STARTS.withinMs;
}

/** @throws {ChannelBusy} */
export async function startRound(
  db: Database,
  job: RunJob,
  wanted: Omit<Plan, 'puzzle'>,
  { userId, arrivedAt }: { readonly userId: string; readonly arrivedAt: number },
): Promise<Round> {
  const running = await runningIn(db, wanted.guildId, wanted.channelId);
  if (running) throw new ChannelBusy(running);
  // A repeating challenge that is due goes first, or one round after another could keep it waiting for ever.
  const repeat = await findRepeat(db, 'channel_id', wanted.channelId);
  if (repeat?.next_at && repeat.next_at <= arrivedAt && repeat.post_failure === null)
    reject('repeat-due', "This channel's repeating challenge is just about to start.");
  const plan = await planRound(db, job, wanted, userId);
  return db.transaction().execute(async (trx) => {
    await checkNotForgotten(trx, userId, arrivedAt);
    return openRound(trx, plan, Date.now() + (wanted.challenge.minutes ?? DEFAULT_MINUTES) * 60_000, userId);
  });
}

/** Brings a running round's end forward. */
export function endRound(target: ContestTarget, at = target.now): Promise<void> {
  return change(target, ['running'], async (trx, { id, ends_at }) => {
    await updateContest(trx, id, { ends_at: Math.min(at, ends_at ?? at) });
  });
}

/** Ends a round for somebody who may. Returns whether it gets a last call first, as somebody else is playing. */
export function askToEnd(target: ContestTarget, userId: string): Promise<boolean> {
  return change(target, ['running'], async (trx, round) => {
    const own = await findMember(trx, round.id, userId);
    const hasOthers = (await playersOf(trx, round.id)).some(({ id }) => id !== own?.team_id);
    if (hasOthers && isRound(round)) await giveLastCall(trx, round, 'ended');
    else await updateContest(trx, round.id, { ends_at: target.now });
    return hasOthers;
  });
}
