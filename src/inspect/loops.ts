import type { Machine } from '../machines/machine.js';
import type { Loop } from '../machines/report.js';
import { advanceTo } from '../machines/run.js';
import type { Replay } from './replay.js';

/** The search takes at most this many single steps, which finds any period up to half of it. */
const MAX_SEARCH_STEPS = 1 << 21;
/** It starts from where the run stopped, but no later than this. */
const MAX_HEAD_START = 10_000_000;
const MAX_PRINTED = 200_000;
const STRIDE = 4096;

/**
 * Proves that a run never halts by finding a whole state that repeats exactly. Undefined claims nothing.
 *
 * @param stoppedAt the step at which a cap ended the run
 * @param giveUp polled now and then, because steps on huge numbers and comparisons of huge states are slow
 */
export function findLoop(replay: Replay, stoppedAt: number, giveUp: () => boolean = () => false): Loop | undefined {
  const at = (step: number): Machine => advanceTo(replay.start(MAX_PRINTED), step, giveUp);
  const headStart = Math.min(stoppedAt, MAX_HEAD_START);
  const period = findPeriod(replay, at(headStart), at(headStart), giveUp);
  if (period === undefined) return undefined;

  // Two machines a period apart agree from the start of the loop on. Find that in strides, then in single steps.
  const meet = (from: number, stride: number): [Machine, Machine] | undefined => {
    const [behind, ahead] = [at(from), at(from + period)];
    const [behindProbe, aheadProbe] = [behind, ahead].map(replay.probe);
    while (!giveUp() && ahead.status === 'running') {
      if (behindProbe.sameState(aheadProbe)) return [behind, ahead];
      behind.advance(stride);
      ahead.advance(stride);
    }
    return undefined;
  };
  const rough = meet(0, STRIDE);
  const exact = rough && meet(Math.max(0, rough[0].steps - STRIDE), 1);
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

/** Brent's method. The tortoise waits, and catches up with the hare after each power of two. */
function findPeriod(replay: Replay, tortoise: Machine, hare: Machine, giveUp: () => boolean): number | undefined {
  const [waiting, running] = [tortoise, hare].map(replay.probe);
  for (let power = 1; power < MAX_SEARCH_STEPS; power *= 2) {
    for (let distance = 1; distance <= power; distance++) {
      hare.advance(1);
      if (hare.status !== 'running' || (distance % 64 === 1 && giveUp())) return undefined;
      if (running.sameState(waiting)) return distance;
    }
    tortoise.advance(power);
  }
  return undefined;
}
