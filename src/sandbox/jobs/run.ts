import { findLoop } from '../../inspect/loops.js';
import { advanceTo } from '../../machines/run.js';
import type { Request } from '../../records/request.js';
import type { Limits } from '../limits.js';
import { load, outcomeAt } from '../load.js';
import type { Outcome } from '../outcome.js';

const MAX_PROOF_MS = 1000;

export function run({ request }: { request: Request }, limits: Limits): Outcome {
  const startedAt = performance.now();
  const loaded = load(request, limits);
  if ('report' in loaded) return loaded;
  const outcome = outcomeAt(loaded, advanceTo(loaded.start(), loaded.maxSteps));
  const { status, steps } = outcome.report;
  if (steps === 0 || (status !== 'step-limit' && status !== 'output-limit')) return outcome;

  // The proof is a bonus, and must never cost the result by running into the time limit.
  const deadline = Math.min(performance.now() + MAX_PROOF_MS, startedAt + limits.jobMs / 2);
  return {
    ...outcome,
    report: { ...outcome.report, loop: findLoop(loaded, steps, () => performance.now() > deadline) },
  };
}
