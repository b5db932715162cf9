import { lostOutcome, type Outcome } from '../jobs/outcome.js';
import { emptyReport } from '../machines/report.js';
import type { Request } from '../records/request.js';
import { SandboxError } from './errors.js';
import type { JobInput, JobName, JobOutput } from './worker.js';

export type RunJob = <Name extends JobName>(name: Name, input: JobInput<Name>) => Promise<JobOutput<Name>>;

/** Runs a job on a program. If the time or heap guard ends it, the result is a `resource-limit` outcome. */
export async function runGuarded<Name extends JobName>(
  job: RunJob,
  name: Name,
  input: JobInput<Name> & { readonly request: Request },
): Promise<JobOutput<Name> | Outcome> {
  try {
    return await job(name, input);
  } catch (error) {
    if (!(error instanceof SandboxError) || (error.code !== 'time-limit' && error.code !== 'memory-limit')) throw error;
    // What the job had found out died with its worker. A run of no steps finds the program and its language again.
    const read = await job('run', { request: { ...input.request, maxSteps: 0 } }).catch(() => undefined);
    const hint = 'This limit cannot be raised for one run. Use fewer steps, or fewer huge numbers.';
    const language = read?.report.language ?? input.request.language ?? null;
    const report = emptyReport(language, 'resource-limit', { code: error.code, message: error.message, hint });
    return { ...lostOutcome({ ...report, detected: read?.report.detected ?? false }), resolved: read?.resolved };
  }
}
