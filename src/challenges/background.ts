import type { Logger } from 'pino';
import type { Timing } from '../common/timing.js';
import { keepChannelsUpdated, type Publisher } from '../contests/channel-updates.js';
import { repeat } from '../repeat.js';
import type { RunJob } from '../sandbox/guarded.js';
import { isRound } from '../store/challenges.js';
import { claimRecordPosts, type RecordPost, releaseRecordPost } from '../store/record-posts.js';
import { dueRepeats, findRepeat } from '../store/repeats.js';
import type { Database } from '../store/schema.js';
import { postRound, type RoundAnnouncer } from './posts.js';
import { startDueRound } from './repeats.js';
import { ChannelBusy } from './rounds.js';

/** A record's post that fails, or whose process dies, is tried again after this time. */
const RECORD_CLAIM_MS = 30_000;

interface Dependencies {
  readonly db: Database;
  readonly log: Logger;
  readonly timing: Timing;
  readonly job: RunJob;
  readonly announcer: RoundAnnouncer;
  readonly explain: Publisher['explain'];
  /** Makes or edits the post. Returns its id, or null if the channel will not take it. */
  showRecord(channelId: string, post: RecordPost): Promise<string | null>;
}

/** One channel's failure must not keep the others waiting, so the first is thrown only once all have had their turn. */
async function tryEach<T>(items: readonly T[], work: (item: T) => Promise<void>): Promise<void> {
  const errors: unknown[] = [];
  for (const item of items) await work(item).catch((error: unknown) => errors.push(error));
  // Somebody started a round at that very moment, and the repeating one follows it.
  const failures = errors.filter((error) => !(error instanceof ChannelBusy));
  if (failures.length > 0) throw failures[0];
}

/**
 * Starts the loops that keep rounds' channels up to date, start repeating challenges and post records. Solutions are
 * judged by the contests' loop. Any number of processes may run them.
 *
 * @returns a function that stops them, once the work already begun is done
 */
export function startChallengeWork({ job, announcer, showRecord, ...services }: Dependencies): () => Promise<void> {
  const { db, log, timing } = services;
  const stopped = new AbortController();
  const schedule = { everyMs: timing.backgroundTickMs, until: stopped.signal, log };
  const postDue: Publisher['postDue'] = async (round, now) =>
    isRound(round) ? postRound(db, announcer, round, now) : null;
  const postRecord = async (post: RecordPost): Promise<void> => {
    const channelId = (await findRepeat(db, 'id', post.repeat_id))?.channel_id;
    if (channelId) await releaseRecordPost(db, post, await showRecord(channelId, post));
  };

  const loops = [
    keepChannelsUpdated({ ...services, postDue }, 'challenge', stopped.signal),
    repeat({ ...schedule, what: 'Starting a repeating challenge' }, async () =>
      tryEach(await dueRepeats(db, Date.now()), async (due) =>
        stopped.signal.aborted ? undefined : startDueRound(db, job, due, Date.now()),
      ),
    ),
    repeat({ ...schedule, what: 'Posting a record' }, async () =>
      tryEach(await claimRecordPosts(db, Date.now(), Date.now() + RECORD_CLAIM_MS), postRecord),
    ),
  ];
  return async () => {
    stopped.abort();
    await Promise.all(loops);
  };
}
