import { comingFreeze, phaseOf } from '../../contests/phase.js';
import type { Contest } from '../../store/contests.js';
import { timestamp } from '../messages/markdown.js';

const HALF_A_DAY = 43_200_000;

/** Where the contest stands in time, as a sentence. */
export function timing(contest: Contest, now: number): string {
  const freezesAt = comingFreeze(contest, now);
  const freeze =
    freezesAt === null
      ? ''
      : ` The board freezes at ${timestamp(freezesAt, freezesAt - now < HALF_A_DAY ? 't' : 'f')}.`;
  const [start, end] = [contest.starts_at ?? 0, contest.ends_at ?? 0];
  switch (phaseOf(contest, now)) {
    case 'draft':
      return 'Not scheduled yet.';
    case 'scheduled':
      return `Starts ${timestamp(start, 'f')} (${timestamp(start, 'R')}) and ends ${timestamp(end, 'f')}.${freeze}`;
    case 'running':
      return `Ends ${timestamp(end, 'f')} (${timestamp(end, 'R')}).${freeze}`;
    case 'ended':
      return `Ended ${timestamp(end, 'f')}.`;
  }
}

export const MAY_BE_PUBLISHED =
  'After the end, the organiser may publish the first, smallest and fastest solutions, with their teams.';
