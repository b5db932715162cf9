import { phaseOf } from '../../contests/phase.js';
import type { Contest } from '../../store/contests.js';
import { timestamp } from '../messages/markdown.js';

/** Where the contest stands in time, as a sentence. */
export function timing(contest: Contest, now: number): string {
  const [start, end] = [contest.starts_at ?? 0, contest.ends_at ?? 0];
  switch (phaseOf(contest, now)) {
    case 'draft':
      return 'Not scheduled yet.';
    case 'scheduled':
      return `Starts ${timestamp(start, 'f')} (${timestamp(start, 'R')}) and ends ${timestamp(end, 'f')}.`;
    case 'running':
      return `Ends ${timestamp(end, 'f')} (${timestamp(end, 'R')}).`;
    case 'ended':
      return `Ended ${timestamp(end, 'f')}.`;
  }
}
