import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findHighlights } from '../../src/inspect/highlights.js';
import { delaysOf, schedule } from '../../src/inspect/schedule.js';
import { reach } from '../../src/inspect/seek.js';
import { loadExamples } from '../../src/package/examples.js';
import { replayOf } from '../support/replay.js';

/** Prints "Hello World!" only after two nested loops have done nearly all of the work. */
const HELLO = [
  '++++++[>++++++[>++>+++>+++>+<<<<-]<-]',
  '>>.>-------.+++++++..+++.>>----.<---------------------.<.+++.------.--------.>>+.',
].join('');
/** Never halts, and prints a byte about once in a million steps. */
const SELDOM = '+[>-[>-[>+++++[-]<-]<-]>>>+.<<<<]';

function planOf(program, { from = 0, to = 1e6, most = 64 } = {}) {
  const timeline = replayOf({ input: '', ...program }, to);
  const last = reach(timeline, to).step;
  const frames = schedule(from, last, most, findHighlights(timeline, from, last));
  const printedAt = (step) => timeline.at(step).output.length;
  const stepsFor = (wanted) => frames.filter(({ reason }) => reason === wanted).map(({ step }) => step);
  return { frames, last, printedAt, stepsFor };
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

describe('a greeting that is printed late', () => {
  const { frames, printedAt, stepsFor } = planOf({ language: 'brainfuck', source: HELLO });

  it('gets a frame for each letter, and has output on show for over half of the time', () => {
    expect(stepsFor('output').map(printedAt)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
    const delays = delaysOf(frames, 11_500);
    expect(sum(delays.filter((_, index) => printedAt(frames[index].step) > 0))).toBeGreaterThan(sum(delays) / 2);
  });

  it('shows the first pass of the inner loop, with one frame for a row of one command', () => {
    // Steps 16 to 34 are >++>+++>+++>+<<<<-].
    expect(stepsFor('new').filter((step) => step >= 16 && step <= 34)).toEqual([
      16, 18, 19, 22, 23, 26, 27, 28, 32, 33, 34,
    ]);
  });
});

it('empty squares are not new code', () => {
  const { stepsFor } = planOf({ language: 'kreslo', source: '+A . . +B . .' });
  expect(stepsFor('new')).toEqual([0, 1, 4]);
});

it('code that follows a long loop is new', () => {
  const { stepsFor, last } = planOf({ language: 'brainfuck', source: '-[>-[>+[-]<-]<-]>+<-' });
  expect(last).toBeGreaterThan(100_000);
  expect(stepsFor('new').slice(-3)).toEqual([last - 3, last - 2, last - 1]);
});

it.each([
  ['seldom, far into a run', { language: 'brainfuck', source: SELDOM }, { from: 3e6, to: 3e7 }],
  ['thousands of values', { language: 'kreslo', source: '+A $A out' }, { from: 100 }],
])('a program that prints %s has frames at the very steps that print', (_, program, range) => {
  const { stepsFor, printedAt, last } = planOf(program, range);
  const prints = stepsFor('output');
  expect(prints.length).toBeGreaterThan(15);
  expect(prints.map((step) => printedAt(step) - printedAt(step - 1))).toEqual(prints.map(() => 1));
  expect(printedAt(prints.at(-1))).toBe(printedAt(last));
});

it('any range of any example is spanned in order, by every step or by all the frames, within its time', () => {
  const programs = fc.constantFrom(...loadExamples(), { language: 'runes', source: 'lb gb' });
  const lengths = fc.oneof(fc.nat(300), fc.nat(3e6));
  fc.assert(
    fc.property(programs, fc.nat(60), lengths, fc.integer({ min: 2, max: 120 }), (program, start, length, most) => {
      const from = Math.min(start, planOf(program, { to: start + length }).last);
      const { frames, last } = planOf(program, { from, to: start + length, most });
      const steps = frames.map(({ step }) => step);
      expect([steps[0], steps.at(-1), steps.length]).toEqual([from, last, Math.min(most, last - from + 1)]);
      expect(steps.filter((step, index) => step <= steps[index - 1])).toEqual([]);
      const delays = delaysOf(frames, 11_500);
      expect(sum(delays)).toBeLessThanOrEqual(14_500);
      // Viewers replace a shorter delay with one of their own.
      expect(Math.min(...delays)).toBeGreaterThanOrEqual(20);
    }),
    { numRuns: 300, seed: 1 },
  );
});
