import { convert } from './jobs/convert.js';
import { run } from './jobs/run.js';
import type { Limits } from './limits.js';

const JOBS = { run, convert };

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface Task {
  readonly name: JobName;
  readonly input: unknown;
  readonly limits: Limits;
}

export default function work({ name, input, limits }: Task): unknown {
  return JOBS[name](input as never, limits);
}
