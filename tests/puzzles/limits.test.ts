// Counted limits decide a verdict and bound a pack. The clock never does.
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { builtInPuzzles } from '../../src/package/library.js';
import { readPack } from '../../src/puzzles/pack.js';
import { passed, shareOf } from '../../src/puzzles/scoring.js';
import { summary, testMarks } from '../../src/puzzles/verdict.js';
import { judgeSolution } from '../../src/sandbox/judging.js';
import { checkPack } from '../../src/sandbox/packs.js';
import { Sandbox } from '../../src/sandbox/sandbox.js';
import { colonsPack, dividing, listsPack, PATIENT_PACK, slowReferencePack } from '../support/heavy.js';
import { jobHere, requestIn, slicedFinely } from '../support/jobs.js';
import { DOUBLE, doublePack, drawnPack, puzzleFrom } from '../support/packs.js';
import { HUNGRY } from '../support/programs.js';

const ENDLESS = 'INIT; LABEL L; I <- I + 1; GOTO L';
const judgeOn = (puzzle, text, rules = 'practice', job = jobHere) =>
  judgeSolution(job, { solution: requestIn(text), puzzle, seed: 'seed', rules });
const packInput = (text) => ({ bytes: Buffer.from(text), name: 'pack.yaml', seed: 'seed' });

function sandboxWith(limits) {
  const sandbox = new Sandbox({ ...DEFAULT_LIMITS, workers: 1, ...limits });
  onTestFinished(() => sandbox.close());
  return (name, input) => sandbox.run('ana', name, input);
}

it('a time limit that no run could meet stops neither a verdict nor a pack', async () => {
  const job = sandboxWith({ jobMs: 1 });
  const verdict = await judgeOn(puzzleFrom(PATIENT_PACK), dividing(100_000), 'contest', job);
  expect(verdict).toMatchObject({ tests: ['accepted'], steps: expect.toSatisfy((steps) => steps > 1_600_000) });
  for (const text of [slowReferencePack(2, 12), listsPack(2)])
    expect((await checkPack(job, packInput(text))).puzzles).toHaveLength(2);
  await expect(job('run', { request: requestIn(ENDLESS) })).rejects.toMatchObject({ code: 'time-limit' });
});

it.each([
  ['azimuth', HUNGRY.code],
  ['kreslo', 'in ↓\n. → dup 1 +'],
  ['kreslo', 'in =A ↓\n. . → +A $A =D'],
])('a %s program that fills memory with big numbers gets a verdict', async (language, source) => {
  const puzzle = { ...puzzleFrom(PATIENT_PACK), examples: [{ input: HUNGRY.input, output: '1' }] };
  const verdict = await judgeSolution(sandboxWith({}), { solution: { language, source, input: '' }, puzzle, seed: '' });
  expect(verdict).toMatchObject({
    tests: ['runtime-error'],
    failedExample: { error: { code: 'too-many-big-numbers' } },
  });
});

describe('judging stops early', () => {
  const drawn = { ...puzzleFrom(drawnPack()), steps: 1_000_000 };
  const skipped = ({ tests, secondDraw = [] }) => [...tests, ...secondDraw].filter((one) => one === 'skipped').length;

  it('once a long solution has failed a puzzle that scores all or nothing', async () => {
    const puzzle = builtInPuzzles().find(({ id }) => id === 'fair-split');
    const verdict = await judgeOn(puzzle, ENDLESS);
    expect(summary(verdict, puzzle, 'practice')).toBe(
      'Passed 0 of 24 tests (1 × step limit and 23 × skipped): 0 of 500 points.',
    );
    expect(testMarks(verdict, puzzle, 'contest')).toContain('the score was settled');
  });

  it('once it has failed an example in a contest, but in practice only once the second draw cannot matter', async () => {
    const [inContest, inPractice] = [await judgeOn(drawn, ENDLESS, 'contest'), await judgeOn(drawn, ENDLESS)];
    expect([inContest, inPractice].map((one) => [skipped(one), one.secondDraw])).toEqual([
      [8, undefined],
      [0, undefined],
    ]);
  });

  it('never for a quick one, which gets every mark', async () => {
    expect(await judgeOn({ ...drawn, scoring: 'all' }, 'in out end', 'contest')).toMatchObject({
      tests: Array(13).fill('wrong-answer'),
      secondDraw: Array(12).fill('wrong-answer'),
    });
  });

  it.each([2, 3, 5, 7])('and never changes the score of one that hangs on multiples of %i', async (divisor) => {
    const source = `INIT; R <- A + 1; R <- R % ${divisor}; LABEL L; IF R = 0; GOTO L; Z <- A * 2; HALT`;
    for (const scoring of ['partial', 'all'])
      for (const rules of ['practice', 'contest', 'original']) {
        const [long, quick] = [
          { ...drawn, scoring },
          { ...drawn, scoring, steps: 100 },
        ];
        const [stopped, whole] = [await judgeOn(long, source, rules), await judgeOn(quick, source, rules)];
        expect([skipped(whole), shareOf(stopped, long, rules)]).toEqual([0, shareOf(whole, quick, rules)]);
        expect(passed(stopped)).toBeLessThan(13);
      }
  });
});

describe('a pack', () => {
  const FAULTY = `${doublePack()}    reference: { language: kreslo, source: in 3 * out end }\n`;
  const CHECKED = `${drawnPack()}checker: { language: kreslo, source: 1 out end }\n`;

  it.each([drawnPack(), FAULTY, CHECKED, drawnPack().replace(DOUBLE, 'in 0 / out end')])(
    'is read the same in slices of one run each',
    async (text) => {
      const whole = readPack(text, 'seed');
      const job = slicedFinely();
      expect(await checkPack(job, packInput(text))).toMatchObject(whole);
      expect(job.mock.calls.length).toBeGreaterThan(12);
    },
  );

  it('may have only so many fields in a set, as they are compared with each other', () => {
    const fields = Array.from({ length: 20_000 }, (_, index) => `k${index}: 1`);
    for (const text of [fields.join('\n'), `{${fields.join(',')}}`])
      expect(readPack(text).errors).toEqual([expect.stringContaining('at most 100 of them')]);
  });

  it('tells which puzzle is being checked', async () => {
    const onProgress = vi.fn();
    await checkPack(jobHere, packInput(slowReferencePack(2, 11)), onProgress);
    expect(onProgress.mock.calls).toEqual([
      [1, 2],
      [2, 2],
    ]);
  });

  it('has every title with a colon reported, and the mistakes after them', () => {
    const { errors } = readPack(`${colonsPack(20)}    points: many\n`);
    expect(errors).toEqual([
      ...Array(20).fill(expect.stringContaining('Put quotes round')),
      expect.stringContaining('points'),
    ]);
  });

  it.each(['['.repeat(100_000), '{a: '.repeat(50_000), `\n${'- '.repeat(100_000)}`, `\n${'? '.repeat(100_000)}`])(
    'may be nested only so deep (%#)',
    (nested) => {
      expect(readPack(`puzzles: ${nested}`).errors).toEqual([
        expect.stringMatching(/^Line \d: .* nested at most 100 deep\.$/),
      ]);
    },
  );
});

it('a program with a loop that is too large is not told to use a loop', async () => {
  const { rejection } = await judgeOn({ ...puzzleFrom(drawnPack()), max_size: 3 }, ENDLESS);
  expect(rejection).toMatchObject({ code: 'over-max-size', hint: expect.not.stringMatching(/loop/i) });
});
