import { interruptIfDue } from '../common/interrupt.js';
import { counted, grouped } from '../common/words.js';
import { Recorder } from '../inspect/recorder.js';
import { MAX_COUNTED_STEPS, reach } from '../inspect/seek.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Request } from '../records/request.js';
import { toGif } from '../render/picture/gif.js';
import { layOutMoment, widthFor } from '../render/picture/moment.js';
import { headline } from '../render/state.js';
import { type Limits, MAX_FRAMES } from './limits.js';
import { outcomeAt, outcomeOf } from './load.js';
import type { Outcome } from './outcome.js';
import { loadAgain } from './recent-runs.js';

interface AnimateInput {
  readonly request: Request;
  readonly from?: number;
  readonly to?: number;
  readonly frames?: number;
  readonly maxBytes: number;
}

export interface Animation extends Outcome {
  readonly gif: Uint8Array;
  /** Says which steps are shown. */
  readonly caption: string;
  readonly headline: string;
  readonly isEnd: boolean;
}

/** `count` whole numbers spread evenly from `first` to `last`, or all of them if there are no more. */
function evenSample(first: number, last: number, count: number): number[] {
  const length = Math.min(count, last - first + 1);
  return Array.from({ length }, (_, index) => first + Math.round((index * (last - first)) / Math.max(1, length - 1)));
}

export async function animate(
  { request, from = 0, to, frames = MAX_FRAMES, maxBytes }: AnimateInput,
  limits: Limits,
): Promise<Animation | Outcome> {
  const deadline = performance.now() + limits.jobMs * 0.8;
  const loaded = loadAgain(request, limits);
  if ('report' in loaded) return loaded;
  const { name } = LANGUAGES[request.language];
  const end = reach(loaded.timeline, to ?? Number.POSITIVE_INFINITY);
  if (from > end.step) {
    const message = `There is nothing to show from step ${grouped(from)}: the ${end.isEnd ? 'run' : 'range'} ends at step ${grouped(end.step)}.`;
    return outcomeOf(request, 'input-error', { code: 'empty-range', message });
  }

  const recorder = new Recorder(loaded.timeline, Math.max(0, end.step - MAX_COUNTED_STEPS));
  let status = '';
  let width: number | undefined;
  const pictures = evenSample(from, end.step, Math.min(frames, MAX_FRAMES)).map((step) => {
    interruptIfDue();
    const isLast = step === end.step;
    const moment = recorder.momentAt(step, isLast && end.fails);
    status = headline(moment, isLast && end.isEnd);
    width ??= widthFor(moment);
    return layOutMoment(moment, name, status, width);
  });

  const outcome = outcomeAt(loaded, recorder.machine);

  // A GIF that takes too long to draw, or comes out too large, is drawn again with half the frames.
  for (let count = pictures.length; ; count = Math.max(2, Math.ceil(count / 2))) {
    const startedAt = performance.now();
    const onTime = (done: number): boolean => {
      interruptIfDue();
      return count <= 2 || done < 5 || startedAt + ((performance.now() - startedAt) / done) * count < deadline;
    };
    const chosen = evenSample(0, pictures.length - 1, count).map((index) => pictures[index]);
    const gif = await toGif(chosen, count > 40 ? 250 : 500, onTime);
    if (!gif || (gif.length > maxBytes && count > 2)) continue;
    const steps = `${grouped(from)} to ${grouped(end.step)}`;
    const caption =
      count > end.step - from
        ? `Every step from ${steps}, in ${counted(count, 'frame')}.`
        : `An even sample of steps ${steps}, in ${counted(count, 'frame')}.`;
    return { ...outcome, gif, caption, headline: status, isEnd: end.isEnd };
  }
}
