import type { Puzzle } from '../formats/puzzle.js';
import { type Code, isExact, type Request } from '../formats/request.js';
import type { Solution, Verdict } from '../formats/verdict.js';
import type { Case } from '../jobs/judge.js';
import type { Paused, Sliced } from '../jobs/slices.js';
import { hasBytesAsNumbers, machineInput } from '../puzzles/values.js';
import { SandboxError } from './errors.js';
import type { RunJob } from './guarded.js';

/** Has the intake read what a person sent as a solution, unless that has been done. */
export async function solutionOf(job: RunJob, code: Code, { languages }: Puzzle): Promise<Solution> {
  return isExact(code) ? code : job('readSolution', { sent: code, languages });
}

export interface Judged {
  /** The program that was found, or what was sent if none was. */
  readonly code: Code;
  readonly verdict: Verdict;
}

export async function judgeCode(job: RunJob, code: Code, on: Omit<Case, 'solution'>): Promise<Judged> {
  const solution = await solutionOf(job, code, on.puzzle);
  return { code: isExact(solution) ? solution : code, verdict: await judgeSolution(job, { ...on, solution }) };
}

/** @throws {SandboxError} when the sandbox is busy, or keeps losing the job */
export function judgeSolution(job: RunJob, judged: Case): Promise<Verdict> {
  return toTheEnd((paused) => job('judge', { ...judged, paused }));
}

/** Asks for slice after slice of a job, and once more for any that is lost with its worker. */
export async function toTheEnd<T>(slice: (paused: Paused | undefined) => Promise<Sliced<T>>): Promise<T> {
  for (let paused: Paused | undefined; ; ) {
    const next: Sliced<T> = await slice(paused).catch((error: unknown) => {
      if (!(error instanceof SandboxError) || error.code === 'busy') throw error;
      return slice(paused);
    });
    if (!next.paused) return next.result;
    paused = next.paused;
  }
}

/** The solution's run on the example that it failed, or else on the first. */
export function exampleRun(request: Request, puzzle: Puzzle, { failedExample }: Verdict): Request {
  const example = puzzle.examples[(failedExample?.number ?? 1) - 1] ?? puzzle.examples[0];
  return testRun(request, puzzle, example.input, failedExample !== undefined);
}

/** @param input as the pack writes it */
export function testRun(request: Request, puzzle: Puzzle, input: string, isFailedTest: boolean): Request {
  const { language } = request;
  const asNumbers = hasBytesAsNumbers(puzzle, language) || undefined;
  return { ...request, input: machineInput(puzzle, language, input), asNumbers, isFailedTest, maxSteps: puzzle.steps };
}
