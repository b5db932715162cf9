import { existsSync } from 'node:fs';
import { reject } from '../common/problem.js';
import { grouped } from '../common/words.js';
import { DEFAULT_LIMITS, type Limits } from '../jobs/limits.js';
import type { Outcome } from '../jobs/outcome.js';
import type { LanguageId } from '../machines/contract.js';
import type { Part, Request } from '../records/request.js';
import { type RunJob, runGuarded } from '../sandbox/guarded.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import type { JobInput, JobName, JobOutput } from '../sandbox/worker.js';
import { quickRun } from './quick-run.js';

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
  readonly request: Request;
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
  const request: Request = { parts: [part], language, input, maxSteps, pick: pick && pick - 1 };
  const job: Session['job'] = (name, rest) => {
    const quick = name === 'run' ? quickRun(request, limits) : undefined;
    return quick ? Promise.resolve(quick) : runGuarded(runJob, name, { ...rest, request } as never);
  };
  return { limits, runJob, request, job };
}
