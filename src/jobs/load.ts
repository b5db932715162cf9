import { attempt } from '../common/problem.js';
import { findLoop } from '../inspect/loops.js';
import type { Replay } from '../inspect/replay.js';
import { Timeline } from '../inspect/timeline.js';
import { parseAs, parsingOnce } from '../intake/detect.js';
import { showProblem } from '../intake/excerpt.js';
import { readRequest } from '../intake/read.js';
import type { Understood } from '../intake/reading.js';
import type { LanguageId, Program } from '../machines/contract.js';
import type { Machine } from '../machines/machine.js';
import { LANGUAGES } from '../machines/registry.js';
import { emptyReport, type Loop, type Report } from '../machines/report.js';
import {
  checkSize,
  finalStatus,
  outputCap,
  type Status,
  sizeProblem,
  startMachine,
  toRunError,
} from '../machines/run.js';
import type { Request } from '../records/request.js';
import { type Limits, maxPartBytes } from './limits.js';
import { lostOutcome, type Outcome } from './outcome.js';

export interface Parsed {
  readonly reading: Understood;
  readonly program: Program;
}

export interface Loaded extends Parsed, Replay {
  readonly timeline: Timeline;
  /** When a proof that the run never halts has to be given up, so that it cannot cost the job its result. */
  proofDeadline: number;
  /** Set once a proof has been looked for. */
  proof?: { readonly loop: Loop | undefined };
}

const MAX_PROOF_MS = 1000;

/** The parsed program, or the outcome that says why there is none. */
export function parseRequest(request: Request, limits: Limits, likely?: readonly LanguageId[]): Parsed | Outcome {
  return parsingOnce(() => readAndParse(request, limits, likely));
}

function readAndParse(request: Request, limits: Limits, likely?: readonly LanguageId[]): Parsed | Outcome {
  // This bounds the intake's work. The exact limits apply to what it finds.
  const isHuge = (text = ''): boolean => text.length > maxPartBytes(limits);
  const tooLarge = (what: 'program' | 'input', status: Status): Outcome =>
    lostOutcome(emptyReport(request.language ?? null, status, sizeProblem(what, limits.maxBytes)));
  if (request.parts.some(({ text }) => isHuge(text))) return tooLarge('program', 'syntax-error');
  if (isHuge(request.input)) return tooLarge('input', 'input-error');

  const reading = readRequest(request, likely);
  if (reading.language === null) {
    const { problem, choices, mayBeChatter } = reading;
    return {
      report: emptyReport(request.language ?? null, 'syntax-error', toRunError(problem, '')),
      choices,
      mayBeChatter,
    };
  }
  const fits = attempt(() => checkSize('program', reading.source.text, limits.maxBytes));
  const program = fits.ok ? parseAs(reading.language, reading.source.text) : fits;
  if (program.ok) return { reading, program: program.value };
  return outcomeOf(
    reading,
    emptyReport(reading.language, 'syntax-error', showProblem(program.problem, reading.source)),
  );
}

export function proofDeadlineFor({ jobMs }: Limits): number {
  return performance.now() + jobMs / 2;
}

export function load(request: Request, limits: Limits): Loaded | Outcome {
  const proofDeadline = proofDeadlineFor(limits);
  const parsed = parseRequest(request, limits);
  if ('report' in parsed) return parsed;
  const { reading, program } = parsed;
  const start = (maxOutput = outputCap(LANGUAGES[reading.language], limits.maxOutput)): Machine =>
    startMachine(program, reading.input.text, maxOutput, limits.maxBytes);
  const started = attempt(start);
  if (!started.ok) {
    return outcomeOf(
      reading,
      emptyReport(reading.language, 'input-error', showProblem(started.problem, reading.input)),
    );
  }
  const maxSteps = Math.min(request.maxSteps ?? limits.defaultSteps, limits.maxSteps);
  const replay = { start, probe: program.probe, maxSteps };
  return { ...parsed, ...replay, timeline: new Timeline(replay), proofDeadline };
}

/**
 * Describes a machine as it stands. One that could still go on counts as stopped by the step cap, and at a cap
 * every view gets the same attempt to prove that the run never halts.
 */
export function outcomeAt(loaded: Loaded, machine: Machine): Outcome {
  const { reading, maxSteps, proofDeadline } = loaded;
  const { steps, status } = machine;
  const isCapped = steps > 0 && (status === 'output-limit' || (status === 'running' && steps >= maxSteps));
  const deadline = Math.min(performance.now() + MAX_PROOF_MS, proofDeadline);
  // A job with no time left has not looked, so the next one may.
  if (isCapped && performance.now() < deadline)
    loaded.proof ??= { loop: findLoop(loaded, steps, () => performance.now() > deadline) };
  return outcomeOf(reading, {
    language: reading.language,
    detected: reading.detected,
    status: finalStatus(machine),
    steps,
    output: machine.output.map(String),
    error: machine.fault && showProblem(machine.fault, reading.source),
    loop: isCapped ? loaded.proof?.loop : undefined,
    results: machine.results(),
    notes: machine.notes(),
  });
}

export function outcomeOf(reading: Understood, report: Report): Outcome {
  const { language, detected, pick, source, input, notes, mayBeChatter, mayBeRemark, mayBeInput } = reading;
  return {
    report: { ...report, detected, notes: [...notes, ...report.notes] },
    resolved: { language, pick, source: source.text, input: input.text },
    choices: [],
    mayBeChatter: mayBeChatter && report.output.length === 0,
    mayBeRemark,
    mayBeInput,
  };
}
