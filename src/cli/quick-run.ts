import type { Request } from '../formats/request.js';
import type { Limits } from '../jobs/limits.js';
import { load, outcomeAt } from '../jobs/load.js';
import type { Outcome } from '../jobs/outcome.js';
import { advanceTo } from '../machines/run.js';

const MAX_STEPS = 50_000;

/** Gives a small program a few steps on this thread, too few to come near a guard. Undefined if it needs more. */
export function quickRun(request: Request, limits: Limits): Outcome | undefined {
  const loaded = load(request, limits);
  if ('report' in loaded) return loaded;
  const { start, maxSteps } = loaded.timeline.replay;
  const machine = advanceTo(start(), Math.min(MAX_STEPS, maxSteps));
  return machine.status === 'halted' || machine.status === 'runtime-error' ? outcomeAt(loaded, machine) : undefined;
}
