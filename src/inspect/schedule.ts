/** The share of an animation's frames that move on by one step, at least. */
const OPENING = 0.45;

/**
 * The steps that an animation shows, from `first` to `last`, in at most `frames` frames. If that is too few for every
 * step, it opens with consecutive steps, and then doubles its stride at even intervals, as seldom as will get it to the
 * end. Steps 0 to 20 in 11 frames are 0 1 2 3 4 5 6 8 10 14 20.
 */
export function schedule(first: number, last: number, frames: number): number[] {
  const opening = Math.round((frames - 1) * OPENING);
  const stepsAt = (doublingsPerFrame: number): number[] => {
    const steps = [first];
    for (let step = first; step < last && steps.length < frames; steps.push(step)) {
      const doublings = Math.floor(Math.max(0, steps.length - opening) * doublingsPerFrame);
      step = Math.min(last, step + 2 ** doublings);
    }
    return steps;
  };
  let [tooSlow, enough] = [0, Math.log2(Number.MAX_SAFE_INTEGER) + 1];
  for (let round = 0; round < 30; round++) {
    const middle = (tooSlow + enough) / 2;
    if (stepsAt(middle).at(-1) === last) enough = middle;
    else tooSlow = middle;
  }
  return stepsAt(enough);
}
