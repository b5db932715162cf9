import type { Contest } from '../store/contests.js';
import { DUE_CONTESTS } from '../store/posting.js';
import type { Database } from '../store/schema.js';
import { dropAnonymousIds } from '../store/teams.js';
import { type Announcer, postWhatIsDue } from './announcements.js';
import type { Duty, PostFailure } from './channel-updates.js';
import { hasStarted, lastDeadline, phaseOf } from './phase.js';

/** This long after a contest's end, failed posts are no longer retried. */
const GIVE_UP_MS = 24 * 60 * 60_000;
/** Before its start they are given up after this many tries, which also take about a day. */
const MAX_EARLY_TRIES = 300;

/** When to look again after a failed post. One that is given up waits for the start, the end or a change. */
export function retryTime(contest: Contest, failure: PostFailure, now: number): number | null {
  const isTooLate = hasStarted(contest, now)
    ? now > lastDeadline(contest) + GIVE_UP_MS
    : contest.failure_count >= MAX_EARLY_TRIES;
  if (!failure.isLasting && !isTooLate) return now;
  return { draft: null, scheduled: contest.starts_at, running: lastDeadline(contest), ended: null }[
    phaseOf(contest, now)
  ];
}

export function contestDuty(db: Database, announcer: Announcer): Duty<Contest> {
  return {
    due: DUE_CONTESTS,
    post: (contest, now) => postWhatIsDue(db, announcer, contest, now),
    async afterFailure(contest, failure, now) {
      if (phaseOf(contest, now) === 'ended') await dropAnonymousIds(db, contest.id);
      return retryTime(contest, failure, now);
    },
    skipsPause: (contest, now) => !hasStarted(contest, now),
  };
}
