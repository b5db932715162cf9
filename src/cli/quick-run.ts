import type { Limits } from '../jobs/limits.js';
import { load, outcomeAt } from '../jobs/load.js';
import type { Outcome } from '../jobs/outcome.js';
import { advanceTo } from '../machines/run.js';
import type { Request } from '../records/request.js';

const MAX_LENGTH = 4096;
const MAX_STEPS = 50_000;

/**
 * Starting a worker takes longer than most runs, and a terminal has no other users to protect. So a small program
 * gets a few steps on this thread, too few to come near a guard. Undefined if it needs more than that.
 */
export function quickRun(request: Request, limits: Limits): Outcome | undefined {
  if (request.parts.reduce((length, { text }) => length + text.length, request.input?.length ?? 0) > MAX_LENGTH)
    return undefined;
  const loaded = load(request, limits);
  if ('report' in loaded) return loaded;
  const machine = advanceTo(loaded.start(), Math.min(MAX_STEPS, loaded.maxSteps));
  return machine.status === 'halted' || machine.status === 'runtime-error' ? outcomeAt(loaded, machine) : undefined;
}
