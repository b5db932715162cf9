import { judge } from '../../src/jobs/judge.js';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { read, readSolution } from '../../src/jobs/read.js';
import { run } from '../../src/jobs/run.js';
import { readGuarded, runGuarded } from '../../src/sandbox/guarded.js';

/** Runs the judge's jobs on this thread. */
export const jobHere = async (name, input) => ({ judge, readSolution })[name](input, DEFAULT_LIMITS);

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
