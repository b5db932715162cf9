import type { Request } from '../formats/request.js';
import { advanceTo } from '../machines/run.js';
import type { Limits } from './limits.js';
import { load, outcomeAt } from './load.js';
import type { Outcome } from './outcome.js';

export function run({ request }: { request: Request }, limits: Limits): Outcome {
  const loaded = load(request, limits);
  if ('report' in loaded) return loaded;
  const { start, maxSteps } = loaded.timeline.replay;
  return outcomeAt(loaded, advanceTo(start(), maxSteps));
}
