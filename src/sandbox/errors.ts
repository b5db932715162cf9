/** A job that gave no result, for a reason that its message explains to the user. */
export class SandboxError extends Error {
  constructor(
    readonly code: 'busy' | 'time-limit' | 'memory-limit' | 'worker-crashed',
    message: string,
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}

export function restarting(): SandboxError {
  return new SandboxError('busy', 'I am restarting. Try again in a few seconds.');
}
