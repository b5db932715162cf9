import { ProblemError } from '../common/problem.js';
import type { Duty } from '../contests/channel-updates.js';
import { builtInPuzzles } from '../package/library.js';
import { isRound, playersOf } from '../store/challenges.js';
import { announcedKeys, findContest, markAnnounced } from '../store/contests.js';
import { digest } from '../store/ids.js';
import { retryFailedPosts } from '../store/posting.js';
import { dueRecordPosts, moveRecordPost, noteRecordPosted } from '../store/record-posts.js';
import {
  activeRepeats,
  advanceRepeat,
  deleteRepeat,
  dueRepeats,
  findRepeat,
  lockRepeat,
  type Repeat,
} from '../store/repeats.js';
import type { Database } from '../store/schema.js';
import { type ChallengeServices, postNewRound } from './posts.js';
import { openRound, planRound, runningIn } from './rounds.js';
import { nextTime } from './schedule.js';

export const PAUSE_AFTER = 3;
/** A round that starts late, as after an outage, takes the next one's place too rather than be shorter than this. */
const SHORTEST_ROUND_MS = 60 * 60_000;

/** Starts the one round that is due, however many were missed, or pauses. A round that cannot be posted stays due. */
async function startDueRound(services: ChallengeServices, repeat: Repeat, dueAt: number, now: number): Promise<void> {
  const { db, job, announcer } = services;
  const { id, guild_id: guildId, channel_id: channelId, setup, schedule, last_round_id } = repeat;
  if (await runningIn(db, guildId, channelId)) return;
  announcer.checkChannel(channelId);

  const last = last_round_id === null ? undefined : await findContest(db, last_round_id);
  // Nobody is to blame for not playing in a channel that was closed.
  const wasClosed = Boolean(repeat.post_failure ?? last?.post_failure);
  const untried = last && !wasClosed && (await playersOf(db, last.id)).length === 0 ? repeat.untried + 1 : 0;
  if (untried >= PAUSE_AFTER) {
    // It stays due, so that a crash cannot lose the notice.
    await advanceRepeat(db, repeat, { next_at: null, due_at: now });
    return;
  }

  const plan = await planRound(db, job, { guildId, channelId, challenge: { ...setup, repeatId: id } });
  // A round that an organiser has asked for is due at no time of the schedule, and moves none.
  const isScheduled = nextTime(schedule, dueAt - 1) === dueAt;
  const advanced = { ...repeat, next_at: nextTime(schedule, now + (isScheduled ? SHORTEST_ROUND_MS : 0)) };
  const endsAt = Math.min(advanced.next_at, now + (setup.minutes ?? Number.POSITIVE_INFINITY) * 60_000);
  const round = await db.transaction().execute(async (trx) => {
    if (!(await advanceRepeat(trx, repeat, { next_at: advanced.next_at, untried }))) return undefined;
    const opened = await openRound(trx, plan, endsAt, null);
    await advanceRepeat(trx, advanced, { last_round_id: opened.id });
    return opened;
  });
  const failure = round && (await postNewRound(services, round));
  if (failure && failure.kind !== 'passing') {
    await advanceRepeat(db, advanced, { next_at: repeat.next_at, last_round_id });
    throw failure;
  }
  // The last round's result may have been given up while the channel was closed.
  if (wasClosed && !failure) await retryFailedPosts(db, guildId, channelId);
}

async function postPauseIfDue({ db, announcer }: ChallengeServices, repeatId: string): Promise<void> {
  const repeat = await findRepeat(db, 'id', repeatId);
  const last =
    repeat?.next_at === null && repeat.last_round_id ? await findContest(db, repeat.last_round_id) : undefined;
  if (!repeat || !isRound(last) || (await announcedKeys(db, last.id)).includes('pause')) return;
  announcer.checkChannel(repeat.channel_id);
  await announcer.postPause(repeat, last, digest(last.id, 'pause'));
  await markAnnounced(db, last.id, 'pause');
}

/** Gives the server's records that a repeating challenge cannot post to another of the server's, if one can. */
async function passOnRecords(db: Database, from: Repeat): Promise<void> {
  const to = (await activeRepeats(db, from.guild_id)).find(({ id, post_failure }) => id !== from.id && !post_failure);
  const posts = (await dueRecordPosts(db, from.id)).filter(({ board }) =>
    builtInPuzzles().some(({ id }) => id === board),
  );
  if (!to || posts.length === 0) return;
  await db.transaction().execute(async (trx) => {
    if (await lockRepeat(trx, to.id)) for (const { id } of posts) await moveRecordPost(trx, id, to.id);
  });
}

/** A repeating challenge owes its channel the next round, the notice of a pause, and broken records. */
export function repeatDuty(services: ChallengeServices): Duty<Repeat> {
  const { db, timing, announcer } = services;
  const startedAt = Date.now();
  return {
    // After a restart, the time that the bot was away does not count as waiting.
    due: dueRepeats((now) => (now - timing.resultWaitMs < startedAt ? 0 : now - timing.resultWaitMs)),
    async post(repeat, now) {
      if (repeat.next_at !== null && repeat.next_at <= now) {
        await startDueRound(services, repeat, repeat.next_at, now).catch((error: unknown) => {
          // The round waits if somebody started one at that very moment, or if all its puzzles are in play elsewhere.
          if (!(error instanceof ProblemError)) throw error;
        });
      }
      await postPauseIfDue(services, repeat.id);
      for (const post of await dueRecordPosts(db, repeat.id)) {
        announcer.checkChannel(repeat.channel_id);
        await noteRecordPosted(db, post, await announcer.showRecord(repeat, post));
      }
      return null;
    },
    async afterFailure(repeat, { kind }, now) {
      if (kind === 'closed' || kind === 'deleted') await passOnRecords(db, repeat);
      if (kind === 'deleted') await deleteRepeat(db, repeat.id);
      return now;
    },
  };
}
