import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { judge } from '../../src/jobs/judge.js';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { untestedBoundaries } from '../../src/puzzles/boundaries.js';
import { readPack } from '../../src/puzzles/pack.js';
import { isAccepted } from '../../src/puzzles/scoring.js';

const PERCENT = { min: 0, max: 100 };
const MILLION = { min: 0, max: 1_000_000 };
const MARKS = { ...PERCENT, length: { min: 1, max: 4 } };
const [plus, minus] = [(count) => '+'.repeat(count), (count) => '-'.repeat(count)];

/** A number in Kreslo, built from digits, so that the source does not give it away. */
const pushed = (n: number) => (n < 10 ? `${n}` : `${pushed(Math.floor(n / 9))} 9 * ${n % 9} +`);
const kreslo = (code: string) => ({ language: 'kreslo', source: code.replace(/\d{2,}/g, (n) => pushed(Number(n))) });
const runes = (source: string) => ({ language: 'runes', source });
/** Azimuth with a number in T. */
const azimuth = (n: number, code: string) => ({
  language: 'azimuth',
  source: `INIT; ${[...String(n)].map((digit) => `PTT${digit}`).join('; ')}; ${code}; HALT`,
});
const brainfuck = (source: string) => ({ language: 'brainfuck', source });
/** Brainfuck: prints 1 if the cell is at least `least`, and otherwise 0. */
const atLeast = (least: number, zero = '') => `${'[-'.repeat(least)}[-]>+<${']'.repeat(least)}>${zero}.`;
const atLeastInKreslo = (n) => kreslo(`in ${n} < not out end`);
const TEXT = { values: 'text' };

function packOf(reference, input, examples, more = {}) {
  const draw = input && { count: 12, input };
  const shown = examples.map((one) => ({ input: one }));
  const languages = [reference.language];
  return { id: 'mark', title: 'Mark', statement: 'Do it.', languages, examples: shown, draw, reference, ...more };
}

function puzzleOf(pack) {
  const { puzzles, errors } = readPack(JSON.stringify(pack));
  expect(errors).toBeUndefined();
  return puzzles[0];
}

/** The tests that the warning names, read as its author would paste them. */
function named(pack): { input: string }[] {
  const [warning] = untestedBoundaries(puzzleOf(pack));
  return (warning?.message.match(/\{ input: .*? \}/g) ?? []).map((test) => parse(test, { schema: 'failsafe' }));
}

const passes = (pack, program, seed = 'oak') =>
  isAccepted(judge({ solution: { ...program, input: '' }, puzzle: puzzleOf(pack), seed }, DEFAULT_LIMITS));

const eachOf = (n, code) => azimuth(n, `LABEL L; A <- A - 1; X <- B[A]; ${code}; IF A > 0; GOTO L`);

