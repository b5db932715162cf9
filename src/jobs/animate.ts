import { interruptIfDue } from '../common/interrupt.js';
import { counted, grouped, listed } from '../common/words.js';
import type { Request } from '../formats/request.js';
import { findHighlights } from '../inspect/highlights.js';
import { momentsAt } from '../inspect/moments.js';
import { delaysOf, type Frame, schedule } from '../inspect/schedule.js';
import { reach } from '../inspect/seek.js';
import { LANGUAGES } from '../machines/registry.js';
import { noCanvas } from '../render/picture/canvas.js';
import { toGif } from '../render/picture/gif.js';
import { layOutFrames } from '../render/picture/moment.js';
import { headline } from '../render/state.js';
import { type Dump, dumpAt } from './dump.js';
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
  readonly caption: string;
  readonly headline: string;
  readonly isEnd: boolean;
  /** Whether it has fewer frames than it would have had with more time. */
  readonly wasLate: boolean;
}

/** Unless more are asked for, a range that is too long to show every step gets this many frames. */
const USUAL_FRAMES = 64;
/** How long `USUAL_FRAMES` frames play, without the last, which is held. More frames get more time in proportion. */
const USUAL_PLAY_MS = 11_500;

/** A GIF of this many frames is finished however late it is. */
const FEWEST_TIMED = 5;

function captionOf(frames: readonly Frame[]): string {
  const [first, last] = [frames[0], frames[frames.length - 1]].map(({ step }) => grouped(step));
  const count = counted(frames.length, 'frame');
  const fastest = Math.max(...frames.slice(1).map(({ step }, index) => step - frames[index].step));
  if (fastest <= 1) return `Every step from ${first} to ${last}, in ${count}.`;
  if (frames.length === 2) return `Only steps ${first} and ${last}, in ${count}.`;
  const reasons = new Set(frames.slice(1, -1).map(({ reason }) => reason));
  const slow = [...(reasons.has('new') ? ['new code'] : []), ...(reasons.has('output') ? ['output'] : [])];
  const slowing = slow.length > 0 ? `, slowing down for ${listed(slow)}` : '';
  return `Steps ${first} to ${last} in ${count}, at up to ×${grouped(fastest)}${slowing}.`;
}

/** Draws a run as a GIF. A host with no canvas gets the last moment as a text dump, whose `noCanvas` says why. */
export async function animate(
  { request, from = 0, to, frames, maxBytes }: AnimateInput,
  limits: Limits,
): Promise<Animation | Dump | Outcome> {
  const deadline = performance.now() + limits.jobMs * 0.8;
  const loaded = loadAgain(request, limits);
  if ('report' in loaded) return loaded;
  const { name } = LANGUAGES[request.language];
  const end = reach(loaded.timeline, to ?? Number.POSITIVE_INFINITY);
  if (from > end.step) {
    const message = `There is nothing to show from step ${grouped(from)}: the ${end.isEnd ? 'run' : 'range'} ends at step ${grouped(end.step)}.`;
    return outcomeOf(request, 'input-error', { code: 'empty-range', message });
  }
  if (noCanvas) return dumpAt(loaded, end.step);

  let outcome: Outcome | undefined;
  let status = '';
  let wasLate = false;
  const highlights = findHighlights(loaded.timeline, from, end.step);
  const playMs = USUAL_PLAY_MS * Math.max(1, Math.min(frames ?? 0, MAX_FRAMES) / USUAL_FRAMES);
  // A GIF that takes too long to draw, or comes out too large, is planned again with half the frames or fewer.
  const usual = end.step - from < MAX_FRAMES ? MAX_FRAMES : USUAL_FRAMES;
  for (let most = Math.min(frames ?? usual, MAX_FRAMES); ; ) {
    const plan = schedule(from, end.step, most, highlights);
    const steps = plan.map(({ step }) => step);
    const pictures = layOutFrames(
      () =>
        momentsAt(loaded.timeline, steps, end, (machine) => {
          outcome ??= outcomeAt(loaded, machine);
        }),
      name,
      (moment) => {
        status = headline(moment, moment.steps === end.step && end.isEnd);
        return status;
      },
    );
    const count = steps.length;
    const startedAt = performance.now();
    let msPerFrame = 0;
    const gif = await toGif(pictures, delaysOf(plan, playMs), (done, bytes) => {
      interruptIfDue();
      const spent = performance.now() - startedAt;
      const allowed = deadline - startedAt;
      msPerFrame = spent / done;
      // The first frames are far slower than the rest, so the pace is not judged until half the time has gone.
      const isOnTime = done < FEWEST_TIMED || done === count || spent < allowed / 2 || msPerFrame * count < allowed;
      wasLate ||= !isOnTime;
      return count <= 2 || (isOnTime && bytes < maxBytes);
    });
    if (gif && outcome)
      return { ...outcome, gif, caption: captionOf(plan), headline: status, isEnd: end.isEnd, wasLate };
    // Every plan goes through the run again, so a late job goes straight to what it has time for.
    const affordable = Math.max(FEWEST_TIMED, Math.floor((deadline - performance.now()) / msPerFrame));
    most = Math.max(2, Math.min(Math.ceil(count / 2), affordable));
  }
}
