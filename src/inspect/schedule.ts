import type { Highlights } from './highlights.js';

/** Why a step is shown: it prints, it runs an instruction for the first time, or it only leads on. */
export type Reason = 'output' | 'new' | 'repetition';

export interface Frame {
  readonly step: number;
  readonly reason: Reason;
}

/** The share of the frames that highlights may take. The rest show the way from one to the next. */
const HIGHLIGHTS = 0.8;
/** Frames that show output must leave this share of all frames for new code, if there is that much new code. */
const NEW_CODE = 0.45;

/** Each frame far into a run costs a replay, so over a longer stretch than this the strides grow by a steady factor. */
const FAR = 1_000_000;

/** How long a frame lasts, compared with the others. */
const BEATS: Readonly<Record<Reason, number>> = { output: 4, new: 2, repetition: 1 };
const MAX_BEAT_MS = 250;
const LAST_FRAME_MS = 3000;

/**
 * Up to `count` of the numbers from 1 to `length`, ending on that. Given enough of them, they start close together and
 * draw apart: 10 of 1,000 are 24, 73, 141, 226 and so on, and 40 of them start 1, 4, 8, 13.
 */
function accelerating(length: number, count: number): number[] {
  if (count >= length) return Array.from({ length }, (_, index) => index + 1);
  if (length > FAR)
    return Array.from(
      { length: count },
      (_, index) => index + Math.round((length - count + 1) ** ((index + 1) / count)),
    );
  const power = Math.min(1 + count / 16, Math.log(length) / Math.log(count));
  return Array.from({ length: count }, (_, index) => Math.round(length * ((index + 1) / count) ** power));
}

function evenly(steps: readonly number[], count: number): readonly number[] {
  if (count >= steps.length) return steps;
  return Array.from({ length: count }, (_, index) => steps[Math.floor((index * steps.length) / count)]);
}

/** Adds `spare` steps between the given ones. A gap's share grows with the logarithm of its length. */
function filledIn(steps: readonly number[], spare: number): number[] {
  const gaps = steps.slice(1).map((end, index) => ({ start: steps[index], length: end - steps[index], frames: 1 }));
  const need = ({ length, frames }: (typeof gaps)[number]): number =>
    frames < length ? Math.log(length) ** 2 / frames : 0;
  for (let left = spare; left > 0; left--) gaps.reduce((most, gap) => (need(gap) > need(most) ? gap : most)).frames++;
  return [
    steps[0],
    ...gaps.flatMap(({ start, length, frames }) => accelerating(length, frames).map((at) => start + at)),
  ];
}

/**
 * The frames of an animation from step `first` to `last`: every step, or else exactly `most`. Those go to output, then
 * to the first pass of each loop, then to code that runs once, and what is left hurries through the repetition between.
 */
export function schedule(first: number, last: number, most: number, highlights: Highlights): Frame[] {
  const { firstPasses, runOnce, printed } = highlights;
  const news = new Set([first, ...firstPasses, ...runOnce]);
  const showsAll = last - first < most;
  const room = Math.ceil((most - 2) * HIGHLIGHTS);
  const forOutput = room - Math.min(news.size, Math.floor((most - 2) * NEW_CODE));
  const prints = new Set(highlights.stepsPrinting(accelerating(printed, showsAll ? printed : forOutput)));

  const chosen = new Set([first, last, ...prints]);
  for (const steps of [firstPasses, runOnce]) {
    const others = steps.filter((step) => !chosen.has(step));
    for (const step of evenly(others, room + 2 - chosen.size)) chosen.add(step);
  }
  const spare = Math.min(most, last - first + 1) - chosen.size;
  return filledIn(
    [...chosen].sort((a, b) => a - b),
    spare,
  ).map((step) => ({ step, reason: prints.has(step) ? 'output' : news.has(step) ? 'new' : 'repetition' }));
}

/** How long each frame is shown, in the hundredths of a second that a GIF counts in. All but the last fit `playMs`. */
export function delaysOf(frames: readonly Frame[], playMs: number): number[] {
  const beats = frames.slice(0, -1).map(({ reason }) => BEATS[reason]);
  const beatMs = Math.min(MAX_BEAT_MS, playMs / beats.reduce((sum, count) => sum + count, 0));
  return [...beats.map((count) => Math.floor((count * beatMs) / 10) * 10), LAST_FRAME_MS];
}
