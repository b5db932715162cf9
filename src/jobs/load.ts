import { isStintOver } from '../common/interrupt.js';
import { attempt, type Problem } from '../common/problem.js';
import type { Request } from '../formats/request.js';
import { findLoop } from '../inspect/loops.js';
import { Timeline } from '../inspect/timeline.js';
import { parseAs } from '../intake/detect.js';
import { showProblem } from '../intake/excerpt.js';
import type { Program } from '../machines/contract.js';
import type { Machine } from '../machines/machine.js';
import type { Probe } from '../machines/probe.js';
import { LANGUAGES } from '../machines/registry.js';
import { emptyReport, type Loop, type Report, type ShownError } from '../machines/report.js';
import { checkSize, finalStatus, inTest, outputCap, type Status, startMachine } from '../machines/run.js';
import { gapLeft } from '../puzzles/gaps.js';
import { advised, diagnose, type Finding, syntaxFix } from './diagnose.js';
import { type Limits, stepCapOf } from './limits.js';
import type { Outcome } from './outcome.js';

export interface Loaded {
  request: Request;
  readonly program: Program;
  readonly maxOutput: number;
  readonly timeline: Timeline;
  /** When the searches for a diagnosis and for a loop proof must give up, or the job would run out of time. */
  searchDeadline: number;
  /** Set once a proof that the run never halts has been looked for. */
  proof?: { readonly loop: Loop | undefined };
  /** Set once the end of the run has been diagnosed. */
  finding?: Finding;
}

/** A search may take the longer time. In the quick lane, it gives up once its stint and the shorter time are over. */
const [MIN_SEARCH_MS, MAX_SEARCH_MS] = [100, 1000];

/** The parsed program, or the outcome that says why there is none. */
export function parse(request: Request, limits: Limits): { readonly program: Program } | Outcome {
  const fits = attempt(() => checkSize('program', request.source, limits.maxBytes));
  const program = fits.ok ? parseAs(request.language, request.source) : fits;
  if (program.ok) return { program: program.value };
  // A gap goes before any other error, so that no fix is offered that would take it out or guess at it.
  const gap = fits.ok && !LANGUAGES[request.language].verbatim && gapLeft(request.language, request.source);
  const problem = gap || advised(request, program.problem);
  const { report } = outcomeOf(request, 'syntax-error', sourceError(request, problem));
  return { report: { ...report, fix: syntaxFix(request, problem) }, errorSpan: problem.span };
}

export function sourceError({ source, origins }: Request, problem: Problem): ShownError {
  return showProblem(problem, source, origins?.source);
}

export function searchDeadlineFor({ jobMs }: Limits): number {
  return performance.now() + jobMs / 2;
}

/** Makes a request ready to run, for the bot, the command line and the workbench alike. */
export function load(request: Request, limits: Limits): Loaded | Outcome {
  const searchDeadline = searchDeadlineFor(limits);
  const parsed = parse(request, limits);
  if ('report' in parsed) return parsed;
  const { language, input, origins } = request;
  const { program } = parsed;
  const maxOutput = outputCap(LANGUAGES[language], limits.maxOutput);
  const start = (mostPrinted = maxOutput): Machine => startMachine(program, input, mostPrinted, limits.maxBytes);
  const started = attempt(start);
  if (!started.ok) return outcomeOf(request, 'input-error', showProblem(started.problem, input, origins?.input));
  const probe = (machine: Machine): Probe => program.probe(machine, request.asNumbers);
  const timeline = new Timeline({ start, probe, maxSteps: stepCapOf(request, limits) });
  return { request, program, maxOutput, timeline, searchDeadline };
}

/**
 * Describes a machine as it stands. One that could still go on counts as stopped by the step cap. At the end of a run
 * every view gets the same diagnosis, and at a cap the same attempt to prove that the run never halts.
 */
export function outcomeAt(loaded: Loaded, machine: Machine): Outcome {
  const { request, timeline } = loaded;
  const { steps, status, fault } = machine;
  const isCapped =
    steps > 0 && (status === 'output-limit' || (status === 'running' && steps >= timeline.replay.maxSteps));
  const { text, fix } = isCapped || status !== 'running' ? findingFor(loaded, machine) : ({} as Finding);
  const loop = isCapped ? loopIn(loaded, steps) : undefined;
  const error =
    fault && sourceError(request, { ...fault, hint: text ?? (request.isFailedTest ? inTest(fault) : fault).hint });
  const unstarted = outcomeOf(request, finalStatus(machine), error).report;
  const report: Report = {
    ...unstarted,
    steps,
    output: machine.output.map(String),
    loop,
    results: machine.results(),
    notes: [...unstarted.notes, ...(text && !fault ? [text] : []), ...machine.notes()],
    fix,
    ranOutOfInput: machine.ranOutOfInput,
  };
  return { report, errorSpan: fault?.span };
}

function findingFor(loaded: Loaded, machine: Machine): Finding {
  if (loaded.finding) return loaded.finding;
  const { found, isCutShort } = search(loaded, (giveUp) =>
    diagnose(loaded.request, { ...loaded, replay: loaded.timeline.replay }, machine, giveUp),
  );
  if (!isCutShort) loaded.finding = found;
  return found;
}

function loopIn(loaded: Loaded, steps: number): Loop | undefined {
  if (loaded.proof) return loaded.proof.loop;
  const { found, isCutShort } = search(loaded, (giveUp) => findLoop(loaded.timeline.replay, steps, giveUp));
  if (found || !isCutShort) loaded.proof = { loop: found };
  return found;
}

/** Runs a search in the time left. If that was less than usual it is `isCutShort`, and a later job should redo it. */
function search<T>({ searchDeadline }: Loaded, find: (giveUp: () => boolean) => T): { found: T; isCutShort: boolean } {
  const startedAt = performance.now();
  const isCutShort = (): boolean =>
    performance.now() > searchDeadline || (isStintOver() && performance.now() > startedAt + MIN_SEARCH_MS);
  const found = find(() => isCutShort() || performance.now() > startedAt + MAX_SEARCH_MS);
  return { found, isCutShort: isCutShort() };
}

/** The outcome of a request that has made no step. */
export function outcomeOf(request: Request, status: Status, error?: ShownError): Outcome {
  const { language, detected = false, notes = [], leftOut, foreign, asNumbers } = request;
  const hasLeftOut = leftOut && true;
  return { report: { ...emptyReport(language, status, error), detected, notes, hasLeftOut, foreign, asNumbers } };
}
