import { interruptIfDue } from '../common/interrupt.js';
import type { Machine } from '../machines/machine.js';
import { type Moment, MomentMaker } from './moment-maker.js';
import { MAX_COUNTED_STEPS, type Reached } from './seek.js';
import type { Timeline } from './timeline.js';

const STRETCH = 50_000;

/** The step after which heat is counted. That is slow, so a long range counts only 1 to 2 stretches before `step`. */
function countingStart(step: number, first: number, last: number): number {
  const start = Math.max(0, last - MAX_COUNTED_STEPS);
  return start <= first ? start : Math.max(0, Math.ceil(step / STRETCH) - 2) * STRETCH;
}

/**
 * A run's moments at rising steps, up to `end`. Use each before taking the next.
 *
 * @param atEnd is given the machine as the last moment shows it
 */
export function* momentsAt(
  timeline: Timeline,
  steps: readonly number[],
  end: Reached,
  atEnd?: (machine: Machine) => void,
): Generator<Moment> {
  const maker = new MomentMaker(timeline, 0);
  for (const step of steps) {
    interruptIfDue();
    maker.countFrom(countingStart(step, steps[0], end.step));
    yield maker.momentAt(step, step === end.step && end.fails);
  }
  atEnd?.(maker.machine);
}
