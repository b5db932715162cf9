import { existsSync } from 'node:fs';
import type { Part } from '../intake/submission.js';
import { languageOfFile } from '../intake/tags.js';
import type { LanguageId } from '../machines/contract.js';
import { ProblemError, reject } from '../machines/problem.js';
import { emptyReport } from '../machines/report.js';
import { rejectSize, toRunError } from '../machines/run.js';
import { grouped } from '../machines/words.js';
import { type RunJob, runGuarded } from '../sandbox/guarded.js';
import { DEFAULT_LIMITS, type Limits, maxPartBytes } from '../sandbox/limits.js';
import { lostOutcome, type Outcome, type Request } from '../sandbox/outcome.js';
import { Sandbox } from '../sandbox/sandbox.js';
import type { JobInput, JobName, JobOutput } from '../sandbox/worker.js';
import { readPart } from './io.js';

/** The flags of every command that takes a program. */
export interface ProgramFlags {
  readonly lang?: LanguageId;
  readonly input?: string;
  readonly maxSteps?: number;
  readonly pick?: number;
  readonly json?: boolean;
}

/** A program, and the means to run jobs on it. */
export interface Session {
  readonly limits: Limits;
  job<Name extends JobName>(name: Name, input: Omit<JobInput<Name>, 'request'>): Promise<JobOutput<Name> | Outcome>;
}

/** Loading zod takes longer than most runs, so it waits until there is a setting to check. */
export async function loadLimits(): Promise<Limits> {
  const hasSettings = existsSync('.env') || Object.keys(process.env).some((name) => name.startsWith('RUNEBOX_'));
  return hasSettings ? (await import('../settings.js')).loadSettings().limits : DEFAULT_LIMITS;
}

export function sessionFor(
  part: Part,
  { lang: language, input, maxSteps, pick }: ProgramFlags,
  sandbox: Sandbox,
): Session {
  if (maxSteps !== undefined && maxSteps > sandbox.limits.maxSteps) {
    reject(
      'too-many-steps',
      `--max-steps goes up to ${grouped(sandbox.limits.maxSteps)}. The setting RUNEBOX_MAX_STEPS raises that.`,
    );
  }
  const request: Request = { parts: [part], language, input, maxSteps, pick: pick && pick - 1 };
  const job: RunJob = (name, input) => sandbox.run('terminal', name, input);
  return { limits: sandbox.limits, job: (name, input) => runGuarded(job, name, { ...input, request } as never) };
}

/** Reads the program in `path` and hands it to `action`, whose result is the exit status. */
export async function withProgram(
  path: string,
  flags: ProgramFlags,
  action: (session: Session) => Promise<number>,
): Promise<number> {
  const limits = await loadLimits();
  const sandbox = new Sandbox({ ...limits, workers: 1 });
  try {
    const part = (await readPart(path, maxPartBytes(limits))) ?? rejectSize('program', limits.maxBytes);
    return await action(sessionFor(part, flags, sandbox));
  } catch (error) {
    // A file that is too large or not text is a result of the run, not misuse.
    if (!(error instanceof ProblemError) || !['program-too-large', 'not-text'].includes(error.problem.code))
      throw error;
    const report = emptyReport(
      flags.lang ?? languageOfFile(path) ?? null,
      'syntax-error',
      toRunError(error.problem, ''),
    );
    return await action({ limits, job: async () => lostOutcome(report) });
  } finally {
    await sandbox.close();
  }
}
