import type { Replay } from './replay.js';
import { nextStop, previousStop, type Stops } from './stops.js';
import type { Timeline } from './timeline.js';
import { type TraceRow, traceUntil } from './trace.js';

// On a grid most steps cross empty squares, and a person who steps through a run has no use for those.

/** A stop on every square that is not empty. Undefined for a language without a grid. */
export function filledSquares(replay: Replay): Stops | undefined {
  const probe = replay.probe(replay.start());
  const board = probe.walk && probe.panels().find((panel) => panel.kind === 'board');
  if (!board) return undefined;
  const places: number[] = [];
  for (let row = 0; row < board.height; row++) {
    for (let column = 0; column < board.width; column++) {
      const { place, text } = board.at(row, column);
      if (text !== '') places.push(place);
    }
  }
  return { places };
}

/** The first step count after `step` at which an instruction is next, or else the step cap. */
export function nextInstruction(timeline: Timeline, step: number): number {
  const filled = filledSquares(timeline.replay);
  return filled ? (nextStop(timeline, step, filled)?.step ?? timeline.replay.maxSteps) : step + 1;
}

/** The last step count before `step` at which an instruction is next, or else 0. */
export function previousInstruction(timeline: Timeline, step: number): number {
  const filled = filledSquares(timeline.replay);
  return filled ? (previousStop(timeline, step, filled)?.step ?? 0) : Math.max(0, step - 1);
}

/** What the last instruction before `step` did. Undefined where that is simply the last step. */
export function lastInstructionRow(timeline: Timeline, step: number): TraceRow | undefined {
  const before = previousInstruction(timeline, step);
  return before >= step - 1 ? undefined : traceUntil(timeline.replay, timeline.at(before), before + 1)[0];
}
