import type { Machine } from '../machines/machine.js';
import type { Loop } from '../machines/report.js';
import { advanceTo } from '../machines/run.js';
import type { Replay } from './replay.js';

/** The search takes at most this many single steps, enough for a loop of half as many. */
const MAX_SEARCH_STEPS = 1 << 21;
/** The search starts at the step where the run was stopped, or at this step if that is earlier. */
const MAX_HEAD_START = 10_000_000;
/** Most loops are short and begin early, and a search of this many steps from the start finds them at once. */
const FIRST_SEARCH_STEPS = 1 << 12;
const MAX_PRINTED = 200_000;
const ROUGH_STEPS = 4096;

/**
 * Proves that a run never halts by finding a whole state that repeats exactly. Undefined means that no proof was found,
 * not that the run halts.
 *
 * @param stoppedAt the step at which a cap ended the run
 * @param giveUp polled now and then, because steps on huge numbers and comparisons of huge states are slow
 */
export function findLoop(replay: Replay, stoppedAt: number, giveUp: () => boolean = () => false): Loop | undefined {
  const at = (step: number): Machine => advanceTo(replay.start(MAX_PRINTED), step, giveUp);
  const search = (from: number, maxSteps: number): number | undefined =>
    findPeriod(replay, at(from), at(from), maxSteps, giveUp);
  const period = search(0, FIRST_SEARCH_STEPS) ?? search(Math.min(stoppedAt, MAX_HEAD_START), MAX_SEARCH_STEPS);
  if (period === undefined) return undefined;

  // Two machines a period apart first agree where the loop starts. Find that step roughly, then exactly.
  const meet = (from: number, steps: number): [Machine, Machine] | undefined => {
    const [behind, ahead] = [at(from), at(from + period)];
    const [behindProbe, aheadProbe] = [behind, ahead].map(replay.probe);
    while (!giveUp() && ahead.status === 'running') {
      if (behindProbe.sameState(aheadProbe)) return [behind, ahead];
      behind.advance(steps);
      ahead.advance(steps);
    }
    return undefined;
  };
  const rough = meet(0, ROUGH_STEPS);
  const exact = rough && meet(Math.max(0, rough[0].steps - ROUGH_STEPS), 1);
  if (!exact) return undefined;
  const [behind, ahead] = exact;
  const printed = ahead.output.slice(behind.output.length);
  return {
    from: behind.steps + 1,
    period,
    printedBefore: behind.output.length,
    printedCount: printed.length,
    printed: printed.slice(0, 12).map(String),
  };
}

/** The steps in one lap, by Brent's method: the tortoise waits for the hare to meet it, twice as long each time. */
function findPeriod(
  replay: Replay,
  tortoise: Machine,
  hare: Machine,
  maxSteps: number,
  giveUp: () => boolean,
): number | undefined {
  const [waiting, running] = [tortoise, hare].map(replay.probe);
  for (let power = 1; power < maxSteps; power *= 2) {
    for (let distance = 1; distance <= power; distance++) {
      hare.advance(1);
      if (hare.status !== 'running' || (distance % 64 === 1 && giveUp())) return undefined;
      if (running.sameState(waiting)) return distance;
    }
    tortoise.advance(power);
  }
  return undefined;
}
