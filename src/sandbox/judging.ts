import type { Puzzle } from '../records/puzzle.js';
import type { Request } from '../records/request.js';
import type { Verdict } from '../records/verdict.js';
import { SandboxError } from './errors.js';
import type { RunJob } from './guarded.js';

/**
 * Judges a solution in one job or, if a guard or a crash ends that, in one job per test. The clock thus never
 * decides a verdict.
 *
 * @throws {SandboxError} when even that gives none
 */
export async function judgeSolution(job: RunJob, request: Request, puzzle: Puzzle, seed: string): Promise<Verdict> {
  try {
    return await job('judge', { request, puzzle, seed });
  } catch (error) {
    if (!(error instanceof SandboxError) || error.code === 'busy') throw error;
  }
  let verdict = await job('judge', { request, puzzle, seed, only: 0 });
  for (let only = 1; only < verdict.total && !verdict.rejection; only++) {
    const { tests, steps, failedExample } = await job('judge', { request, puzzle, seed, only });
    verdict = {
      ...verdict,
      tests: [...verdict.tests, ...tests],
      steps: verdict.steps + steps,
      failedExample: verdict.failedExample ?? failedExample,
    };
  }
  return verdict;
}
