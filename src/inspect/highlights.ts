import { interruptIfDue } from '../common/interrupt.js';
import { advanceTo } from '../machines/run.js';
import { filledSquares } from './squares.js';
import type { Timeline } from './timeline.js';

/** What happens in a range of steps, besides repetition. A step is named by the step count after it. */
export interface Highlights {
  /** The steps at which an instruction first runs: `firstPasses` if it runs again later, and `runOnce` if not. */
  readonly firstPasses: readonly number[];
  readonly runOnce: readonly number[];
  /** How many values the range prints. */
  readonly printed: number;
  /** The steps that print the given values, by rising position: `[1, 3]` asks for the range's first and third. */
  stepsPrinting(values: readonly number[]): number[];
}

/** Single steps are slow, so new code is looked for only this far from each end of a range. */
const [HEAD, TAIL] = [50_000, 2000];
/** To find the step that prints a value, the run first goes at full speed in strides of this many steps. */
const STRIDE = 2048;

/** @param last a step that the run reaches */
export function findHighlights(timeline: Timeline, first: number, last: number): Highlights {
  const { replay } = timeline;
  const filled = filledSquares(replay)?.places;
  const isFilled = filled && new Set(filled);
  const visits = new Map<number, number>();
  const firsts: { step: number; place: number }[] = [];
  let machine = timeline.at(first);
  const printedBefore = machine.output.length;

  for (const [start, end] of [
    [first, Math.min(first + HEAD, last)],
    [last - TAIL, last],
  ]) {
    machine = timeline.at(Math.max(start, machine.steps), machine);
    const probe = replay.probe(machine);
    while (machine.status === 'running' && machine.steps < end) {
      if (machine.steps % 1024 === 0) interruptIfDue();
      const place = probe.place();
      const count = visits.get(place) ?? 0;
      visits.set(place, count + 1);
      const instruction = count === 0 && (isFilled?.has(place) ?? true) ? probe.instruction() : undefined;
      machine.advance(1);
      // A row of one instruction, such as ++++, is repetition too, so only its last counts.
      if (instruction !== undefined && instruction !== probe.instruction()) firsts.push({ step: machine.steps, place });
    }
  }
  const firstSteps = (runsAgain: boolean): number[] =>
    firsts.filter(({ place }) => (visits.get(place) !== 1) === runsAgain).map(({ step }) => step);
  return {
    firstPasses: firstSteps(true),
    runOnce: firstSteps(false),
    printed: machine.output.length - printedBefore,
    stepsPrinting: (values) =>
      stepsReaching(
        timeline,
        values.map((value) => printedBefore + value),
      ),
  };
}

/**
 * The steps at which the output reaches these rising lengths. A scout runs ahead from the nearest checkpoint, and a
 * follower takes single steps only through the stride in which the scout saw the print.
 */
function stepsReaching(timeline: Timeline, lengths: readonly number[]): number[] {
  let [scout, follower] = [timeline.at(0), timeline.at(0)];
  let strideStart = 0;
  const steps = new Set<number>();
  for (const length of lengths) {
    const saved = timeline.savedBeforePrinting(length);
    if (saved > scout.steps) scout = timeline.at(saved);
    while (scout.status === 'running' && scout.output.length < length) {
      strideStart = scout.steps;
      advanceTo(scout, strideStart + STRIDE);
    }
    if (strideStart > follower.steps) follower = timeline.at(strideStart, follower);
    while (follower.status === 'running' && follower.output.length < length) follower.advance(1);
    steps.add(follower.steps);
  }
  return [...steps];
}
