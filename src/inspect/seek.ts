import type { Machine } from '../machines/machine.js';
import { type Moment, MomentMaker } from './moment-maker.js';
import type { Timeline } from './timeline.js';

export interface Reached {
  readonly step: number;
  /** Whether the run goes no further: it has halted, is about to fail, or is at the step cap. */
  readonly isEnd: boolean;
  /** Whether the next step fails or passes the output cap. */
  readonly fails: boolean;
}

/** How far the run gets on its way to `step`. */
export function reach(timeline: Timeline, step: number): Reached {
  const { replay } = timeline;
  const goal = Math.min(step, replay.maxSteps);
  // Looking one step further shows whether that one fails.
  const { steps, status } = timeline.at(Math.min(goal + 1, replay.maxSteps));
  if (steps > goal) return { step: goal, isEnd: false, fails: false };
  return { step: steps, isEnd: true, fails: status === 'runtime-error' || status === 'output-limit' };
}

/** Up to this step, a moment's heat (how often each place ran) is counted from the start of the run. */
export const MAX_COUNTED_STEPS = 10_000_000;
const STRETCH = 500_000;

/**
 * The step after which heat is counted. Counting is many times slower than running, so a late moment counts only its
 * last one to two stretches: at step 20,200,000 it counts from 19,500,000.
 */
function countingStart(step: number): number {
  return step <= MAX_COUNTED_STEPS ? 0 : (Math.ceil(step / STRETCH) - 2) * STRETCH;
}

/** The machine after `step` steps, or at the end of the run if that comes first. */
export function seek(timeline: Timeline, step: number): { moment: Moment; machine: Machine; isEnd: boolean } {
  const reached = reach(timeline, step);
  const maker = new MomentMaker(timeline, countingStart(reached.step));
  return { moment: maker.momentAt(reached.step, reached.fails), machine: maker.machine, isEnd: reached.isEnd };
}
