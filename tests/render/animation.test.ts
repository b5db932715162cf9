import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findHighlights } from '../../src/inspect/highlights.js';
import { momentsAt } from '../../src/inspect/moments.js';
import { schedule } from '../../src/inspect/schedule.js';
import { reach } from '../../src/inspect/seek.js';
import { animate } from '../../src/jobs/animate.js';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { toGif } from '../../src/render/picture/gif.js';
import { layOutFrames } from '../../src/render/picture/moment.js';
import { box } from '../../src/render/picture/shapes.js';
import { COLOUR } from '../../src/render/picture/theme.js';
import { ListWindows } from '../../src/render/picture/windows.js';
import { headline } from '../../src/render/state.js';
import { composedFrames, frameDelays } from '../support/gif.js';
import { requestIn } from '../support/jobs.js';
import { replayOf } from '../support/replay.js';

function framesOf(language, source, input, frames, to = 300) {
  const timeline = replayOf({ language, source, input });
  const end = reach(timeline, to);
  const steps = schedule(0, end.step, frames, findHighlights(timeline, 0, end.step)).map(({ step }) => step);
  return layOutFrames(
    () => momentsAt(timeline, steps, end),
    'Title',
    (moment) => headline(moment, false),
  );
}

const textsOf = ({ shapes }) => shapes.filter(({ kind }) => kind === 'text');
const gifOf = (pictures) => toGif(pictures, Array(pictures.length).fill(100), () => true);

/** In each, something grows, appears or wraps as the run goes on. */
const RESTLESS = [
  ['runes', 'label a; get $0; plus 7; set 0; set $0; write $0; goto a', ''],
  ['kreslo', 'in dup * dup =D +A dup out ↓\n↑ . . . . . . . ←', '99999999999 1 22 333'],
  ['cpu', 'KBM JB NBB VB BC', ''],
  ['azimuth', 'INIT\nB <- ARR 9\nC <- B\nA <- ARR 2\nB <- 9 * 9\nZ <- A[7]', ''],
  ['brainfuck', ',[.>,]+[>+.]', 'Wg_|é😀世'],
];

describe.each(RESTLESS)('the frames of %s', (language, source, input) => {
  it('have one size, and keep every heading and register in its place', () => {
    const placesIn = (picture) => {
      const texts = textsOf(picture);
      const headings = texts.filter(
        ({ face, size, text }) => face === 'bold' && size === 10 && !/^(?:LAST|NEXT|FAILED|= ?)?[A-Z]?$/.test(text),
      );
      const fixed = texts.filter(({ text }) => /^(?:times run|path taken|changed|flag|comparison|Z)$/.test(text));
      const labels = fixed.filter(({ size }) => size < 12);
      return [picture.width, picture.height, ...[...headings, ...labels].map(({ x, y }) => `${x} ${y}`)];
    };
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 16 }), fc.integer({ min: 1, max: 400 }), (frames, to) => {
        const places = framesOf(language, source, input, frames, to).map(placesIn);
        expect(places[0].length).toBeGreaterThan(5);
        expect(places).toEqual(places.map(() => places[0]));
      }),
      { numRuns: 5, seed: 1 },
    );
  });

  it('come out of the GIF exactly as each does when drawn whole', async () => {
    const pictures = framesOf(language, source, input, 5, 60);
    const composed = composedFrames(await gifOf(pictures));
    for (const frame of [2, pictures.length - 1]) {
      const [whole] = composedFrames(await gifOf([pictures[frame]]));
      expect(whole.pixels.equals(composed[frame].pixels)).toBe(true);
    }
  });
});

it('a GIF stores only the rectangle that changed, in the colours of the picture', async () => {
  const picture = (fill) => ({ width: 360, height: 240, shapes: [box(200, 200, 20, 20, fill)] });
  const [, changed, same] = composedFrames(await gifOf([COLOUR.good, COLOUR.bad, COLOUR.bad].map(picture)));
  expect(changed).toMatchObject({ x: 297, y: 297, width: 36, height: 36, disposal: 1 });
  expect([same.width, same.height]).toEqual([1, 1]);
  const at = (315 * 540 + 315) * 4;
  expect(`#${same.pixels.toString('hex', at, at + 3)}`).toBe(COLOUR.bad);
});

it('the badge shows how far each frame has moved on', () => {
  const timeline = replayOf({ language: 'kreslo', source: '+A' });
  const moments = () => momentsAt(timeline, [0, 1, 9, 10, 12], reach(timeline, 12));
  const badges = layOutFrames(moments, '', () => '').map((one) => textsOf(one).find(({ text }) => text[0] === '×'));
  expect(badges.map(({ text }) => text).join(' ')).toBe('×1 ×1 ×8 ×1 ×2');
});

