import { describe, expect, it } from 'vitest';
import { exactScoreOf, PARTS } from '../../src/puzzles/scoring.js';
import { inputFor } from '../../src/puzzles/values.js';
import { summary } from '../../src/puzzles/verdict.js';
import { SandboxError } from '../../src/sandbox/errors.js';
import { judgeSolution, solutionOf } from '../../src/sandbox/judging.js';
import { runebox } from '../support/cli.js';
import { jobHere, judgeText, requestIn } from '../support/jobs.js';
import { DOUBLE, doublePack, HALF_RIGHT, puzzleFrom } from '../support/packs.js';
import { GCD } from '../support/programs.js';

const double = puzzleFrom(doublePack());
const fives = puzzleFrom(
  'id: five\ntitle: Five\nstatement: Fives.\ndifficulty: 1\npoints: 10\nlanguages: [runes, azimuth]\nsteps: 99\nmatch: prefix\nexamples: [{ output: 5 5 }]\ntests: [{ output: 5 5 5 }]',
);
const verdictOf = (text, puzzle = double) => judgeText(text, puzzle);

describe('the judge', () => {
  it.each([
    [DOUBLE, 'Accepted: 12 tests passed, 120 points. Size 5, 60 steps.'],
    [HALF_RIGHT, 'Passed 6 of 12 tests (6 × wrong answer): 60 of 120 points.'],
    ['in 2 * dup out out end', 'Passed 0 of 12 tests (12 × wrong answer): 0 of 120 points.'],
    ['h cl il lb gb', 'Passed 0 of 12 tests (12 × step limit): 0 of 120 points.'],
    ['INIT; Z <- A + A; X <- 1 / A; HALT', 'Passed 11 of 12 tests (1 × runtime error): 110 of 120 points.'],
  ])('scores %j', (text, expected) => {
    expect(summary(verdictOf(text), double, 'practice')).toBe(expected);
  });

  it('measures size alike in every notation', () => {
    expect(
      ['h cl il', 'read; plus $; write $', 'I; AZAA; H', 'INIT .; Z <- A + A; HALT'].map(
        (text) => verdictOf(text).size,
      ),
    ).toEqual([3, 3, 3, 3]);
  });

  it('matches a prefix, and counts steps only up to its last value', () => {
    expect(verdictOf('ihf ge', fives)).toMatchObject({ tests: ['accepted', 'accepted'], steps: 3 + 5 });
    expect(verdictOf('ihf ihf', fives).tests).toEqual(['accepted', 'wrong-answer']);
    expect(verdictOf('ihf ihf ihf ib h', fives).tests).toEqual(['accepted', 'accepted']);
    expect(verdictOf('I; NZ3; WZ05; WZ15; H', fives).tests).toEqual(['accepted', 'wrong-answer']);
  });

  it('shows a failed example in full, and of a hidden test only the verdict', () => {
    expect(verdictOf('in 1 + out end').failedExample).toMatchObject({
      number: 1,
      input: '0',
      expected: '0',
      actual: '1',
    });
    // The error message of this program would quote a thousand times the input.
    const leaky = verdictOf('INIT; B <- ARR 1; X <- A << 3; Z <- B[X]; HALT');
    expect(leaky.tests).toEqual(['accepted', ...Array(11).fill('runtime-error')]);
    expect(JSON.stringify(leaky)).not.toMatch(/000|Index/);
  });

  it.each([
    ['KAH VA', 'language-not-allowed'],
    ['```cpu\nVA\n```', 'language-not-allowed'],
    ['in 22 * out end', 'number-not-a-digit'],
    ['```h il``` ```in out end```', 'several-programs'],
  ])('does not run %j', (text, code) => {
    expect(verdictOf(text)).toMatchObject({ tests: [], total: 12, rejection: { code } });
  });

  it('gives the same verdict when a job is lost once, and none if it is always lost', async () => {
    const lost = new SandboxError('worker-crashed', 'lost');
    let calls = 0;
    const job = (name, input) => (calls++ % 2 === 0 ? Promise.reject(lost) : jobHere(name, input));
    for (const text of [DOUBLE, 'in 1 + out end', 'x y z']) {
      const solution = await solutionOf(jobHere, { parts: [{ text }] }, double);
      expect(await judgeSolution(job, { solution, puzzle: double, seed: 'seed' })).toEqual(verdictOf(text));
    }
    await expect(
      judgeSolution(() => Promise.reject(lost), { solution: requestIn(DOUBLE), puzzle: double, seed: 'seed' }),
    ).rejects.toBe(lost);
  });

  it('gives a list as its length, then its elements', () => {
    expect(['runes', 'azimuth'].map((language) => inputFor(language, '7 [3, 1] []'))).toEqual([
      '7 2 3 1 0',
      '7 2 [3 1] 0 []',
    ]);
  });
});

it('a stored share gives back its exact fraction', () => {
  for (let total = 1; total <= 100; total++) {
    for (let passed = 0; passed <= total; passed++)
      expect(exactScoreOf(7, Math.round((1e6 * passed) / total)) * BigInt(total)).toBe(PARTS * BigInt(700 * passed));
  }
});

describe('the command line', () => {
  const files = {
    'pack.yaml': Buffer.from(`\ufeff${doublePack().replaceAll('\n', '\r\n')}`, 'utf16le'),
    'bad.yaml': doublePack().replace('120', 'x'),
  };

  it('judges against a pack or a built-in puzzle', () => {
    const partly = runebox(['judge', 'secret-double', '-', '--pack', 'pack.yaml', '--json'], {
      files,
      stdin: HALF_RIGHT,
    });
    expect([partly.status, JSON.parse(partly.stdout)]).toMatchObject([1, { passed: 6, total: 12, points: 60 }]);
    expect(runebox(['judge', 'gcd', '-'], { stdin: GCD })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('Accepted'),
    });
    expect(runebox(['judge', 'gdc', '-'], { stdin: GCD })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Did you mean gcd?'),
    });
  });

  it('checks a pack, and shows a puzzle', () => {
    expect(runebox(['check', 'pack.yaml'], { files }).status).toBe(0);
    expect(runebox(['check', 'bad.yaml'], { files })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Line 6, puzzle “secret-double”, points'),
    });
    expect(runebox(['puzzles', 'gcd']).stdout).toContain('azimuth: starts with A=84 B=36, halts with Z=12');
  });
});
