import type { Logger } from 'pino';
import type { Timing } from '../common/timing.js';
import { repeat } from '../repeat.js';
import { type Contest, type ContestKind, claimDueContests, notePost, releaseContest } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { hasStarted, lastDeadline } from './phase.js';

/** How long a process reserves a contest while it posts. If it dies, another takes over after this time. */
export const PUBLISHING_CLAIM_MS = 20_000;
/** The pause after a failed post doubles up to this, because Discord bans an address that keeps being refused. */
const MAX_RETRY_MS = 300_000;
/** This long after a contest's end, failed posts are no longer retried, until an organiser changes the contest. */
const GIVE_UP_MS = 24 * 60 * 60 * 1000;

export interface Publisher {
  readonly db: Database;
  readonly log: Logger;
  readonly timing: Timing;
  /** Brings a claimed contest's channel up to date. Returns when to look again, or null to wait for a change. */
  postDue(contest: Contest, now: number): Promise<number | null>;
  /** For the organiser: why that failed. */
  explain(error: unknown): string;
}

/** Claims the contests, or the challenges, whose channels are due, and updates those. Resolves once it has stopped. */
export async function keepChannelsUpdated(publisher: Publisher, kind: ContestKind, until: AbortSignal): Promise<void> {
  const { db, log, timing } = publisher;
  /** The updates under way, by contest id. Keeps a slow one from being started again when its claim expires. */
  const inProgress = new Map<string, Promise<void>>();
  /** How many updates in a row have failed, by contest id. */
  const failures = new Map<string, number>();
  await repeat({ what: 'Background work', everyMs: timing.backgroundTickMs, until, log }, async () => {
    const now = Date.now();
    // Not awaited, so that one slow channel does not hold up another server's start.
    for (const contest of await claimDueContests(db, now, now + PUBLISHING_CLAIM_MS, kind)) {
      const { id } = contest;
      if (!inProgress.has(id))
        inProgress.set(
          id,
          updateChannel(publisher, contest, now, failures).finally(() => inProgress.delete(id)),
        );
    }
  });
  await Promise.all(inProgress.values());
}

/** Posts what is due for a claimed contest, then releases the claim and stores when to update its channel next. */
export async function updateChannel(
  { db, log, timing, postDue, explain }: Publisher,
  contest: Contest,
  now: number,
  failures: Map<string, number>,
): Promise<void> {
  const report = (error: unknown): void =>
    log.warn({ err: error, contest: contest.id }, "A contest's channel could not be updated");
  let dueAt: number | null = contest.ends_at !== null && now > lastDeadline(contest) + GIVE_UP_MS ? null : now;
  const failed = failures.get(contest.id) ?? 0;
  failures.delete(contest.id);
  let pause = Math.min(MAX_RETRY_MS, timing.channelRetryMs * 2 ** failed);
  let failure: string | null = null;
  try {
    dueAt = await postDue(contest, now);
    pause = hasStarted(contest, now) ? timing.channelQuietMs : 0;
  } catch (error) {
    report(error);
    failures.set(contest.id, failed + 1);
    failure = explain(error);
  }
  if (failure !== null || contest.post_failure !== null)
    await notePost(db, contest, { post_failure: failure, post_failed_at: failure === null ? null : now }).catch(report);
  await releaseContest(db, contest, dueAt, Date.now() + pause).catch(report);
}
