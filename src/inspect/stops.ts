import { interruptIfDue } from '../common/interrupt.js';
import type { Replay } from './replay.js';
import type { Timeline } from './timeline.js';

/** When the debugger should stop, as a person wrote it. */
export interface Stops {
  /** One place, or a mark that stands for all the places where the source has it, such as Brainfuck's `#`. */
  readonly place?: string;
  /** More places to stop at, as the probe numbers them. */
  readonly places?: readonly number[];
  readonly output?: boolean;
  readonly watch?: string;
}

export interface Hit {
  /** The step count to show. */
  readonly step: number;
  readonly reason: 'place' | 'output' | 'watch';
}

export function hasStops({ place, output, watch }: Stops): boolean {
  return Boolean(place || output || watch);
}

/**
 * The stops with their names as the machine writes them: `2,5` becomes `r2c5`.
 *
 * @throws {ProblemError} for a place or a watch that the machine does not have.
 */
export function normalStops(replay: Replay, { place, output, watch }: Stops): Stops {
  const probe = replay.probe(replay.start());
  const named = place && !probe.findMarked?.(place) ? probe.placeName(probe.findPlace(place)) : place;
  return { place: named, output, watch: watch && probe.watch(watch).name };
}

/** Runs from step `first` to `last` and calls `found` at every stop, until it returns true. */
function scan(
  timeline: Timeline,
  stops: Stops,
  first: number,
  last: number,
  found: (step: number, reason: Hit['reason']) => boolean,
): void {
  const machine = timeline.at(first);
  const probe = timeline.replay.probe(machine);
  const places = new Uint8Array(probe.placeCount);
  const marked = stops.place ? probe.findMarked?.(stops.place) : undefined;
  for (const place of [...(stops.places ?? []), ...(marked ?? (stops.place ? [probe.findPlace(stops.place)] : []))])
    places[place] = 1;
  // A mark may stand before the first instruction or after the last, where no step ends or none starts.
  const isMarkedAtEnd = marked?.includes(probe.placeCount - 1);
  if (first === 0 && marked?.includes(probe.place()) && found(0, 'place')) return;
  const watch = stops.watch ? probe.watch(stops.watch) : undefined;
  while (machine.status === 'running' && machine.steps < last) {
    if (machine.steps % 1024 === 0) interruptIfDue();
    const step = machine.steps + 1;
    const printed = machine.output.length;
    const writes = watch?.isWrittenNext();
    machine.advance(1);
    if (machine.steps < step) return;
    if (writes && found(step, 'watch')) return;
    if (stops.output && machine.output.length > printed && found(step, 'output')) return;
    const isAtPlace =
      machine.status === 'running' ? places[probe.place()] : isMarkedAtEnd && machine.status === 'halted';
    if (isAtPlace && found(step, 'place')) return;
  }
}

/** The first stop after step `from`: just after a write or a print, or just before the place runs. */
export function nextStop(timeline: Timeline, from: number, stops: Stops): Hit | undefined {
  let hit: Hit | undefined;
  scan(timeline, stops, from, timeline.replay.maxSteps, (step, reason) => {
    if (step > from) hit = { step, reason };
    return hit !== undefined;
  });
  return hit;
}

/** The last stop before step `from`. It is just before a write or a print, so that instruction is next. */
export function previousStop(timeline: Timeline, from: number, stops: Stops): Hit | undefined {
  let hit: Hit | undefined;
  // A run can only be replayed forwards, so search ever longer stretches, the latest first. A near stop is then cheap.
  for (let [last, length] = [from, timeline.spacing.lead]; last > 0 && !hit; last -= length, length *= 2) {
    scan(timeline, stops, Math.max(0, last - length), last, (step, reason) => {
      const before = reason === 'place' ? step : step - 1;
      if (before < from) hit = { step: before, reason };
      return false;
    });
  }
  return hit;
}
