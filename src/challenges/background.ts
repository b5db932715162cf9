import { keepChannelsUpdated } from '../contests/channel-updates.js';
import { CHANGED_ROUNDS, UNFINISHED_RESULTS } from '../store/challenges.js';
import { type ChallengeServices, roundDuty } from './posts.js';
import { repeatDuty } from './repeat-duty.js';

/**
 * Starts posting for challenges. Solutions are judged by the contests' loop. Any number of processes may run it.
 *
 * @returns a function that stops it, once the work already begun is done
 */
export function startChallengeWork(services: ChallengeServices): () => Promise<void> {
  const stopped = new AbortController();
  // Discord's rate limit cannot take a thousand servers' posts at once, so they go in this order: rounds in which
  // people are playing, new rounds, results, and last the results' pictures.
  const duties = [
    roundDuty(services, CHANGED_ROUNDS),
    repeatDuty(services),
    roundDuty(services),
    { ...roundDuty(services, UNFINISHED_RESULTS), atOnce: 2 },
  ];
  const running = keepChannelsUpdated(services, duties, stopped.signal);
  return () => {
    stopped.abort();
    return running;
  };
}
