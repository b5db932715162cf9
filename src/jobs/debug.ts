import { attempt, type Problem } from '../common/problem.js';
import { grouped } from '../common/words.js';
import type { Request } from '../formats/request.js';
import { lastInstructionRow, nextInstruction, previousInstruction } from '../inspect/squares.js';
import { type Hit, hasStops, nextStop, normalStops, previousStop, type Stops } from '../inspect/stops.js';
import type { Timeline } from '../inspect/timeline.js';
import { traceUntil } from '../inspect/trace.js';
import { rowSummary } from '../render/trace.js';
import { type Dump, dumpAt } from './dump.js';
import type { Limits } from './limits.js';
import type { Loaded } from './load.js';
import type { Outcome } from './outcome.js';
import { loadAgain } from './recent-runs.js';

export interface DebugMove {
  readonly step: number;
  /** From `step`: stay there, run forward or backward to a stop, or go to the next or the previous instruction. */
  readonly direction: 'stay' | 'forward' | 'backward' | 'next' | 'previous';
  readonly stops: Stops;
}

export interface DebugState extends Dump {
  readonly stops: Stops;
  /** Why the debugger stopped here, after running in either direction. */
  readonly remark: string | undefined;
}

export function debug(
  { request, ...move }: DebugMove & { request: Request },
  limits: Limits,
): DebugState | Outcome | { badStop: Problem } {
  const loaded = loadAgain(request, limits);
  if ('report' in loaded) return loaded;
  const checked = attempt(() => normalStops(loaded.timeline.replay, move.stops));
  if (!checked.ok) return { badStop: checked.problem };
  const { step, remark } = destination(loaded, { ...move, stops: checked.value });
  return { ...dumpAt(loaded, step, lastInstructionRow), stops: checked.value, remark };
}

function destination({ timeline }: Loaded, { step, direction, stops }: DebugMove): { step: number; remark?: string } {
  if (direction === 'stay') return { step };
  const { maxSteps } = timeline.replay;
  if (direction === 'next') return { step: nextInstruction(timeline, Math.min(step, maxSteps)) };
  if (direction === 'previous') return { step: previousInstruction(timeline, Math.min(step, maxSteps)) };
  const isForward = direction === 'forward';
  const limit = isForward ? maxSteps : 0;
  if (!hasStops(stops)) return { step: limit };
  const hit = (isForward ? nextStop : previousStop)(timeline, Math.min(step, maxSteps), stops);
  if (hit) return { step: hit.step, remark: explain(timeline, hit, stops, isForward) };
  if (isForward) return { step: limit, remark: 'No stop was met before the end.' };
  return {
    step: limit,
    remark: stops.watch ? `Nothing wrote ${stops.watch} before that.` : 'No stop was met on the way back.',
  };
}

function explain(timeline: Timeline, { step, reason }: Hit, stops: Stops, isForward: boolean): string {
  if (reason === 'place') return `Stopped at ${stops.place}.`;
  if (isForward)
    return reason === 'watch'
      ? `Stopped: step ${grouped(step)} wrote ${stops.watch}.`
      : `Stopped: step ${grouped(step)} printed.`;
  const [row] = traceUntil(timeline.replay, timeline.at(step), step + 1);
  return `${reason === 'watch' ? `${stops.watch} was last written` : 'The last output came'} at step ${grouped(row.step)}, by ${rowSummary(row)}.`;
}
