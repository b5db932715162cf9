import { interruptIfDue } from '../common/interrupt.js';
import { attempt, type Problem, ProblemError } from '../common/problem.js';
import { grouped, listed } from '../common/words.js';
import type { Language, LanguageId, Program } from './contract.js';
import type { Machine, Printed } from './machine.js';
import { LANGUAGES, languageNamed } from './registry.js';
import { locate, utf8Length } from './source.js';
import { decoded } from './text.js';

export const DEFAULT_MAX_STEPS = 10_000_000;
export const DEFAULT_MAX_OUTPUT = 10_000;
export const DEFAULT_MAX_BYTES = 256 * 1024;

/** `resource-limit` comes from the sandbox alone, never from {@link run}. */
export type Status =
  'halted' | 'step-limit' | 'output-limit' | 'runtime-error' | 'syntax-error' | 'input-error' | 'resource-limit';

export interface RunRequest {
  readonly language: LanguageId;
  readonly source: string;
  readonly input?: string;
  /** Default 10,000,000. */
  readonly maxSteps?: number;
  /** The most values that may be printed. Default 10,000, or 100,000 bytes of text. */
  readonly maxOutput?: number;
}

/** The position is in the source, or in the input for an `input-error`. Both count from 1, in code points. */
export interface RunError {
  readonly code: string;
  readonly message: string;
  readonly hint?: string;
  readonly line?: number;
  readonly column?: number;
}

export interface RunResult {
  readonly language: LanguageId;
  readonly status: Status;
  readonly steps: number;
  /** Decimal numbers, or letters for CPU. */
  readonly output: string[];
  /** For a language that prints text: its bytes, decoded as UTF-8. */
  readonly text?: string;
  readonly error?: RunError;
}

/** How many values a run may print. Text gets ten times the setting, as a byte says less than a number does. */
export function outputCap({ values }: Language, setting: number): number {
  return values === 'text' ? 10 * setting : setting;
}

/** The `text` of a result, for a language that has one. */
export function printedText(language: LanguageId | null, output: readonly Printed[]): Pick<RunResult, 'text'> {
  return language && LANGUAGES[language].values === 'text' ? { text: decoded(output) } : {};
}

export function sizeProblem(what: 'program' | 'input', maxBytes: number): Problem {
  return {
    code: `${what}-too-large`,
    message: `The ${what} is over the limit of ${grouped(Math.floor(maxBytes / 1024))} KiB.`,
  };
}

export function checkSize(what: 'program' | 'input', text: string, maxBytes: number): void {
  if (text.length > maxBytes || utf8Length(text) > maxBytes) throw new ProblemError(sizeProblem(what, maxBytes));
}

export function parseProgram(language: Language, source: string, maxBytes: number): Program {
  checkSize('program', source, maxBytes);
  return language.parse(source);
}

export function startMachine(program: Program, input: string, maxOutput: number, maxBytes: number): Machine {
  checkSize('input', input, maxBytes);
  return program.start(input, maxOutput);
}

/** Steps for one call of `advance`. V8 optimises a function that is called often far better than one long call. */
const SLICE = 2048;

/** Runs the machine until it stops or has made `step` steps, or until `giveUp`, asked between slices, says so. */
export function advanceTo(machine: Machine, step: number, giveUp?: () => boolean): Machine {
  while (machine.status === 'running' && machine.steps < step && !giveUp?.()) {
    if (!giveUp) interruptIfDue();
    machine.advance(Math.min(machine.slice ?? SLICE, step - machine.steps));
  }
  return machine;
}

/** The status of a machine that has been given all of its steps. */
export function finalStatus(machine: Pick<Machine, 'status'>): Status {
  return machine.status === 'running' ? 'step-limit' : machine.status;
}

/** Rewords a fault for a puzzle's test. Its input cannot be changed, so running out of it is the program's fault. */
export function inTest(fault: Problem): Problem {
  if (fault.code !== 'input-exhausted') return fault;
  return { ...fault, hint: 'It reads more than the example gives. Does a loop go round too often?' };
}

export function toRunError({ code, message, hint, span }: Problem, text: string): RunError {
  return { code, message, ...(hint && { hint }), ...(span && locate(text, span.start)) };
}

function checkCap(name: string, value: number): void {
  if (value === Number.POSITIVE_INFINITY || (Number.isInteger(value) && value >= 0)) return;
  throw new RangeError(`${name} must be a whole number, 0 or more; got ${value}.`);
}

/**
 * Runs a program to its end or to a cap. Whatever is wrong with the program or its input comes back in the result.
 *
 * @throws {RangeError} for an unknown language, or a cap that is not a whole number.
 */
export function run(request: RunRequest): RunResult {
  const { source, input = '', maxSteps = DEFAULT_MAX_STEPS } = request;
  const language = languageNamed(request.language);
  if (!language) {
    throw new RangeError(`Unknown language "${request.language}": use ${listed(Object.keys(LANGUAGES), 'or')}.`);
  }
  const { maxOutput = outputCap(LANGUAGES[language], DEFAULT_MAX_OUTPUT) } = request;
  const unstarted = { language, steps: 0, output: [], ...printedText(language, []) };
  checkCap('maxSteps', maxSteps);
  checkCap('maxOutput', maxOutput);

  const program = attempt(() => parseProgram(LANGUAGES[language], source, DEFAULT_MAX_BYTES));
  if (!program.ok) return { ...unstarted, status: 'syntax-error', error: toRunError(program.problem, source) };
  const started = attempt(() => startMachine(program.value, input, maxOutput, DEFAULT_MAX_BYTES));
  if (!started.ok) return { ...unstarted, status: 'input-error', error: toRunError(started.problem, input) };
  const machine = advanceTo(started.value, maxSteps);
  return {
    language,
    status: finalStatus(machine),
    steps: machine.steps,
    output: machine.output.map(String),
    ...printedText(language, machine.output),
    ...(machine.fault && { error: toRunError(machine.fault, source) }),
  };
}
