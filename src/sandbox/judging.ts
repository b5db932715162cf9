import type { Case } from '../jobs/judge.js';
import { machineInput } from '../puzzles/values.js';
import type { Puzzle } from '../records/puzzle.js';
import { isExact, type Request, type Sent } from '../records/request.js';
import type { Solution, Verdict } from '../records/verdict.js';
import { SandboxError } from './errors.js';
import type { RunJob } from './guarded.js';

/** Has the intake read what a person sent as a solution, unless that has been done. */
export async function solutionOf(job: RunJob, code: Request | Sent, { languages }: Puzzle): Promise<Solution> {
  return isExact(code) ? code : job('readSolution', { sent: code, languages });
}

export interface Judged {
  /** The program that was found, or what was sent if none was. */
  readonly code: Request | Sent;
  readonly verdict: Verdict;
}

export async function judgeCode(job: RunJob, code: Request | Sent, on: Omit<Case, 'solution'>): Promise<Judged> {
  const solution = await solutionOf(job, code, on.puzzle);
  return { code: isExact(solution) ? solution : code, verdict: await judgeSolution(job, { ...on, solution }) };
}

/**
 * Judges a solution in one job or, if a guard or a crash ends that, in one job per test. The clock thus never
 * decides a verdict.
 *
 * @throws {SandboxError} when even that gives none
 */
export async function judgeSolution(job: RunJob, judged: Case): Promise<Verdict> {
  try {
    return await job('judge', judged);
  } catch (error) {
    if (!(error instanceof SandboxError) || error.code === 'busy') throw error;
  }
  let verdict = await job('judge', { ...judged, only: 0 });
  for (let only = 1; only < verdict.total && !verdict.rejection && !verdict.packFault; only++) {
    const { tests, secondDraw = [], steps, failedExample, packFault } = await job('judge', { ...judged, only });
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
export function exampleRun(request: Request, puzzle: Puzzle, { failedExample }: Verdict): Request {
  const example = puzzle.examples[(failedExample?.number ?? 1) - 1] ?? puzzle.examples[0];
  return { ...request, input: machineInput(request.language, example.input), maxSteps: puzzle.steps };
}
