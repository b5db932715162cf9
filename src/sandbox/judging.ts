import type { Solution } from '../jobs/judge.js';
import { asTyped } from '../machines/registry.js';
import { machineInput } from '../puzzles/values.js';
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
export async function judgeSolution(job: RunJob, solution: Solution): Promise<Verdict> {
  try {
    return await job('judge', solution);
  } catch (error) {
    if (!(error instanceof SandboxError) || error.code === 'busy') throw error;
  }
  let verdict = await job('judge', { ...solution, only: 0 });
  for (let only = 1; only < verdict.total && !verdict.rejection && !verdict.packFault; only++) {
    const { tests, secondDraw = [], steps, failedExample, packFault } = await job('judge', { ...solution, only });
    verdict = {
      ...verdict,
      packFault,
      tests: [...verdict.tests, ...tests],
      secondDraw: verdict.secondDraw?.concat(secondDraw),
      steps: verdict.steps + steps,
      failedExample: verdict.failedExample ?? failedExample,
    };
  }
  return verdict;
}

/** The solution's run on the example that it failed, or else on the first. */
export function exampleRun(
  { request, puzzle }: Pick<Solution, 'request' | 'puzzle'>,
  { language, failedExample }: Verdict,
): Request {
  const id = language ?? puzzle.languages[0];
  const example = puzzle.examples[(failedExample?.number ?? 1) - 1] ?? puzzle.examples[0];
  const input = asTyped(id, machineInput(id, example.input));
  return { ...request, language: language ?? undefined, input, maxSteps: puzzle.steps };
}