// Each has a program for any threshold, so that moving the threshold by one gives the slips to be caught.
describe.each([
  ['at least, in Kreslo', 45, atLeastInKreslo, [PERCENT], [10, 90]],
  ['less than, in Runes', 200, (n) => runes(`read; minus ${n}; or; write $`), [{ min: 0, max: 255 }], [10, 250]],
  ['equal, in Azimuth', 37, (n) => azimuth(n, 'IF A = T; Z <- 1'), [PERCENT], [10, 90]],
  ['at least, in Brainfuck', 45, (n) => brainfuck(`,${atLeast(n)}`), [PERCENT], [10, 90]],
  [
    'a letter in CPU',
    12,
    (n) => ({ language: 'cpu', source: `KBY HA${String.fromCharCode(65 + n)} MK KBN VB Z` }),
    [{ letters: 'A-Z' }, { letters: 'A-Z' }],
    ['B B', 'X X'],
  ],
  ['a wide range', 654_321, atLeastInKreslo, [MILLION], [10, 900_000]],
  ['a low value in a wide range', 18, atLeastInKreslo, [MILLION], [10, 900_000]],
  ['a value below zero', 40, (n) => kreslo(`in 0 ${n} - < out end`), [{ min: -100, max: 100 }], [-90, 5]],
  ['a value next to the end', 1, atLeastInKreslo, [PERCENT], [0, 90], { statement: 'Is it at least 1?' }],
  [
    'one value in a wide range',
    777_777,
    (n) => kreslo(`in ${n} = out end`),
    [MILLION],
    [1, 2],
    { statement: 'Is it 777,777?' },
  ],
  ['a second input', 18, (n) => kreslo(`in 45 > in ${n} < not * out end`), [PERCENT, PERCENT], ['9 9', '80 80']],
  ['either of two inputs', 18, (n) => kreslo(`in 85 > in ${n} < + 0 > out end`), [PERCENT, PERCENT], ['9 9', '80 80']],
  ['two inputs compared', 3, (n) => kreslo(`in in - ${n} > out end`), [MILLION, MILLION], ['9 900', '800 80']],
  ['a sum', 120, (n) => kreslo(`in in + ${n} < out end`), [PERCENT, PERCENT], ['9 9', '80 80']],
  [
    'a threshold that another input chooses',
    60,
    (n) => kreslo(`in in ${n - 45} * 45 + < out end`),
    [PERCENT, { min: 0, max: 1 }],
    ['44 0', '45 0'],
    { statement: 'Is it below 45, or for the second kind 60?' },
  ],
  ['one of several grades', 75, (n) => kreslo(`in =N $N 49 > $N ${n} < not + $N 89 > + out end`), [PERCENT], [49, 50]],
  ['a narrow band with an example', 1200, (n) => kreslo(`in =N $N ${n} > $N 2000 < * out end`), [MILLION], [1500, 5]],
  [
    'the last element',
    45,
    (n) => azimuth(n, 'A <- A - 1; X <- B[A]; IF X < T; Z <- 1'),
    [{ ...PERCENT, length: { min: 2, max: 6 } }],
    ['[1 2]', '[90 90]'],
  ],
  [
    'written texts alone',
    110,
    (n) => brainfuck(`,${atLeast(n, plus(48))}`),
    undefined,
    ['a', 'z'],
    { ...TEXT, tests: [...'bcdefuvwxy'].map((input) => ({ input })) },
  ],
  ['a fee', 500, (n) => kreslo(`in dup ${n} < 7 * + out end`), [{ min: 1, max: 9999 }], [10, 900]],
  [
    'a rounded discount',
    1000,
    (n) => kreslo(`in =N $N $N ${n} < not $N 10 / * - out end`),
    [MILLION],
    [10, 9000],
    { statement: 'From 1000 on, take off a tenth.' },
  ],
  ['elements of a list', 45, (n) => eachOf(n, 'IF X < T; Z <- Z + 1'), [MARKS], ['[1 99]', '[70]']],
  ['the sum of a list', 150, (n) => eachOf(n, 'S <- S + X; IF S > T; Z <- 1'), [MARKS], ['[1 99]', '[70 70 70]']],
  ['the length of a list', 30, atLeastInKreslo, [{ min: 0, max: 9, length: { min: 1, max: 80 } }], ['[1]', '[2 3]']],
  [
    'a letter of a text',
    110,
    (n) => brainfuck(`,${atLeast(n, plus(48))}`),
    [{ letters: 'a-z', length: { min: 1, max: 6 } }],
    ['cat', 'yak'],
    TEXT,
  ],
  [
    'the length of a text',
    20,
    (n) => brainfuck(`,[>+<[-],]>${atLeast(n, plus(48))}`),
    [{ letters: 'a-z', length: { min: 1, max: 60 } }],
    ['cat', 'horse'],
    TEXT,
  ],
  [
    'a number in a text',
    45,
    (n) => brainfuck(`,,,,>,${minus(48)}[>${plus(10)}<-],${minus(48)}[>+<-]>${atLeast(n, plus(48))}`),
    [{ pick: ['Ana', 'Bob'] }, { min: 10, max: 99 }],
    ['Ana 10', 'Bob 90'],
    TEXT,
  ],
  [
    'written tests alone',
    45,
    atLeastInKreslo,
    undefined,
    [10, 90],
    { tests: [0, 20, 30, 40, 43, 50, 60, 70, 80, 100].map((input) => ({ input })) },
  ],
])('%s', (_, threshold, programFor, input, examples, more = {}) => {
  it('draws a warning, whose tests end it and fail a program that is one off', () => {
    const pack = packOf(programFor(threshold), input, examples, more);
    const added = named(pack);
    expect(added).not.toEqual([]);
    const mended = { ...pack, tests: [...(pack.tests ?? []), ...added] };
    expect(named(mended)).toEqual([]);
    const writtenOnly = { ...mended, draw: undefined };
    expect([-1, 0, 1].map((by) => passes(writtenOnly, programFor(threshold + by)))).toEqual([false, true, false]);
  });
});

it('reading a pack names the line and the inputs, and still accepts it', () => {
  const text = JSON.stringify(packOf(atLeastInKreslo(45), [PERCENT], [10, 90], { scoring: 'all' }));
  expect(readPack(text, 'seed').warnings).toEqual([
    expect.stringMatching(/^Line 1, puzzle .mark., draw: .* Add to tests: \{ input: 44 \} and \{ input: 45 \}\.$/),
  ]);
});

it('names only the side of a boundary that has no test', () => {
  expect(named(packOf(atLeastInKreslo(45), [PERCENT], [45, 10]))).toEqual([{ input: '44' }]);
});

it.each([
  ['a boundary in the examples', atLeastInKreslo(45), [PERCENT], [44, 45]],
  ['an equal value in an example', kreslo('in 37 = out end'), [PERCENT], [37, 90]],
  ['a range that the draws use up', atLeastInKreslo(12), [{ min: 0, max: 20 }], [1, 19]],
  [
    'lists that are sure to hold it',
    eachOf(5, 'IF X < T; Z <- Z + 1'),
    [{ min: 0, max: 9, length: { min: 5, max: 9 } }],
    ['[1]'],
  ],
  ['a list with the value twice', eachOf(44, 'IF X > T; Z <- 1'), [MARKS], ['[44 44]', '[45 3 45]']],
  ['a comparison tested elsewhere', kreslo('in in > out end'), [PERCENT, PERCENT], ['7 7', '31 30']],
  ['a sum tested at the end of a range', kreslo('in in + 45 < out end'), [PERCENT, PERCENT], ['45 0', '44 0']],
  ['a cap, where both rules agree', azimuth(45, 'Z <- A; IF A > T; Z <- T'), [PERCENT], [10, 90]],
  ['a square', kreslo('in dup * out end'), [MILLION], [2, 3]],
  ['a division', kreslo('in 60 / out end'), [{ min: 0, max: 300 }], [2, 100]],
  ['a remainder', kreslo('in 7 % out end'), [MILLION], [2, 100]],
  ['a reference that fails between the tests', kreslo('9 in 50 - / 0 * out end'), [PERCENT], [2, 3]],
  ['a reference that never ends between them', azimuth(50, 'LABEL L; IF A > T; GOTO L'), [PERCENT], [2, 3]],
])('there is no warning for %s', (_, reference, input, examples) => {
  expect(named(packOf(reference, input, examples))).toEqual([]);
});

it('there is none where a checker takes other answers too', () => {
  expect(named(packOf(atLeastInKreslo(45), [PERCENT], [10, 90], { checker: kreslo('1 out end') }))).toEqual([]);
});
