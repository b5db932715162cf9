import { describe, expect, it } from 'vitest';
import { judge } from '../../src/jobs/judge.js';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { loadExamples } from '../../src/package/examples.js';
import { drawAgain, drawInputs } from '../../src/puzzles/draw.js';
import { testsOf } from '../../src/puzzles/judge.js';
import { countPassed, isAccepted, isSettled, passed, shareOf } from '../../src/puzzles/scoring.js';
import { exposesTable, mostFresh } from '../../src/puzzles/tables.js';
import { summary, testMarks } from '../../src/puzzles/verdict.js';
import { judgeSolution } from '../../src/sandbox/judging.js';
import { judgeText, requestIn, slicedFinely } from '../support/jobs.js';
import { DOUBLE, drawnPack, puzzleFrom, tableFor } from '../support/packs.js';

const drawn = puzzleFrom(drawnPack());
const judged = (source, { puzzle = drawn, seed = 'seed', rules = 'contest' } = {}) =>
  judge({ solution: { language: 'azimuth', source, input: '' }, puzzle, seed, rules }, DEFAULT_LIMITS);
const marks = (text) => [...text].map((mark) => ({ '+': 'accepted', '-': 'wrong-answer' })[mark]);
const someOf = (passes, tests) => marks('+'.repeat(passes).padEnd(tests, '-'));

/** Azimuth: wrong where the input leaves `least` or more when divided by 8, so right on the example. */
const rightBelow = (least, dead = 0) =>
  `INIT; Z <- A * 2; R <- A + 5; R <- R % 8; IF R < ${least}; HALT; Z <- 0; HALT${'; HALT'.repeat(dead)}`;

/** Knows the example, and the drawn tests whose places are given. */
const tableOf = (places, puzzle = drawn) => {
  const tests = drawInputs(puzzle, 'seed').flatMap((input, place) => (places.includes(place) ? [{ input }] : []));
  return tableFor({ ...puzzle, tests, draw: undefined }, 'seed');
};

describe('the inputs', () => {
  const inputsFor = (language, source, seed = 'a') => drawAgain(drawn, seed, LANGUAGES[language].parse(source)).join();

  // Rejudging depends on these staying as they are.
  it.each([
    [
      'runes',
      '930,574,620,688,443,435,118,163,635,313,938,323',
      [
        'label top; read; if; goto top; write 1; write 1',
        '# Hello\nLABEL Other\n  IN // one\nif\ngoto other\nout t1\noutput 01',
        'lb h j gb ib ie',
        'lc | ♌ ♈ gc ♏♋ iab',
      ],
      ['label top; read; if; goto top; write 1; write 2', 'read; label top; if; goto top; write 1; write 1'],
    ],
    [
      'kreslo',
      '395,195,760,27,60,129,411,373,396,825,771,845',
      [
        'in skip? ↓ end\n. . $A',
        '# Hello\n  IN   Skip? v END # there\n\n· · $a',
        'in skip? v end . .; . . $A .; . .',
        '. in skip? v end; . . . $A',
      ],
      ['in skip? . ↓ end\n. . . $A', 'in skip? ↓ end\n. $A', 'in skip? ↓ end\n. . $B'],
    ],
    [
      'cpu',
      '726,452,423,296,849,956,485,368,941,945,995,115',
      ['VA BM\nM: VB', '# Hello\nv a b m; m:vb', 'M: VB Z: VA BM', 'VA BM Z\nM: VB'],
      ['VA BM\nN: VB', 'VA BM\nM: VC'],
    ],
    [
      'azimuth',
      '161,964,23,842,313,33,868,959,151,386,179,314',
      [
        'INIT; LABEL L; Z <- Z + 1; IF Z != A; GOTO L; LABEL E; HALT',
        '# Hello\ninit\nlabel q\nz=z+1 # more\nif z <> a\ngoto q\nlabel a\nhalt',
        'I; LB; AZZ1; UZA; GB; LC; H',
        '. .; . I .; . LB; . .; . AZZ1; . UZA; . GB; . LC; . H; . . .',
      ],
      ['I; LB; AZZ1; UZA; GC; LC; H', 'I; LB; AZZ1; UZA; .; GB; LC; H', 'I; LB; AZZ2; UZA; GB; LC; H'],
    ],
    [
      'brainfuck',
      '323,7,966,107,844,201,592,779,962,870,513,595',
      [',[.-]', 'Hello\n, [ print . and count down - ]\n', 'dialect: eof=keep\n,[.-]', '#!/usr/bin/bf -x\n,[.-]'],
      [',[.+]', 'dialect: cells=16\n,[.-]'],
    ],
  ])('follow from what a %s program means', (language, expected, same, different) => {
    expect(same.map((source) => inputsFor(language, source))).toEqual(same.map(() => expected));
    const others = [inputsFor(language, same[0], 'b'), ...different.map((source) => inputsFor(language, source))];
    expect(new Set([expected, ...others]).size).toBe(others.length + 1);
  });

  it('are the same for every notation of every example', () => {
    for (const { name, language, source } of loadExamples()) {
      const { forms, parse } = LANGUAGES[language];
      for (const form of forms)
        expect(parse(form.write(source)).canonical(), `${name} as ${form.name}`).toBe(parse(source).canonical());
    }
  });

  it('are in no other test, even where that leaves too few', () => {
    const small = { ...drawn, draw: { count: 12, input: [{ min: 1, max: 18 }] } };
    const fresh = drawAgain(small, 'seed', LANGUAGES.kreslo.parse(DOUBLE));
    const all = [...testsOf(small, 'seed').map(({ input }) => input), ...fresh];
    expect([fresh.length, new Set(all).size]).toEqual([5, 18]);
    expect(judgeText(DOUBLE, small)).toMatchObject({ secondDraw: someOf(12, 12), isTable: false });
    expect(passed(judged(tableFor(small, 'seed'), { puzzle: small }))).toBe(8);
  });
});

