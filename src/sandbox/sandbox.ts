import { setFlagsFromString } from 'node:v8';
import { Piscina } from 'piscina';
import type { Limits } from '../jobs/limits.js';
import { packageFile } from '../package/files.js';
import { memoryLimit, restarting, SandboxError, timeLimit } from './errors.js';
import { isKnownLong, timeLimitOf } from './job-kinds.js';
import { FairQueue, STINTS_MS } from './queue.js';
import type { JobInput, JobName, JobOrder, JobOutput } from './worker.js';

const WORKER = packageFile('dist/bin/worker.js').href;
/** An answer is no use after this long, and an interaction's token does not last for ever. */
const MAX_WAIT_MS = 120_000;

type Pool = Piscina<JobOrder, unknown>;

interface Options {
  /** Adds a worker for the quick lane, which is of use only where several people share the sandbox. */
  readonly hasQuickLane?: boolean;
  readonly worker?: string;
  onError?(error: Error): void;
}

/** Runs jobs made of user input in worker threads, within the limits. */
export class Sandbox {
  /** A pool of one for each main worker, so that a person's jobs can go to the one that has their checkpoints. */
  private readonly pools: Pool[];
  private quickPool: Pool | undefined;
  private readonly busy = new Set<Pool>();
  private readonly queue: FairQueue;
  private isClosed = false;

  constructor(
    readonly limits: Limits,
    private readonly options: Options = {},
  ) {
    // Lets a worker free an animation's frames as it goes. Workers do not take V8 flags in `execArgv`.
    setFlagsFromString('--expose-gc');
    this.queue = new FairQueue({ main: limits.workers, quick: options.hasQuickLane ? 1 : 0 });
    this.pools = Array.from({ length: limits.workers }, () => this.startPool());
  }

  get queueDepth(): number {
    return this.queue.depth;
  }

  /**
   * @param owner has one job running at a time in each lane
   * @throws {SandboxError} when the queue is full, or the job is ended by a guard or a crash
   */
  async run<Name extends JobName>(owner: string, name: Name, input: JobInput<Name>): Promise<JobOutput<Name>> {
    const { queue, limits } = this;
    const queuedAt = performance.now();
    for (let stintsUsed = isKnownLong(input) ? STINTS_MS.length : 0; ; stintsUsed++) {
      if (queue.freeLane(owner, stintsUsed) !== 'main' && queue.depth >= limits.queueSize) throw busy();
      const output = await queue.run(owner, stintsUsed, async (lane) => {
        if (this.isClosed) throw restarting();
        if (performance.now() - queuedAt > MAX_WAIT_MS) throw busy();
        if (lane === 'main') return this.guarded(this.poolFor(owner), { name, input, limits });
        return this.guarded(this.quickLane(), { name, input, limits, stintMs: STINTS_MS[stintsUsed] });
      });
      if (output !== 'interrupted') return output as JobOutput<Name>;
    }
  }

  /** Sends each worker a tiny job, so that its modules are loaded before the first real one. */
  warmUp(pools = this.pools): void {
    const order: JobOrder = { name: 'read', input: { sent: { parts: [{ text: '1' }] } }, limits: this.limits };
    for (const pool of pools) pool.run(order).catch(() => undefined);
  }

  /** Has every worker drop the runs that it keeps, after its current job. Returns how many runs were dropped. */
  async forget(): Promise<number> {
    const order: JobOrder = { name: 'forget', input: undefined, limits: this.limits };
    // A worker that is lost meanwhile takes its checkpoints with it.
    const counts = await Promise.all(this.allPools.map((pool) => pool.run(order).catch(() => 0)));
    return counts.reduce((sum: number, count) => sum + Number(count), 0);
  }

  /** Ends all jobs. They fail as `busy`, which tells callers that trying again later is right. */
  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.allPools.map((pool) => pool.destroy()));
  }

  private get allPools(): Pool[] {
    return this.quickPool ? [...this.pools, this.quickPool] : this.pools;
  }

  private startPool(): Pool {
    const pool = new Piscina({
      filename: this.options.worker ?? WORKER,
      minThreads: 1,
      maxThreads: 1,
      env: {},
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: this.limits.heapMib, maxYoungGenerationSizeMb: 8 },
      recordTiming: false,
      // By default an idle worker blocks its event loop, and so never frees the canvas's native memory.
      atomics: 'disabled',
    });
    // The pool emits an error when a worker dies between jobs. Piscina replaces that worker.
    return pool.on('error', (error: Error) => this.options.onError?.(error)) as Pool;
  }

  /** The quick lane's worker starts only once every main worker is busy, so a quiet bot saves its memory. */
  private quickLane(): Pool {
    if (!this.quickPool) {
      this.quickPool = this.startPool();
      this.warmUp([this.quickPool]);
    }
    return this.quickPool;
  }

  /** The owner's usual worker if it is free. The queue sees to it that some worker is. */
  private poolFor(owner: string): Pool {
    const { pools, busy } = this;
    const usual = pools[[...owner].reduce((sum, character) => sum + character.charCodeAt(0), 0) % pools.length];
    return [usual, ...pools].find((pool) => !busy.has(pool)) ?? usual;
  }

  private async guarded(pool: Pool, order: JobOrder): Promise<unknown> {
    this.busy.add(pool);
    if (this.options.hasQuickLane && this.busy.size >= this.pools.length) this.quickLane();
    const guard = new AbortController();
    const limitMs = timeLimitOf(order.name, this.limits);
    const timer = setTimeout(() => guard.abort(), limitMs);
    const cpuBefore = process.cpuUsage();
    try {
      return await pool.run(order, { signal: guard.signal });
    } catch (error) {
      if (this.isClosed) throw restarting();
      if (!guard.signal.aborted) throw this.explain(error);
      const { user, system } = process.cpuUsage(cpuBefore);
      throw timeLimit(limitMs, (user + system) / 1000);
    } finally {
      clearTimeout(timer);
      this.busy.delete(pool);
    }
  }

  private explain(error: unknown): unknown {
    if (!(error instanceof Error)) return error;
    if ('code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY') return memoryLimit(this.limits.heapMib);
    if (/^worker exited|^Terminating worker/.test(error.message)) {
      return new SandboxError('worker-crashed', 'The worker that ran this stopped unexpectedly. Please try again.', {
        cause: error,
      });
    }
    return error;
  }
}

function busy(): SandboxError {
  return new SandboxError('busy', 'Too many programs are waiting to run. Try again in a few seconds.');
}
