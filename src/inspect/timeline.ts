import type { Machine } from '../machines/machine.js';
import { advanceTo } from '../machines/run.js';
import { type Checkpoint, Checkpoints } from './checkpoints.js';
import type { Replay } from './replay.js';

const MIB = 1024 * 1024;

export interface Spacing {
  /** The fewest steps between two saved machines, and between two saved {@link Counts}. */
  readonly machines: number;
  readonly counts: number;
  /** Copying a large machine is slow, so its checkpoints are at least this many steps apart for each byte of it. */
  readonly stepsPerByte: number;
  /** An extra checkpoint is saved this many steps before a step that is asked for, so that stepping back is quick. */
  readonly lead: number;
  readonly maxMachineWeight: number;
  readonly maxCountWeight: number;
}

const USUAL: Spacing = {
  machines: 250_000,
  counts: 50_000,
  stepsPerByte: 0.5,
  lead: 2000,
  // Enough for one machine with ten million cells.
  maxMachineWeight: 88 * MIB,
  maxCountWeight: 16 * MIB,
};

/** Far into a run, checkpoints are at least this share of its steps apart, as keeping thousands would be slow. */
const LEAST_GAP_SHARE = 1 / 400;

/** The heat and trail of a `Moment`, counted from after step `countedFrom` up to `step`. */
export interface Counts extends Checkpoint {
  readonly countedFrom: number;
  readonly heat: Uint32Array;
  readonly trail: Uint8Array;
}

/** A run, with checkpoints that make any step of it quick to reach again. They change no result. */
export class Timeline {
  constructor(
    readonly replay: Replay,
    readonly spacing = USUAL,
    private readonly machines = new Checkpoints<Checkpoint & { readonly machine: Machine }>(spacing.maxMachineWeight),
    readonly counts = new Checkpoints<Counts>(spacing.maxCountWeight),
  ) {}

  /** The same run under another step cap. The two share their checkpoints. */
  upTo(maxSteps: number): Timeline {
    return new Timeline({ ...this.replay, maxSteps }, this.spacing, this.machines, this.counts);
  }

  get weight(): number {
    return this.machines.weight + this.counts.weight;
  }

  /**
   * The machine after `step` steps, or where the run stops if that is sooner. The caller is free to advance it.
   *
   * @param from a machine of this run to go on with, if no checkpoint is closer
   */
  at(step: number, from?: Machine): Machine {
    const saved = this.machines.before(step);
    const isFromCloser = from && from.steps <= step && from.steps >= (saved?.step ?? 0);
    return this.advance(isFromCloser ? from : (saved?.machine.copy() ?? this.replay.start()), step);
  }

  /** The step of the latest checkpoint at which fewer than `count` values have been printed, or else 0. */
  savedBeforePrinting(count: number): number {
    return this.machines.before(Number.POSITIVE_INFINITY, ({ machine }) => machine.output.length < count)?.step ?? 0;
  }

  /**
   * Takes a machine of this run on to `step`, saving checkpoints on the way. If interrupted, it stays where it got to.
   */
  advance(machine: Machine, step: number): Machine {
    const { machines: usualGap, stepsPerByte, lead } = this.spacing;
    let savedAt = this.machines.before(machine.steps)?.step ?? 0;
    while (machine.status === 'running' && machine.steps < step - lead) {
      advanceTo(machine, Math.min(step - lead, machine.steps + usualGap));
      const weight = machine.weight();
      const gap = Math.max(usualGap, weight * stepsPerByte);
      // The checkpoint just before `step` is saved more readily, as the next request is likely to be close by.
      const dueAfter = machine.steps === step - lead ? gap / 8 : Math.max(gap, machine.steps * LEAST_GAP_SHARE);
      const isDue = machine.steps - savedAt >= dueAfter;
      if (!isDue || machine.status !== 'running') continue;
      savedAt = machine.steps;
      this.machines.add(weight, () => ({ step: savedAt, weight, machine: machine.copy() }));
    }
    return advanceTo(machine, step);
  }
}