describe('an honest program', () => {
  it.each([1, 2, 4, 6])('that is right on %i inputs in 8 scores its first draw, however it is rerolled', (least) => {
    const rerolls = Array.from({ length: 12 }, (_, dead) => judged(rightBelow(least, dead)));
    expect(new Set(rerolls.map(({ secondDraw }) => countPassed(secondDraw))).size).toBeGreaterThan(2);
    const first = countPassed(judged(rightBelow(least), { rules: 'original' }).tests);
    expect(rerolls.map(passed)).toEqual(rerolls.map(() => first));
  });

  it('that passes the edges and little else keeps them', () => {
    const verdict = judged('INIT; IF A < 9; Z <- A * 2; T <- 1 << 3; T <- T - 2; IF A > T; Z <- A * 2; HALT');
    expect([passed(verdict), countPassed(verdict.secondDraw)]).toEqual([3, 0]);
  });

  it('that fails only in the second draw loses one test, however many it fails', () => {
    const seed = Array.from({ length: 99 }, (_, index) => `s${index}`).find((one) =>
      drawInputs(drawn, one).every((input) => (Number(input) + 5) % 8 < 7),
    );
    const rerolls = Array.from({ length: 12 }, (_, dead) => judged(rightBelow(7, dead), { seed }));
    const denied = rerolls.filter(({ secondDraw }) => countPassed(secondDraw) < 12);
    expect(new Set(denied.map(({ secondDraw }) => countPassed(secondDraw))).size).toBeGreaterThan(1);
    for (const verdict of denied) {
      expect(summary(verdict, drawn, 'contest')).toBe('Passed 12 of 13 tests: 120 of 130 points.');
      expect(testMarks(verdict, drawn, 'practice')).toContain('hidden   ✓✓✓✓✓✓✓✓✓✓✓W\n');
      expect(testMarks(verdict, drawn, 'practice', true)).toContain('A full pass needs both');
      expect(shareOf(verdict, { ...drawn, scoring: 'all' }, 'contest')).toBe(0);
    }
  });

  it('is not blamed for an input that the reference cannot answer', () => {
    const known = testsOf(drawn, 'seed').map(
      ({ input }) => `N <- 0; ${[...input].map((digit) => `PNN${digit}`).join('; ')}; IF A = N; GOTO K`,
    );
    const picky = {
      ...drawn,
      reference: { language: 'azimuth', source: `INIT; ${known.join('; ')}; Z <- 1 / 0; LABEL K; Z <- A + A; HALT` },
    };
    expect(isAccepted(judgeText(DOUBLE, picky))).toBe(true);
  });
});

