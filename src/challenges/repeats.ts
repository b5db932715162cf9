import type { Schedule, Setup } from '../formats/challenge.js';
import { markDue } from '../store/contests.js';
import { advanceRepeat, deleteRepeat, putRepeat, type Repeat } from '../store/repeats.js';
import type { Database } from '../store/schema.js';
import { endRound, runningIn } from './rounds.js';
import { nextTime } from './schedule.js';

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
  await advanceRepeat(db, repeat, { next_at: now, untried: 0, last_round_id: null, claimed_until: 0 });
}
