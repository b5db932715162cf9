import { repeat } from '../../repeat.js';
import { currentErasures } from '../../store/erasures.js';
import type { Services } from '../interactions/context.js';

/**
 * Until the bot stops, does the part of forgetting that outlasts a `/forget`: drops old erasures, empties the workers
 * after an erasure by any process, and scrubs SQLite's files.
 *
 * @param inFlight the requests under way. One may still hand erased code to a worker, so they are emptied after each.
 */
export async function keepForgetting(services: Services, inFlight: ReadonlySet<Promise<void>>): Promise<void> {
  const { db, sandbox, scrubber, log, timing, stopping } = services;
  const emptyWorkers = (): void => void (stopping.aborted || sandbox.forget());
  let known = new Set<string>();
  const watchErasures = async (): Promise<void> => {
    const current = (await currentErasures(db)).map(({ mark, erased_at }) => `${mark} ${erased_at}`);
    if (current.some((one) => !known.has(one))) {
      emptyWorkers();
      for (const request of inFlight) void request.then(emptyWorkers);
    }
    known = new Set(current);
  };

  const schedule = { what: 'Clearing up after erased data', everyMs: timing.backgroundTickMs, until: stopping, log };
  await Promise.all([repeat(schedule, watchErasures), scrubber && repeat(schedule, () => scrubber.tend())]);
}
