import { type Code, isExact, type Request } from '../formats/request.js';
import { outcomeOf } from '../jobs/load.js';
import type { Outcome } from '../jobs/outcome.js';
import type { Read } from '../jobs/read.js';
import { emptyReport, type ShownError } from '../machines/report.js';
import { SandboxError } from './errors.js';
import type { JobInput, JobName, JobOutput } from './worker.js';

export type RunJob = <Name extends JobName>(name: Name, input: JobInput<Name>) => Promise<JobOutput<Name>>;

/** The error to show for a job that the time or heap guard ended. Anything else is thrown on. */
function guardError(error: unknown): ShownError {
  if (!(error instanceof SandboxError) || (error.code !== 'time-limit' && error.code !== 'memory-limit')) throw error;
  const { code, message, hint } = error;
  return { code, message, hint };
}

/** Runs a job on a program. If a guard ends it, the result is a `resource-limit` outcome. */
export function runGuarded<Name extends JobName>(
  job: RunJob,
  name: Name,
  input: JobInput<Name> & { readonly request: Request },
): Promise<JobOutput<Name> | Outcome> {
  return job(name, input).catch((error: unknown) => outcomeOf(input.request, 'resource-limit', guardError(error)));
}

/** Has the intake read what a person sent, unless that has been done. */
export async function readGuarded(job: RunJob, code: Code): Promise<Read> {
  if (isExact(code)) return { request: code };
  return job('read', { sent: code }).catch((error: unknown) => ({
    report: emptyReport(code.language ?? null, 'resource-limit', guardError(error)),
  }));
}
