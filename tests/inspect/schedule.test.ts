import fc from 'fast-check';
import { expect, it } from 'vitest';
import { schedule } from '../../src/inspect/schedule.js';

it('a schedule opens step by step, then doubles its stride', () => {
  expect(schedule(0, 20, 11)).toEqual([0, 1, 2, 3, 4, 5, 6, 8, 10, 14, 20]);
  expect(schedule(7, 7, 120)).toEqual([7]);
});

it('any schedule spans its range within its frames, and never slows or lurches', () => {
  const lengths = fc.oneof(fc.nat(300), fc.nat(1e8));
  fc.assert(
    fc.property(fc.nat(1e7), lengths, fc.integer({ min: 2, max: 120 }), (first, length, frames) => {
      const steps = schedule(first, first + length, frames);
      const strides = steps.slice(1).map((step, index) => step - steps[index]);
      expect([steps[0], steps.at(-1)]).toEqual([first, first + length]);
      expect(steps.length).toBeLessThanOrEqual(frames);
      expect(steps.length).toBeGreaterThanOrEqual(Math.min(length + 1, frames * 0.8 - 1));
      const opening = length < frames ? length : Math.floor((frames - 1) * 0.45);
      expect(strides.slice(0, opening)).toEqual(Array(opening).fill(1));
      // The last stride is what is left over.
      const growth = strides.slice(1, -1).map((stride, index) => stride / strides[index]);
      expect(growth.filter((factor) => factor < 1 || (frames >= 60 && factor > 2))).toEqual([]);
      expect(Math.min(...strides)).toBeGreaterThan(0);
    }),
    { numRuns: 200, seed: 1 },
  );
});
