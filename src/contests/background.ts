import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { RunJob } from '../sandbox/guarded.js';
import { type Contest, claimDueContests, markPostFailure, releaseContest } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { claimPending } from '../store/submissions.js';
import { type Announcer, postWhatIsDue } from './announcements.js';
import { hasStarted } from './phase.js';
import { isBeingJudged, JUDGING_CLAIM_MS, judgeSubmission } from './submit.js';

const TICK_MS = 500;
/** A dead process's contests wait this long for another. */
const PUBLISHING_CLAIM_MS = 20_000;
/** Changes within this time of the last look share one edit of the standings message. */
const QUIET_MS = 2000;
/** Doubled with each failure: Discord bans an address that keeps making forbidden requests. */
const RETRY_MS = 10_000;
const MAX_RETRY_MS = 300_000;
/** A channel that stays closed is given up on this long after the end, until an organiser changes something. */
const GIVE_UP_MS = 24 * 60 * 60 * 1000;
const BATCH = 20;

interface Dependencies {
  readonly db: Database;
  readonly log: Logger;
  readonly announcer: Announcer;
  /** Jobs count as their author's, so that nobody gets a second worker by way of the background. */
  jobsOf(userId: string): RunJob;
}

/**
 * Does the work that nobody is waiting on: judges what was left pending, and looks after contests' channels. All
 * of it is claimed in the database, so any number of processes can share it.
 *
 * @returns a function that stops it, once the work in hand is done
 */
export function startBackgroundWork(dependencies: Dependencies): () => Promise<void> {
  const { db, log } = dependencies;
  /** By contest. One whose post outlasts its claim is claimed again, which renews the claim and starts nothing. */
  const inProgress = new Map<string, Promise<void>>();
  /** By contest: how many looks in a row have failed. */
  const failures = new Map<string, number>();
  const stopped = new AbortController();

  /** `round` says whether there may be more to do at once. */
  const repeat = async (round: () => Promise<boolean>): Promise<void> => {
    let failing = false;
    while (!stopped.signal.aborted) {
      let more = false;
      try {
        more = await round();
        failing = false;
      } catch (error) {
        if (!failing) log.warn({ err: error }, 'Background work failed, and will be tried again');
        failing = true;
      }
      await sleep(more ? 0 : TICK_MS, undefined, { signal: stopped.signal }).catch(() => undefined);
    }
  };

  const loops = [
    repeat(() => judgePending(dependencies, stopped.signal)),
    repeat(async () => {
      const now = Date.now();
      // Not awaited, so that one slow channel does not hold up another server's start.
      for (const contest of await claimDueContests(db, now, now + PUBLISHING_CLAIM_MS)) {
        const { id } = contest;
        if (!inProgress.has(id))
          inProgress.set(
            id,
            updateChannel(dependencies, contest, now, failures).finally(() => inProgress.delete(id)),
          );
      }
      return false;
    }),
  ];
  return async () => {
    stopped.abort();
    await Promise.all(loops);
    await Promise.all(inProgress.values());
  };
}

async function judgePending({ db, log, jobsOf }: Dependencies, signal: AbortSignal): Promise<boolean> {
  const now = Date.now();
  const batch = await claimPending(db, now, now + JUDGING_CLAIM_MS, BATCH);
  for (const submission of batch) {
    if (signal.aborted) break;
    if (isBeingJudged(submission)) continue;
    await judgeSubmission(db, jobsOf(submission.user_id ?? ''), submission).catch((error: unknown) =>
      log.warn({ err: error, submission: submission.id }, 'A submission was not judged'),
    );
  }
  return batch.length > 0;
}

/** Posts what is due for a claimed contest, and releases it until the next look. */
export async function updateChannel(
  { db, log, announcer }: Dependencies,
  contest: Contest,
  now: number,
  failures: Map<string, number>,
): Promise<void> {
  const report = (error: unknown): void =>
    log.warn({ err: error, contest: contest.id }, "A contest's channel could not be updated");
  let dueAt: number | null = now > (contest.ends_at ?? now) + GIVE_UP_MS ? null : now;
  const failed = failures.get(contest.id) ?? 0;
  failures.delete(contest.id);
  let pause = Math.min(MAX_RETRY_MS, RETRY_MS * 2 ** failed);
  let failure: string | null = null;
  try {
    dueAt = await postWhatIsDue(db, announcer, contest, now);
    pause = hasStarted(contest, now) ? QUIET_MS : 0;
  } catch (error) {
    report(error);
    failures.set(contest.id, failed + 1);
    failure = announcer.explain(error);
  }
  if (failure !== null || contest.post_failure !== null) await markPostFailure(db, contest, failure, now).catch(report);
  await releaseContest(db, contest, dueAt, Date.now() + pause).catch(report);
}
