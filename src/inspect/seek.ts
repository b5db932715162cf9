import type { Machine } from '../machines/machine.js';
import { advanceTo } from '../machines/run.js';
import { type Moment, Recorder } from './recorder.js';
import type { Replay } from './replay.js';

export interface Reached {
  readonly step: number;
  /** Whether the run goes no further: it has halted, is about to fail, or is at the step cap. */
  readonly isEnd: boolean;
  /** Whether the next step fails or passes the output cap. */
  readonly fails: boolean;
}

/** How far the run gets on its way to `step`. */
export function reach(replay: Replay, step: number): Reached {
  const goal = Math.min(step, replay.maxSteps);
  // Looking one step further shows whether that one fails.
  const { steps, status } = advanceTo(replay.start(), Math.min(goal + 1, replay.maxSteps));
  if (steps > goal) return { step: goal, isEnd: false, fails: false };
  return { step: steps, isEnd: true, fails: status === 'runtime-error' || status === 'output-limit' };
}

/** The machine after `step` steps, or at the end of the run if that comes first. */
export function seek(replay: Replay, step: number): { moment: Moment; machine: Machine; isEnd: boolean } {
  const reached = reach(replay, step);
  const recorder = new Recorder(replay, reached.step);
  return { moment: recorder.momentAt(reached.step, reached.fails), machine: recorder.machine, isEnd: reached.isEnd };
}
