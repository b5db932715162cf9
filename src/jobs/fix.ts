import { interruptIfDue } from '../common/interrupt.js';
import type { Request } from '../formats/request.js';
import type { OfferedFix } from '../machines/report.js';
import { advanceTo } from '../machines/run.js';
import { diagnose } from './diagnose.js';
import type { Limits } from './limits.js';
import { load } from './load.js';

/** Works out again the fix that a run offered. It has all of a job's time, so it finds whatever that run found. */
export function fix({ request }: { request: Request }, limits: Limits): OfferedFix | undefined {
  const deadline = performance.now() + limits.jobMs * 0.8;
  const loaded = load(request, limits);
  if ('report' in loaded) return loaded.report.fix;
  const { replay } = loaded.timeline;
  const giveUp = (): boolean => {
    interruptIfDue();
    return performance.now() > deadline;
  };
  return diagnose(request, { ...loaded, replay }, advanceTo(replay.start(), replay.maxSteps), giveUp).fix;
}
