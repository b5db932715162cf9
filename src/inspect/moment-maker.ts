import { interruptIfDue } from '../common/interrupt.js';
import { briefInteger } from '../machines/integers.js';
import { type Machine, type MachineStatus, WEIGHT } from '../machines/machine.js';
import { type Panel, type Probe, Route, sequence } from '../machines/probe.js';
import type { Timeline } from './timeline.js';
import { type TraceRow, traceStep } from './trace.js';

/** A machine at one step, with how it got there. It reads the live machine, so use it before that moves on. */
export interface Moment {
  readonly steps: number;
  readonly status: MachineStatus;
  readonly fault: string | undefined;
  /** The instruction that is next, that failed, or at which the run ended. */
  readonly focus: {
    readonly place: number;
    readonly name: string;
    readonly instruction: string;
    readonly isEmptyCell?: boolean;
  };
  readonly heading: number | undefined;
  readonly lastStep: TraceRow | undefined;
  readonly panels: readonly Panel[];
  /** The heat of each place: how often it ran after step `countedFrom`. `hottest` is the highest of these counts. */
  readonly heat: Uint32Array;
  readonly hottest: number;
  readonly countedFrom: number;
  /**
   * The path taken on a grid. For each place, bit h is set if the run left with heading h, and bit 4 + h if it came in
   * with it. A square entered heading right (0) and left heading down (1) has 0b0001_0010.
   */
  readonly trail: Uint8Array;
}

/** Uses a plain loop for speed, as a board may have 250,000 squares and this runs for every frame of an animation. */
function highest(counts: Uint32Array): number {
  let most = 0;
  for (let place = 0; place < counts.length; place++) if (counts[place] > most) most = counts[place];
  return most;
}

/** Makes the moments of a run, by stepping a machine forward and counting where it has been. */
export class MomentMaker {
  machine: Machine;
  private probe: Probe;
  private readonly heat: Uint32Array;
  private readonly trail: Uint8Array;
  private lastStep: TraceRow | undefined;

  /** @param countedFrom the steps up to this one are not counted */
  constructor(
    private readonly timeline: Timeline,
    private countedFrom: number,
  ) {
    this.machine = timeline.replay.start();
    this.probe = timeline.replay.probe(this.machine);
    this.heat = new Uint32Array(this.probe.placeCount);
    this.trail = new Uint8Array(this.probe.placeCount);
  }

  /** Counts afresh from after `step`, unless it already does. */
  countFrom(step: number): void {
    if (step === this.countedFrom) return;
    this.countedFrom = step;
    this.heat.fill(0);
    this.trail.fill(0);
    if (this.machine.steps > step) this.moveTo(step);
  }

  /**
   * @param step a step that the run reaches, and no earlier than the one in the previous call
   * @param meetsFailure also try the step after, which is known to fail, so that the moment shows the failure
   */
  momentAt(step: number, meetsFailure = false): Moment {
    this.countUpTo(step - 1);
    const { machine, probe } = this;
    if (machine.status === 'running' && machine.steps < step)
      this.lastStep = traceStep(machine, probe, false, () => this.step());
    if (meetsFailure) machine.advance(1);

    const { steps, status, output } = machine;
    const printed = (index: number): string =>
      typeof output[index] === 'string' ? output[index] : briefInteger(output[index]);
    const input = probe.inputLeft?.();
    return {
      steps,
      status,
      fault: machine.fault?.message,
      focus: {
        place: probe.focus(),
        name: probe.placeName(status === 'halted' ? probe.focus() : probe.place()),
        instruction: probe.instruction(),
        isEmptyCell: probe.isOnEmptyCell?.(),
      },
      heading: probe.walk?.heading(),
      lastStep: this.lastStep,
      panels: [
        ...probe.panels(),
        ...(input ? [input] : []),
        probe.outputPanel?.() ?? sequence('Output', output.length, 'last', printed),
      ],
      heat: this.heat,
      hottest: highest(this.heat),
      countedFrom: this.countedFrom,
      trail: this.trail,
    };
  }

  /** Brings the machine, heat and trail to step `goal`, from the nearest saved counts. Saves more on the way. */
  private countUpTo(goal: number): void {
    const { timeline, countedFrom, heat, trail } = this;
    const saved = timeline.counts.before(goal, (counts) => counts.countedFrom === countedFrom);
    let savedAt = saved?.step ?? Math.min(goal, countedFrom);
    if (savedAt > this.machine.steps) {
      heat.set(saved?.heat ?? []);
      trail.set(saved?.trail ?? []);
      this.moveTo(savedAt);
    }
    const { machine } = this;
    const { counts: usualGap, lead } = timeline.spacing;
    const weight = WEIGHT.machine + heat.byteLength + trail.byteLength;
    const gap = Math.max(usualGap, weight / 8);
    while (machine.status === 'running' && machine.steps < goal) {
      if (machine.steps % 1024 === 0) interruptIfDue();
      this.step();
      const since = machine.steps - savedAt;
      if (since < gap && (machine.steps !== goal - lead || since < lead)) continue;
      savedAt = machine.steps;
      timeline.counts.add(weight, () => ({
        step: savedAt,
        weight,
        countedFrom,
        heat: heat.slice(),
        trail: trail.slice(),
      }));
    }
  }

  /** Takes the machine to `step` at full speed, adding nothing to the heat or the trail. */
  private moveTo(step: number): void {
    const machine = this.timeline.at(step, this.machine);
    if (machine !== this.machine) this.probe = this.timeline.replay.probe(machine);
    this.machine = machine;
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