describe('a table', () => {
  it('of every input of the first draw fails, and its author is told why', () => {
    const verdict = judged(tableFor(drawn, 'seed'));
    expect([verdict.tests, verdict.secondDraw]).toEqual([someOf(13, 13), someOf(0, 12)]);
    expect(testMarks(verdict, drawn, 'practice')).toBe('examples ✓\nhidden   WWWWWWWWWWWW\nW wrong answer');
    expect(testMarks(verdict, drawn, 'practice', true)).toMatch(/✓{12}\nredrawn {2}W{12}\n.*a table of answers/s);
    expect(summary(verdict, drawn, 'practice')).toBe('Passed 1 of 13 tests (12 × wrong answer): 10 of 130 points.');
  });

  it.each([[[0, 1, 2, 3, 4, 5]], [[6, 7, 8, 9, 10, 11]], [[0, 2, 3]], [[4, 7, 9]]])('of %j earns nothing', (places) => {
    const verdict = judged(tableOf(places));
    expect([countPassed(verdict.tests), passed(verdict)]).toEqual([1 + places.length, 1]);
  });

  it('on top of a partly right program earns what that program does in the second draw', () => {
    const verdict = judged(tableFor(drawn, 'seed').replace('INIT', 'INIT; R <- A % 5; IF R < 2; Z <- A * 2'));
    expect([verdict.isTable, passed(verdict)]).toEqual([true, 1 + countPassed(verdict.secondDraw)]);
    expect(passed(verdict)).toBeGreaterThan(1);
  });

  it('keeps its marks under the original rules', () => {
    const verdict = judged(tableFor(drawn, 'seed'), { rules: 'original' });
    expect([isAccepted(verdict), verdict.secondDraw, verdict.isTable]).toEqual([true, undefined, undefined]);
  });

  it('gets the same verdict test by test', async () => {
    const job = slicedFinely();
    const text = tableOf([2, 3, 4, 5]);
    expect(await judgeSolution(job, { solution: requestIn(text), puzzle: drawn, seed: 'seed' })).toEqual(
      judgeText(text, drawn),
    );
    expect(job.mock.calls.length).toBeGreaterThan(100);
  });

  it('that hangs on what it does not know is still exposed', () => {
    const hanging = tableOf([2, 3, 4, 5, 6, 7]).replace('HALT', 'LABEL L; IF Z = 0; GOTO L; HALT');
    expect(passed(judged(hanging, { puzzle: { ...drawn, steps: 60_000 } }))).toBe(1);
  });
});

it('takes no more steps on fresh inputs than a puzzle may have for its own tests', () => {
  expect([1000, 4_000_000, 10_000_000].map((steps) => mostFresh({ ...drawn, steps }))).toEqual([100, 50, 20]);
});

it('is settled only when no end of the fresh inputs could change the score', () => {
  const puzzle = { ...drawn, steps: 10_000_000 };
  const most = mostFresh(puzzle);
  const scoreOn = (tests, fresh) => {
    const isTable = countPassed([...tests, ...fresh.slice(0, 12)]) < 25 && exposesTable(puzzle, tests, fresh);
    return passed({ tests, secondDraw: fresh.slice(0, 12), isTable, total: 13 });
  };
  let early = 0;
  for (const tests of [1, 4, 7, 10, 12, 13].map((passes) => someOf(passes, 13)))
    for (let tried = 0; tried < most; tried++)
      for (let passes = 0; passes <= tried; passes++) {
        const fresh = someOf(passes, tried);
        if (!isSettled(tests, fresh, puzzle, 'practice')) continue;
        const ends = [0, most - tried].map((more) => scoreOn(tests, [...fresh, ...someOf(more, most - tried)]));
        if (ends[0] !== ends[1]) expect.fail(`${countPassed(tests)} of 13, and then ${passes} of ${tried}`);
        early++;
      }
  expect(early).toBeGreaterThan(500);
});

it.each([
  ['++++++++++---', '+++++-------', 'Passed 6 of 13 tests (7 × wrong answer): 60 of 130 points.', '✓✓✓✓✓WWWWWWW'],
  ['++++++++++---', '+++++++++++-', 'Passed 10 of 13 tests (3 × wrong answer): 100 of 130 points.', '✓✓✓✓✓✓✓✓✓WWW'],
  ['+++++++++++++', '++-+++-+++++', 'Passed 11 of 13 tests (2 × wrong answer): 110 of 130 points.', '✓✓W✓✓✓W✓✓✓✓✓'],
])('a verdict %s %s from an older release still counts its worse draw', (first, second, expected, hidden) => {
  const stored = { language: 'kreslo', tests: marks(first), secondDraw: marks(second), total: 13, size: 5, steps: 9 };
  expect(summary(stored, drawn, 'practice')).toBe(expected);
  expect(testMarks(stored, drawn, 'practice')).toBe(`examples ✓\nhidden   ${hidden}\nW wrong answer`);
  expect(testMarks(stored, drawn, 'practice', true)).toMatch(
    /\nRandom tests are drawn twice,\nand the worse lot counts\.$/,
  );
});
