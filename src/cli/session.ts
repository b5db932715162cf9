import { existsSync } from 'node:fs';
import { reject } from '../common/problem.js';
import { grouped } from '../common/words.js';
import type { Part, Request, Sent } from '../formats/request.js';
import { DEFAULT_LIMITS, type Limits } from '../jobs/limits.js';
import type { Outcome } from '../jobs/outcome.js';
import { type Read, read } from '../jobs/read.js';
import type { LanguageId } from '../machines/contract.js';
import { type RunJob, readGuarded, runGuarded } from '../sandbox/guarded.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import type { JobInput, JobName, JobOutput } from '../sandbox/worker.js';
import { inputFileNote, readInputFile } from './input-file.js';
import { quickRun } from './quick-run.js';

const MAX_QUICK_LENGTH = 4096;

/** The flags of every command that takes a program. */
export interface ProgramFlags {
  readonly lang?: LanguageId;
  readonly input?: string;
  readonly inputFile?: string;
  readonly maxSteps?: number;
  readonly pick?: number;
}

export interface Runner {
  readonly limits: Limits;
  readonly runJob: RunJob;
}

/** A program, and the means to run jobs on it. */
export interface Session extends Runner {
  readonly sent: Sent;
  /** The program with its input, or the outcome that says why there is none. */
  read(): Promise<Read>;
  /** Adds any advice on giving input. A result of `job` has it already. */
  advised(outcome: Outcome, request: Request): Outcome;
  job<Name extends JobName>(name: Name, input: Omit<JobInput<Name>, 'request'>): Promise<JobOutput<Name> | Outcome>;
}

/** Loading zod takes longer than most runs, so it waits until there is a setting to check. */
async function loadLimits(): Promise<Limits> {
  const hasSettings = existsSync('.env') || Object.keys(process.env).some((name) => name.startsWith('RUNEBOX_'));
  return hasSettings ? (await import('../settings.js')).loadSettings().limits : DEFAULT_LIMITS;
}

export async function withRunner<T>(action: (runner: Runner) => Promise<T>): Promise<T> {
  const limits = await loadLimits();
  let sandbox: Promise<Sandbox> | undefined;
  const runJob: RunJob = (name, input) => {
    sandbox ??= import('../sandbox/sandbox.js').then((module) => new module.Sandbox({ ...limits, workers: 1 }));
    return sandbox.then((started) => started.run('terminal', name, input));
  };
  try {
    return await action({ limits, runJob });
  } finally {
    await (await sandbox)?.close();
  }
}

/** @param isStdinFree whether standard input holds neither the program nor the playground's commands */
export async function sessionFor(
  part: Part,
  { lang: language, input: typed, inputFile, maxSteps, pick }: ProgramFlags,
  { limits, runJob }: Runner,
  isStdinFree = false,
): Promise<Session> {
  if (maxSteps !== undefined && maxSteps > limits.maxSteps) {
    reject(
      'too-many-steps',
      `--max-steps goes up to ${grouped(limits.maxSteps)}. The setting RUNEBOX_MAX_STEPS raises that, and run --unlimited has no cap.`,
    );
  }
  if (inputFile === '-' && !isStdinFree)
    reject('stdin-taken', 'Standard input cannot hold both the program and its input. Put one of them in a file.');
  const file = inputFile === undefined ? undefined : await readInputFile(inputFile, limits);
  const input = file ? file.text : typed;
  const sent: Sent = { parts: [part], language, input, maxSteps, pick: pick && pick - 1 };
  // Starting a worker takes longer than most runs, and a terminal has no other users to protect.
  const isSmall = part.text.length + (input?.length ?? 0) <= MAX_QUICK_LENGTH;
  const readSent = async (): Promise<Read> => {
    const found = isSmall ? read({ sent }, limits) : await readGuarded(runJob, sent);
    return found.request && file ? { request: file.into(found.request) } : found;
  };
  const advised = <Result extends Outcome>(outcome: Result, { input: given }: Request): Result => {
    const { report } = outcome;
    const note = !file && report && inputFileNote(report, isStdinFree && given === '');
    return note ? { ...outcome, report: { ...report, notes: [...report.notes, note] } } : outcome;
  };
  const job = async (name: JobName, rest: object): Promise<unknown> => {
    const found = await readSent();
    const { request } = found;
    if (!request) return found;
    const quick = isSmall && name === 'run' ? quickRun(request, limits) : undefined;
    const result = quick ?? (await runGuarded(runJob, name, { ...rest, request } as never));
    return name === 'convert' ? result : advised(result as Outcome, request);
  };
  return { limits, runJob, sent, read: readSent, advised, job: job as Session['job'] };
}
