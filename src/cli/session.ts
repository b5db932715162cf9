import { existsSync } from 'node:fs';
import { reject } from '../common/problem.js';
import { grouped } from '../common/words.js';
import { DEFAULT_LIMITS, type Limits } from '../jobs/limits.js';
import type { Outcome } from '../jobs/outcome.js';
import { read } from '../jobs/read.js';
import type { LanguageId } from '../machines/contract.js';
import type { Part, Sent } from '../records/request.js';
import { type RunJob, readGuarded, runGuarded } from '../sandbox/guarded.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import type { JobInput, JobName, JobOutput } from '../sandbox/worker.js';
import { quickRun } from './quick-run.js';

const MAX_QUICK_LENGTH = 4096;

/** The flags of every command that takes a program. */
export interface ProgramFlags {
  readonly lang?: LanguageId;
  readonly input?: string;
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

export function sessionFor(
  part: Part,
  { lang: language, input, maxSteps, pick }: ProgramFlags,
  { limits, runJob }: Runner,
): Session {
  if (maxSteps !== undefined && maxSteps > limits.maxSteps) {
    reject(
      'too-many-steps',
      `--max-steps goes up to ${grouped(limits.maxSteps)}. The setting RUNEBOX_MAX_STEPS raises that.`,
    );
  }
  const sent: Sent = { parts: [part], language, input, maxSteps, pick: pick && pick - 1 };
  // Starting a worker takes longer than most runs, and a terminal has no other users to protect.
  const isSmall = part.text.length + (input?.length ?? 0) <= MAX_QUICK_LENGTH;
  const job = async (name: JobName, rest: object): Promise<unknown> => {
    const found = isSmall ? read({ sent }, limits) : await readGuarded(runJob, sent);
    if (!found.request) return found;
    const quick = isSmall && name === 'run' ? quickRun(found.request, limits) : undefined;
    return quick ?? runGuarded(runJob, name, { ...rest, request: found.request } as never);
  };
  return { limits, runJob, sent, job: job as Session['job'] };
}
