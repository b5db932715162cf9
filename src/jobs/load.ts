import { isTurnOver } from '../common/interrupt.js';
import { attempt, type Problem } from '../common/problem.js';
import { findLoop } from '../inspect/loops.js';
import type { Replay } from '../inspect/replay.js';
import { Timeline } from '../inspect/timeline.js';
import { parseAs } from '../intake/detect.js';
import { showProblem } from '../intake/excerpt.js';
import type { Program } from '../machines/contract.js';
import type { Machine } from '../machines/machine.js';
import { LANGUAGES } from '../machines/registry.js';
import { emptyReport, type Loop, type Report, type ShownError } from '../machines/report.js';
import { checkSize, finalStatus, outputCap, type Status, startMachine } from '../machines/run.js';
import type { Request } from '../records/request.js';
import type { Limits } from './limits.js';
import type { Outcome } from './outcome.js';

export interface Loaded {
  request: Request;
  readonly timeline: Timeline;
  /** When the search for a proof that the run never halts must be given up, or the job would run out of time. */
  proofDeadline: number;
  /** Set once a proof has been looked for. */
  proof?: { readonly loop: Loop | undefined };
}

/** How long a proof is looked for. In the quick lane only the least, as the answer must not wait for more. */
const [MIN_PROOF_MS, MAX_PROOF_MS] = [100, 1000];

/** The parsed program, or the outcome that says why there is none. */
export function parse(request: Request, limits: Limits): { readonly program: Program } | Outcome {
  const fits = attempt(() => checkSize('program', request.source, limits.maxBytes));
  const program = fits.ok ? parseAs(request.language, request.source) : fits;
  if (program.ok) return { program: program.value };
  const outcome = outcomeOf(request, 'syntax-error', sourceError(request, program.problem));
  return { ...outcome, errorSpan: program.problem.span };
}

export function sourceError({ source, origins }: Request, problem: Problem): ShownError {
  return showProblem(problem, source, origins?.source);
}

export function proofDeadlineFor({ jobMs }: Limits): number {
  return performance.now() + jobMs / 2;
}

/** Makes a request ready to run, for the bot, the command line and the workbench alike. */
export function load(request: Request, limits: Limits): Loaded | Outcome {
  const proofDeadline = proofDeadlineFor(limits);
  const parsed = parse(request, limits);
  if ('report' in parsed) return parsed;
  const { language, input, origins } = request;
  const start = (maxOutput = outputCap(LANGUAGES[language], limits.maxOutput)): Machine =>
    startMachine(parsed.program, input, maxOutput, limits.maxBytes);
  const started = attempt(start);
  if (!started.ok) return outcomeOf(request, 'input-error', showProblem(started.problem, input, origins?.input));
  const maxSteps = Math.min(request.maxSteps ?? limits.defaultSteps, limits.maxSteps);
  return { request, timeline: new Timeline({ start, probe: parsed.program.probe, maxSteps }), proofDeadline };
}

/**
 * Describes a machine as it stands. One that could still go on counts as stopped by the step cap, and at a cap
 * every view gets the same attempt to prove that the run never halts.
 */
export function outcomeAt(loaded: Loaded, machine: Machine): Outcome {
  const { request, timeline, proofDeadline } = loaded;
  const { steps, status, fault } = machine;
  const isCapped =
    steps > 0 && (status === 'output-limit' || (status === 'running' && steps >= timeline.replay.maxSteps));
  if (isCapped) loaded.proof ??= searchForProof(timeline.replay, steps, proofDeadline);
  const unstarted = outcomeOf(request, finalStatus(machine), fault && sourceError(request, fault)).report;
  const report: Report = {
    ...unstarted,
    steps,
    output: machine.output.map(String),
    loop: isCapped ? loaded.proof?.loop : undefined,
    results: machine.results(),
    notes: [...unstarted.notes, ...machine.notes()],
  };
  return { report, errorSpan: fault?.span };
}

/** Undefined if the search had less than its usual time, so that a later job makes it again. */
function searchForProof(replay: Replay, steps: number, deadline: number): Loaded['proof'] {
  const startedAt = performance.now();
  const isCutShort = (): boolean =>
    performance.now() > deadline || (isTurnOver() && performance.now() > startedAt + MIN_PROOF_MS);
  const loop = findLoop(replay, steps, () => isCutShort() || performance.now() > startedAt + MAX_PROOF_MS);
  return loop || !isCutShort() ? { loop } : undefined;
}

/** The outcome of a request that has made no step. */
export function outcomeOf(request: Request, status: Status, error?: ShownError): Outcome {
  const { language, detected = false, notes = [] } = request;
  return { report: { ...emptyReport(language, status, error), detected, notes } };
}
