import { beginStint, Interrupted } from '../common/interrupt.js';
import { forgetParses } from '../intake/detect.js';
import type { Limits } from '../jobs/limits.js';
import { forgetRecentRuns, trimRecentRuns } from '../jobs/recent-runs.js';

/** Each job's module is loaded on first use, so a plain run never pays for the canvas. */
const JOBS = {
  read: async () => (await import('../jobs/read.js')).read,
  readSolution: async () => (await import('../jobs/read.js')).readSolution,
  run: async () => (await import('../jobs/run.js')).run,
  fix: async () => (await import('../jobs/fix.js')).fix,
  convert: async () => (await import('../jobs/convert.js')).convert,
  trace: async () => (await import('../jobs/trace.js')).trace,
  dump: async () => (await import('../jobs/dump.js')).dump,
  debug: async () => (await import('../jobs/debug.js')).debug,
  board: async () => (await import('../jobs/board.js')).board,
  judge: async () => (await import('../jobs/judge.js')).judgeSlice,
  smallestFailure: async () => (await import('../jobs/one-test.js')).smallestFailure,
  ownTest: async () => (await import('../jobs/one-test.js')).ownTest,
  pack: async () => (await import('../jobs/pack.js')).pack,
  examine: async () => (await import('../jobs/pack.js')).examine,
  answers: async () => (await import('../jobs/pack.js')).answers,
  tests: async () => (await import('../jobs/contest.js')).tests,
  packFiles: async () => (await import('../jobs/contest.js')).packFiles,
  scoreboard: async () => (await import('../jobs/scoreboard.js')).scoreboard,
  tradeOffs: async () => (await import('../jobs/trade-offs.js')).tradeOffs,
  fresh: async () => (await import('../jobs/fresh.js')).fresh,
  forget: async () => forgetRecentRuns,
  animate: async () => (await import('../jobs/animate.js')).animate,
};

export type JobName = keyof typeof JOBS;
type Job<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type JobInput<Name extends JobName> = Parameters<Job<Name>>[0];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<Job<Name>>>;

export interface JobOrder {
  readonly name: JobName;
  readonly input: unknown;
  readonly limits: Limits;
  /** How long the job may take in the quick lane. If that is not enough, the answer is `interrupted`. */
  readonly stintMs?: number;
}

/** After these jobs the worker keeps the parsed program, as the job that runs it usually comes next. */
const READING: readonly JobName[] = ['read', 'readSolution'];
/** Only these jobs keep runs and add checkpoints, so only they can take the cache over its limits. */
const INSPECTING: readonly JobName[] = ['trace', 'dump', 'debug', 'animate'];

// An idle worker must let go of people's code too.
setInterval(() => {
  forgetParses();
  trimRecentRuns();
}, 60_000).unref();

export default async function work({ name, input, limits, stintMs }: JobOrder): Promise<unknown> {
  const job: (input: never, limits: Limits) => unknown = await JOBS[name]();
  try {
    beginStint(stintMs);
    return await job(input as never, limits);
  } catch (error) {
    if (error instanceof Interrupted) return 'interrupted';
    throw error;
  } finally {
    if (!READING.includes(name)) forgetParses();
    if (INSPECTING.includes(name)) trimRecentRuns();
  }
}
