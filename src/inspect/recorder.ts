import { briefInteger } from '../machines/integers.js';
import type { Machine, MachineStatus } from '../machines/machine.js';
import { type Panel, type Probe, Route, sequence } from '../machines/probe.js';
import { advanceTo } from '../machines/run.js';
import type { Replay } from './replay.js';
import { type TraceRow, traceStep } from './trace.js';

/** Counting every step is several times slower than running, so a very long run counts only this many, its last. */
const MAX_COUNTED_STEPS = 10_000_000;

/** A machine at one step, with how it got there. It reads the live machine, so use it before that moves on. */
export interface Moment {
  readonly steps: number;
  readonly status: MachineStatus;
  readonly fault: string | undefined;
  /** The instruction that is next, that failed, or at which the run ended. */
  readonly focus: { readonly place: number; readonly name: string; readonly instruction: string };
  readonly heading: number | undefined;
  readonly lastStep: TraceRow | undefined;
  readonly panels: readonly Panel[];
  /** By place: how often it ran after step `countedFrom`. */
  readonly heat: Uint32Array;
  readonly hottest: number;
  readonly countedFrom: number;
  /** By place: bit h if the run left it with heading h, and bit 4 + h if it came in with that heading. */
  readonly trail: Uint8Array;
}

/** Steps a machine forward while keeping count of where it has been. */
export class Recorder {
  readonly machine: Machine;
  private readonly probe: Probe;
  private readonly heat: Uint32Array;
  private readonly trail: Uint8Array;
  private readonly countedFrom: number;
  private lastStep: TraceRow | undefined;

  /** @param horizon the last step that will be asked for, which the run is known to reach if it is a long way off */
  constructor(replay: Replay, horizon: number) {
    this.machine = replay.start();
    this.probe = replay.probe(this.machine);
    this.heat = new Uint32Array(this.probe.placeCount);
    this.trail = new Uint8Array(this.probe.placeCount);
    this.countedFrom = Math.max(0, horizon - MAX_COUNTED_STEPS);
  }

  /** @param meetsFailure also try the step after, which is known to fail */
  momentAt(step: number, meetsFailure = false): Moment {
    const { machine, probe } = this;
    advanceTo(machine, Math.min(step - 1, this.countedFrom));
    while (machine.status === 'running' && machine.steps < step - 1) this.step();
    if (machine.status === 'running' && machine.steps < step)
      this.lastStep = traceStep(machine, probe, false, () => this.step());
    if (meetsFailure) machine.advance(1);

    const { steps, status, output } = machine;
    const printed = (index: number): string =>
      typeof output[index] === 'string' ? output[index] : briefInteger(output[index]);
    const input = probe.inputLeft();
    return {
      steps,
      status,
      fault: machine.fault?.message,
      focus: {
        place: probe.focus(),
        name: probe.placeName(status === 'halted' ? probe.focus() : probe.place()),
        instruction: probe.instruction(),
      },
      heading: probe.walk?.heading(),
      lastStep: this.lastStep,
      panels: [
        ...probe.panels(),
        ...(input ? [input] : []),
        probe.outputPanel?.() ?? sequence('Output', output.length, 'last', printed),
      ],
      heat: this.heat,
      hottest: this.heat.reduce((most, count) => Math.max(most, count), 0),
      countedFrom: this.countedFrom,
      trail: this.trail,
    };
  }

  private step(): void {
    const { machine, probe } = this;
    const { walk } = probe;
    const { steps } = machine;
    const from = probe.place();
    const route = walk?.route();
    machine.advance(1);
    if (machine.steps === steps || steps < this.countedFrom) return;
    this.heat[from]++;
    if (!walk || route === Route.Leap || machine.status === 'halted') return;
    const heading = walk.heading();
    if (route === Route.Walk) this.trail[from] |= 1 << heading;
    this.trail[probe.place()] |= 16 << heading;
  }
}
