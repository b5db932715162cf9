import { onTestFinished, vi } from 'vitest';
import { fresh } from '../../src/jobs/fresh.js';
import { judge, judgeSlice } from '../../src/jobs/judge.js';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { examine, pack } from '../../src/jobs/pack.js';
import { read, readSolution } from '../../src/jobs/read.js';
import { run } from '../../src/jobs/run.js';
import { readGuarded, runGuarded } from '../../src/sandbox/guarded.js';

/** Runs the jobs for puzzles on this thread. */
export const jobHere = async (name, input) =>
  ({ judge: judgeSlice, readSolution, pack, examine, fresh })[name](input, DEFAULT_LIMITS);

export const requestIn = (text, more = {}) => read({ sent: { parts: [{ text }], ...more } }, DEFAULT_LIMITS).request;

/** What the intake makes of what was sent, with the outcome of running it. */
export function readAndRun(sent) {
  const found = read({ sent }, DEFAULT_LIMITS);
  return found.request ? { ...found, ...run(found, DEFAULT_LIMITS) } : found;
}

/** The same in a sandbox, for any job. */
export async function readAndRunIn(sandbox, sent, name = 'run', more = {}) {
  const job = (one, input) => sandbox.run('ana', one, input);
  const found = await readGuarded(job, sent);
  return found.request ? runGuarded(job, name, { request: found.request, ...more }) : found;
}

export function judgeText(text, puzzle, { language, seed = 'seed' } = {}) {
  const solution = readSolution({ sent: { parts: [{ text }], language }, languages: puzzle.languages }, DEFAULT_LIMITS);
  return judge({ solution, puzzle, seed }, DEFAULT_LIMITS);
}

/** Like {@link jobHere}, on a machine so slow that each slice holds one piece of work. */
export function slicedFinely() {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => {
    now += 1000;
    return now;
  });
  onTestFinished(() => clock.mockRestore());
  return vi.fn(jobHere);
}
