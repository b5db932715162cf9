import type { Logger } from 'pino';
import type { Timing } from '../common/timing.js';
import { within } from '../common/within.js';
import { repeat } from '../repeat.js';
import type { RunJob } from '../sandbox/guarded.js';
import { finishDeleting, halfDeletedContests } from '../store/deletion.js';
import { contestsWithRejudgeOrders, finishRejudgeOrders } from '../store/rejudging.js';
import type { Database } from '../store/schema.js';
import { claimPending } from '../store/submissions.js';
import type { Announcer } from './announcements.js';
import { keepChannelsUpdated } from './channel-updates.js';
import { contestDuty } from './duty.js';
import { isBeingJudged, JUDGING_CLAIM_MS, judgeSubmission, readOldSubmissions } from './judge-submission.js';

const BATCH = 20;
/** Whose submissions are judged side by side. With more, a rejudge would crowd the people who are waiting for a reply. */
const MAX_PEOPLE_AT_ONCE = 20;

interface Dependencies {
  readonly db: Database;
  readonly log: Logger;
  readonly timing: Timing;
  readonly announcer: Announcer;
  /** Runs jobs in that user's name, so that the limit of one running job per person covers background judging too. */
  jobsOf(userId: string): RunJob;
}

/**
 * Starts the loops: one judges submissions that have no verdict yet, and one posts news and standings to contests'
 * channels. Each piece of their work is first claimed (reserved for a time) in the database, so processes can share it.
 * A third finishes the deletions and rejudges that commands have begun, which any number of processes may do at once.
 *
 * @returns a function that stops it, once the work already begun is done
 */
export function startBackgroundWork(dependencies: Dependencies): () => Promise<void> {
  const { db, log, timing, announcer } = dependencies;
  const judging = new Map<string, Promise<void>>();
  const stopped = new AbortController();

  const schedule = { what: 'Background work', everyMs: timing.backgroundTickMs, until: stopped.signal, log };
  const loops = [
    readOldSubmissions(db, dependencies.jobsOf('upgrade'), stopped.signal).catch((error: unknown) =>
      log.warn({ err: error }, 'Some old submissions are left to be read at the next start'),
    ),
    repeat(schedule, () => judgePending(dependencies, judging, stopped.signal)),
    repeat(schedule, async () => {
      for (const id of await halfDeletedContests(db)) await finishDeleting(db, id, stopped.signal);
      for (const id of await contestsWithRejudgeOrders(db)) await finishRejudgeOrders(db, id, stopped.signal);
    }),
    keepChannelsUpdated({ db, log, timing, explain: announcer.explain }, [contestDuty(db, announcer)], stopped.signal),
  ];
  return async () => {
    stopped.abort();
    await Promise.all(loops);
    await Promise.all(judging.values());
  };
}

/**
 * Claims pending submissions and starts judging them: each person's one by one, and different people's side by side, so
 * that one person's slow programs hold up nobody else. Returns whether there may be more to claim at once.
 *
 * @param judging the work under way, by person
 */
async function judgePending(
  { db, log, timing, jobsOf }: Dependencies,
  judging: Map<string, Promise<void>>,
  signal: AbortSignal,
): Promise<boolean> {
  const now = Date.now();
  const isFull = judging.size >= MAX_PEOPLE_AT_ONCE;
  const batch = isFull ? [] : await claimPending(db, now, now + JUDGING_CLAIM_MS, BATCH, [...judging.keys()]);
  const judgeAllOf = async (userId: string): Promise<void> => {
    for (const submission of batch.filter(({ user_id }) => user_id === userId)) {
      if (signal.aborted || isBeingJudged(submission)) continue;
      await judgeSubmission(db, jobsOf(userId), submission).catch((error: unknown) =>
        log.warn({ err: error, submission: submission.id }, 'A submission was not judged'),
      );
    }
  };
  for (const userId of new Set(batch.flatMap(({ user_id }) => user_id ?? []))) {
    const work = judgeAllOf(userId).finally(() => judging.delete(userId));
    judging.set(userId, work);
  }
  if (batch.length > 0 || judging.size === 0) return batch.length > 0;
  // Whoever is done first may have more.
  await within(timing.backgroundTickMs, Promise.race(judging.values()));
  return true;
}
