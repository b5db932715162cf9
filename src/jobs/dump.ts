import type { Request } from '../formats/request.js';
import { seek } from '../inspect/seek.js';
import type { Timeline } from '../inspect/timeline.js';
import type { TraceRow } from '../inspect/trace.js';
import { LANGUAGES } from '../machines/registry.js';
import { noCanvas } from '../render/picture/canvas.js';
import { layOutMoment } from '../render/picture/moment.js';
import { toPng } from '../render/picture/paint.js';
import { headline, stateText } from '../render/state.js';
import type { Limits } from './limits.js';
import { type Loaded, outcomeAt } from './load.js';
import type { Outcome } from './outcome.js';
import { loadAgain } from './recent-runs.js';

export interface Dump extends Outcome {
  readonly png: Uint8Array | undefined;
  /** Why there is no picture, if there is none, and what the host can do about it. */
  readonly noCanvas: string | undefined;
  readonly headline: string;
  readonly state: string;
  readonly altText: string;
  /** Whether the run goes no further. Until then the report's status means nothing. */
  readonly isEnd: boolean;
}

/** @param lastRow picks the step to describe as the last one, as the debugger does to skip a grid's empty squares */
export function dumpAt(
  loaded: Loaded,
  step: number,
  lastRow?: (timeline: Timeline, step: number) => TraceRow | undefined,
): Dump {
  const { moment: exact, machine, isEnd } = seek(loaded.timeline, step);
  const moment = { ...exact, lastStep: lastRow?.(loaded.timeline, exact.steps) ?? exact.lastStep };
  const { name } = LANGUAGES[loaded.request.language];
  const status = headline(moment, isEnd);
  const state = stateText(moment);
  return {
    ...outcomeAt(loaded, machine),
    png: toPng(layOutMoment(moment, name, status)),
    noCanvas,
    headline: status,
    state,
    altText: `${name} machine, ${status}. ${state.replaceAll('\n', '. ')}`,
    isEnd,
  };
}

export function dump({ request, at }: { request: Request; at?: number }, limits: Limits): Dump | Outcome {
  const loaded = loadAgain(request, limits);
  return 'report' in loaded ? loaded : dumpAt(loaded, at ?? Number.POSITIVE_INFINITY);
}