describe('a window', () => {
  it('always holds the focus, and moves only when the focuses since it last moved no longer fit', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(39), { minLength: 1, maxLength: 30 }), (focuses) => {
        const windows = new ListWindows(16, 0);
        for (const focus of focuses) windows.follow(focus, 40);
        let since = 0;
        for (const [frame, focus] of focuses.entries()) {
          const [start, end] = windows.at(frame);
          expect([start <= focus && focus < end, end - start]).toEqual([true, 16]);
          if (start === windows.at(since)[0]) continue;
          const held = focuses.slice(since, frame + 1);
          expect(Math.max(...held) - Math.min(...held)).toBeGreaterThanOrEqual(16);
          since = frame;
        }
      }),
      { numRuns: 50, seed: 1 },
    );
  });

  it.each([
    [
      'runes',
      `goto a; ${'get 1;'.repeat(12)} label a; get 1; get 2; get 3; goto a; ${'get 1;'.repeat(40)}`,
      /\d of 58/,
    ],
    ['azimuth', `${'.\n'.repeat(77)}INIT\nLABEL L\nA <- 1\nA <- 2\nGOTO L\n${'A <- 3\n'.repeat(99)}`, /\d of 181/],
  ])('stays put for a loop that crosses the edge of a page in %s', (language, source, remark) => {
    const shown = framesOf(language, source, '', 16, 15).map((one) =>
      textsOf(one).find(({ text }) => remark.test(text)),
    );
    expect(new Set(shown.slice(5).map(({ text }) => text)).size).toBe(1);
  });

  it('on a tape has two rows from the start, if it ever needs them', () => {
    for (const picture of framesOf('brainfuck', '>'.repeat(12), '', 13))
      expect(textsOf(picture).map(({ text }) => text)).toContain('19');
  });
});

it('the opening of a run too long to count whole has its heat and trail', () => {
  const timeline = replayOf({ language: 'brainfuck', source: '+[]' }, 20_000_000);
  const [, moment] = momentsAt(timeline, [0, 5], { step: 20_000_000, isEnd: true, fails: false });
  expect([moment.countedFrom, moment.heat.reduce((sum, count) => sum + count)]).toEqual([0, 5]);
});

describe('an animation', () => {
  const film = (text, more = {}) =>
    animate({ request: requestIn(text), maxBytes: 1e7, ...more }, { ...DEFAULT_LIMITS, jobMs: 60_000 });
  const secondsOf = (gif) => frameDelays(gif).reduce((sum, delay) => sum + delay) / 1000;

  it('shows every step of a short run, lingers on output, and holds the last frame', async () => {
    const { gif, caption } = await film('6 7 * out end');
    expect(caption).toBe('Every step from 0 to 5, in 6 frames.');
    expect(frameDelays(gif)).toEqual([500, 500, 500, 500, 1000, 3000]);
  });

  it('speeds up over a long run, or shows a chosen range', async () => {
    const { gif, caption } = await film('FFF BZ VA');
    expect(caption).toMatch(/^Steps 0 to 10,000,000 in 64 frames, at up to ×[\d,]+, slowing down for new code\.$/);
    expect(secondsOf(gif)).toBeGreaterThan(10);
    expect(secondsOf(gif)).toBeLessThan(15);
    expect((await film('lb gb', { from: 9000, to: 9009 })).caption).toBe(
      'Every step from 9,000 to 9,009, in 10 frames.',
    );
    expect((await film('lb gb', { to: 9, frames: 2 })).caption).toBe('Only steps 0 and 9, in 2 frames.');
    expect((await film('abae il', { from: 9 })).report.error.message).toContain('the run ends at step 2');
  });

  it('takes longer only if more frames are asked for', async () => {
    const [usual, more] = [await film('+A $A out', { to: 110 }), await film('+A $A out', { to: 110, frames: 120 })];
    expect([usual.caption, more.caption]).toEqual(Array(2).fill('Every step from 0 to 110, in 111 frames.'));
    expect(secondsOf(usual.gif)).toBeLessThan(15);
    expect(secondsOf(more.gif)).toBeGreaterThan(20);
  });

  it('still has a few frames when there is no time at all, and says that it was late', async () => {
    const input = { request: requestIn('+A $A out'), to: 39, maxBytes: 1e7 };
    const { caption, wasLate } = await animate(input, { ...DEFAULT_LIMITS, jobMs: 0 });
    expect(caption).toMatch(/^Steps 0 to 39 in 5 frames, .* and output\.$/);
    expect(wasLate).toBe(true);
  });

  it('has fewer frames to fit the attachment limit', async () => {
    const { gif, caption, wasLate } = await film('+A $A pop', { to: 39, maxBytes: 50_000 });
    expect(gif.length).toBeLessThanOrEqual(50_000);
    expect(caption).toContain(`Steps 0 to 39 in ${frameDelays(gif).length} frames,`);
    expect(wasLate).toBe(false);
  });
});
