import { beginStint, Interrupted } from '../../common/interrupt.js';
import { reject } from '../../common/problem.js';
import type { Timeline } from '../../inspect/timeline.js';
import { DEFAULT_LIMITS, type Limits } from '../../jobs/limits.js';
import { type Loaded, load, outcomeAt, parse, searchDeadlineFor } from '../../jobs/load.js';
import type { Machine } from '../../machines/machine.js';
import { fromTyped, LANGUAGES } from '../../machines/registry.js';
import type { Loop } from '../../machines/report.js';
import { outputCap } from '../../machines/run.js';
import { MOST_PRINTED, type Progress, type Subject, type Summary } from '../protocol.js';
import { printoutOf } from './printout.js';

/** A run goes on this long at a time. In between, the page shows how far it is, and may stop it. */
const SLICE_MS = 100;

interface Started {
  readonly loaded: Loaded;
  /** The furthest that the run has got. */
  machine: Machine;
}

interface Ended {
  readonly summary: Summary;
  readonly timeline?: Timeline;
}

/** Caches of the run under way and of its result. Stop only moves a run's end, so `started` outlasts it. */
let started: { readonly key: string; readonly run: Started | Ended } | undefined;
let ended: { readonly key: string; readonly run: Ended } | undefined;

function limitsFor({ language, isUncapped, linkedStep = 0 }: Subject): Limits {
  const steps = isUncapped ? Number.MAX_SAFE_INTEGER : Math.max(DEFAULT_LIMITS.defaultSteps, linkedStep);
  const maxOutput = isUncapped ? MOST_PRINTED / outputCap(LANGUAGES[language], 1) : DEFAULT_LIMITS.maxOutput;
  return { ...DEFAULT_LIMITS, defaultSteps: steps, maxSteps: steps, maxOutput };
}

function start(subject: Subject): Started | Ended {
  const request = { ...subject, input: fromTyped(subject.language, subject.input) };
  const loaded = load(request, limitsFor(subject));
  if (!('report' in loaded)) return { loaded, machine: loaded.timeline.replay.start() };
  const parsed = loaded.report.status === 'input-error' ? parse(request, DEFAULT_LIMITS) : loaded;
  const size = 'program' in parsed ? parsed.program.size : undefined;
  return { summary: { ...loaded, size, printout: printoutOf({ output: [] }, subject) } };
}

/** The last step of a proven loop's timeline: the end of its second lap, unless a link or a test needs more. */
function loopShownUntil(
  { from, period, printedBefore, printedCount }: Loop,
  { linkedStep = 0, leastPrinted = 0 }: Subject,
): number {
  const laps = printedCount > 0 ? Math.ceil((leastPrinted - printedBefore) / printedCount) : 0;
  return Math.max(from - 1 + Math.max(2, laps) * period, linkedStep);
}

function end({ loaded, machine }: Started, subject: Subject): Ended {
  // Whoever stops a run should not then wait while likely mistakes and loops are looked for.
  const isStopped = subject.stoppedAt !== undefined && machine.status === 'running';
  const { report, errorSpan } = outcomeAt(
    {
      ...loaded,
      searchDeadline: searchDeadlineFor(DEFAULT_LIMITS),
      ...(isStopped && { finding: {}, proof: { loop: undefined } }),
    },
    machine,
  );
  const { steps, loop } = report;
  const last = loop ? Math.min(steps, loopShownUntil(loop, subject)) : steps;
  const timeline = loop || isStopped ? loaded.timeline.upTo(last) : loaded.timeline;
  const printout = printoutOf(last < steps ? timeline.at(last) : machine, subject);
  // Frames carry the output, so the report goes without it.
  return {
    summary: { report: { ...report, output: [] }, errorSpan, last, printout, size: loaded.program.size },
    timeline,
  };
}

/** @param ms how long it may take. Without that, the run is taken to its end. */
function advance(subject: Subject, ms?: number): Started | Ended {
  const [key, startKey] = [subject, { ...subject, stoppedAt: undefined }].map((one) => JSON.stringify(one));
  if (ended?.key === key) return ended.run;
  ended = undefined;
  if (started?.key !== startKey) started = { key: startKey, run: start(subject) };
  const { run } = started;
  if ('summary' in run) return run;

  const { timeline } = run.loaded;
  const goal = subject.stoppedAt ?? timeline.replay.maxSteps;
  if (run.machine.steps > goal) run.machine = timeline.at(goal);
  try {
    beginStint(ms);
    timeline.advance(run.machine, goal);
  } catch (error) {
    if (error instanceof Interrupted) return run;
    throw error;
  } finally {
    beginStint();
  }
  ended = { key, run: end(run, subject) };
  return ended.run;
}

export function runAWhile(subject: Subject): Summary | Progress {
  const run = advance(subject, SLICE_MS);
  if ('summary' in run) return run.summary;
  return { steps: run.machine.steps, printout: printoutOf(run.machine, subject), size: run.loaded.program.size };
}

export function timelineOf(subject: Subject): Timeline {
  const run = advance(subject);
  return ('timeline' in run && run.timeline) || reject('not-run', 'The program has an error, so it has not run.');
}
