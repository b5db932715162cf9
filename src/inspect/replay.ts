import type { Machine } from '../machines/machine.js';
import type { Probe } from '../machines/probe.js';

/** A run that can be played again from its start, any number of times. */
export interface Replay {
  readonly maxSteps: number;
  /** A fresh machine at step 0. */
  start(maxOutput?: number): Machine;
  probe(machine: Machine): Probe;
}
