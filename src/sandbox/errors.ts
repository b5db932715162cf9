/** A job that gave no result, for a reason that its message explains to the user. */
export class SandboxError extends Error {
  /** What the author of a program can do about it. */
  readonly hint: string | undefined;

  constructor(
    readonly code: 'busy' | 'time-limit' | 'memory-limit' | 'worker-crashed',
    message: string,
    { cause, hint }: { cause?: unknown; hint?: string } = {},
  ) {
    super(message, { cause });
    this.hint = hint;
  }
}

/** A job that has a core to itself keeps it busy. With less than this share of one, it was kept waiting. */
const FAIR_SHARE = 0.75;

/**
 * Node counts CPU time only for the whole process. Too little proves that the host was busy, but enough may have gone
 * to other jobs, so the program is never blamed outright.
 *
 * @param cpuMs what the process used while the job ran
 */
export function timeLimit(limitMs: number, cpuMs: number): SandboxError {
  const limit = `the time limit of ${limitMs / 1000} s`;
  if (cpuMs < limitMs * FAIR_SHARE)
    return new SandboxError('time-limit', `This host was busy, and did not finish within ${limit}. Please try again.`);
  return new SandboxError('time-limit', `The run was stopped at ${limit}.`, {
    hint: 'The host may have been busy, so try again. If it happens again, try fewer steps or smaller numbers.',
  });
}

export function memoryLimit(heapMib: number): SandboxError {
  return new SandboxError('memory-limit', `The run was stopped at the memory limit of ${heapMib} MiB.`, {
    hint: 'This limit cannot be raised for one run. Use fewer steps, or fewer huge numbers.',
  });
}

export function restarting(): SandboxError {
  return new SandboxError('busy', 'I am restarting. Try again in a few seconds.');
}
