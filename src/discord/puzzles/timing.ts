import { comingFreeze, deadlineOf, lastDeadline, phaseOf } from '../../contests/phase.js';
import type { Contest } from '../../store/contests.js';
import { timestamp } from '../messages/markdown.js';

/** A time that is further off than this is shown with its date. */
export const HALF_A_DAY = 43_200_000;

/**
 * Where the contest stands in time, as a sentence.
 *
 * @param deadline the reader's own
 */
export function timing(contest: Contest, now: number, deadline = deadlineOf(contest)): string {
  const freezesAt = comingFreeze(contest, now);
  const freeze =
    freezesAt === null
      ? ''
      : ` The board freezes at ${timestamp(freezesAt, freezesAt - now < HALF_A_DAY ? 't' : 'f')}.`;
  const [start, end] = [contest.starts_at ?? 0, deadlineOf(contest)];
  const extra = deadline > end ? ', with your extra time' : '';
  switch (phaseOf(contest, now)) {
    case 'draft':
      return 'Not scheduled yet.';
    case 'scheduled':
      return `Starts ${timestamp(start, 'f')} (${timestamp(start, 'R')}) and ends ${timestamp(deadline, 'f')}${extra}.${freeze}`;
    case 'running':
      return now < deadline
        ? `Ends ${timestamp(deadline, 'f')} (${timestamp(deadline, 'R')})${extra}.${freeze}`
        : `Ended ${timestamp(end, 'f')}, but extra time runs until ${timestamp(lastDeadline(contest), 'f')}.`;
    case 'ended':
      return `Ended ${timestamp(end, 'f')}.`;
  }
}

export const MAY_BE_PUBLISHED =
  'After the end, the organiser may publish the first, smallest and fastest solutions, with their teams.';

export const SEES_PROGRESS = 'Its organisers can see how many lessons of the `/learn` course you have passed.';
