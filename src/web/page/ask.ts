import { type Problem, ProblemError } from '../../common/problem.js';
import type { Questions, WorkerResponse } from '../protocol.js';

/** Put in by `scripts/bundle-site.js`. */
declare const WORKER_FILE: string;

/** How long an unwanted answer is waited for. That costs less than a new worker, which has no checkpoints. */
const PATIENCE_MS = 500;

const STOPPED: Problem = { code: 'stopped', message: 'That was stopped.' };

const FAILED: Problem = {
  code: 'worker-failed',
  message: 'The part of the page that runs programs has failed.',
  hint: 'It may have run out of memory, or may need the network to start again. Your program is still here.',
};

/** A worker that answers in order, and is replaced when it has to be stopped. */
class Helper {
  /** The worker is started before it is needed, as the network may be gone by then. */
  private worker: Worker | undefined = this.start();
  private readonly waiting: ((response: WorkerResponse) => void)[] = [];
  private busySince = 0;

  /** @throws {ProblemError} for a question that has no answer, or was stopped. */
  async ask<Name extends keyof Questions>(
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<ReturnType<Questions[Name]>> {
    this.worker ??= this.start();
    this.worker.postMessage([name, ...args]);
    if (this.waiting.length === 0) this.busySince = performance.now();
    const response = await new Promise<WorkerResponse>((resolve) => this.waiting.push(resolve));
    if ('problem' in response) throw new ProblemError(response.problem);
    return response.value as ReturnType<Questions[Name]>;
  }

  /** Gives up on any open questions. */
  stop(): void {
    if (this.waiting.length > 0) this.drop(STOPPED);
  }

  /** Waits for the questions that are open now, and gives up on them if they take long. */
  async makeFree(): Promise<void> {
    const latest = this.waiting.at(-1);
    while (latest && this.waiting.includes(latest)) {
      if (performance.now() - this.busySince > PATIENCE_MS) this.stop();
      else await new Promise((resolve) => setTimeout(resolve, 10));
    }
  }

  private start(): Worker {
    const worker = new Worker(WORKER_FILE);
    worker.onmessage = ({ data }: MessageEvent<WorkerResponse>) => {
      this.busySince = performance.now();
      this.waiting.shift()?.(data);
    };
    worker.onerror = () => this.drop(FAILED);
    return worker;
  }

  private drop(problem: Problem): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const resolve of this.waiting.splice(0)) resolve({ problem });
  }
}

/** Runs the editor's program. An edit may stop it. */
export const runner = new Helper();
/** Checks solutions. Only a person stops it, as the clock decides no verdict. */
export const judge = new Helper();
/** Reads files and pasted messages, in a worker of its own so as not to wait for a run or a check. */
export const reader = new Helper();

export function wasStopped(error: unknown): boolean {
  return error instanceof ProblemError && error.problem === STOPPED;
}

export function messageFor(error: unknown): string {
  return error instanceof ProblemError ? [error.message, error.problem.hint].filter(Boolean).join(' ') : String(error);
}
