import type { Schedule, Setup } from '../records/challenge.js';
import type { RunJob } from '../sandbox/guarded.js';
import { markDue } from '../store/challenges.js';
import { findContest, lockContest } from '../store/contests.js';
import { advanceRepeat, deleteRepeat, putRepeat, type Repeat } from '../store/repeats.js';
import type { Database } from '../store/schema.js';
import { teamsOf } from '../store/teams.js';
import { endRound, openRound, planRound, runningIn } from './rounds.js';
import { nextTime } from './schedule.js';

export const PAUSE_AFTER = 3;
/** A round that starts late, as after an outage, takes the next one's place too rather than be shorter than this. */
const SHORTEST_ROUND_MS = 60 * 60_000;

/** Has a channel's challenge repeat. One that repeats there already is changed. */
export async function setRepeat(
  db: Database,
  { guildId, channelId }: { readonly guildId: string; readonly channelId: string },
  setup: Setup,
  schedule: Schedule,
  now: number,
): Promise<Repeat> {
  const nextAt = nextTime(schedule, now);
  const running = await runningIn(db, guildId, channelId);
  // A week's round must not hold up the first of a daily challenge that follows it.
  if (running?.challenge.repeatId) await endRound({ db, contestId: running.id, now: running.starts_at }, nextAt);
  return putRepeat(db, { guild_id: guildId, channel_id: channelId, made_at: now, next_at: nextAt }, setup, schedule);
}

/** A round that is running goes on to its end. */
export async function stopRepeat(db: Database, { id, last_round_id }: Repeat): Promise<void> {
  await deleteRepeat(db, id);
  if (last_round_id) await markDue(db, last_round_id);
}

/** Has a round start at once, which also ends a pause. */
export async function startRepeatNow(db: Database, repeat: Repeat, now: number): Promise<void> {
  await advanceRepeat(db, repeat, { next_at: now, untried: 0, last_round_id: null });
}

/** Starts the one round that is due, however many were missed, or pauses. Any number of processes may try at once. */
export async function startDueRound(db: Database, job: RunJob, repeat: Repeat, now: number): Promise<void> {
  const { id, guild_id: guildId, channel_id: channelId, setup, schedule, last_round_id } = repeat;
  const last = last_round_id === null ? undefined : await findContest(db, last_round_id);
  const isResultToCome = last !== undefined && last.due_at !== null && last.post_failure === null;
  if (isResultToCome || (await runningIn(db, guildId, channelId))) return;

  const untried = last && (await teamsOf(db, last.id)).length === 0 ? repeat.untried + 1 : 0;
  if (last && untried >= PAUSE_AFTER) {
    // Under the round's lock, so that a pause is never stored without its notice becoming due.
    await lockContest(db, last.id, (trx) => advanceRepeat(trx, repeat, { next_at: null }));
    return;
  }
  const plan = await planRound(db, job, { guildId, channelId, challenge: { ...setup, repeatId: id } });
  const nextAt = nextTime(schedule, now + SHORTEST_ROUND_MS);
  const endsAt = setup.minutes === undefined ? nextAt : Math.min(nextAt, now + setup.minutes * 60_000);
  await db.transaction().execute(async (trx) => {
    if (!(await advanceRepeat(trx, repeat, { next_at: nextAt, untried }))) return;
    const round = await openRound(trx, plan, endsAt, null);
    await advanceRepeat(trx, { ...repeat, next_at: nextAt }, { last_round_id: round.id });
  });
}
