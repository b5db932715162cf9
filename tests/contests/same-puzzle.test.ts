import { expect, it } from 'vitest';
import { isSamePuzzle, testsDigest } from '../../src/contests/same-puzzle.js';
import { builtInPuzzles } from '../../src/package/library.js';
import { doublePack, drawnPack, puzzleFrom } from '../support/packs.js';

const written = puzzleFrom(doublePack());
const drawn = puzzleFrom(drawnPack());
const testsOf = (answer, from = 1) =>
  Array.from({ length: 12 }, (_, index) => ({ input: String(from + index), output: String(answer(from + index)) }));
const kreslo = (source) => ({ language: 'kreslo', source });
const translated = { id: 'dvakrat', title: 'Dvakrát', statement: 'Vypiš dvojnásobek.' };
const even = { ...written, statement: 'Is it even?', tests: testsOf((n) => 1 - (n % 2)) };

it.each([
  ['another id', written, { id: 'other' }],
  ['other words', written, translated],
  ['other words and a mended test', written, { ...translated, tests: testsOf((n) => (n === 11 ? 0 : 2 * n)) }],
  ['all new tests', written, { id: 'other', title: 'Other', tests: testsOf((n) => 2 * n, 50) }],
  ['every answer mended', written, { tests: testsOf((n) => n) }],
  [
    'other words, examples and ranges',
    drawn,
    { ...translated, examples: [{ input: '5', output: '10' }], draw: undefined },
  ],
  ['other words and another reference', drawn, { ...translated, reference: kreslo('in dup + out end') }],
  ['other words, where the answers are yes and no', even, translated],
])('a puzzle is the same with %s', (_, puzzle, changes) => {
  const copy = { ...puzzle, ...changes };
  expect([isSamePuzzle(puzzle, copy), isSamePuzzle(copy, puzzle)]).toEqual([true, true]);
});

it.each([
  [
    'its id, title, inputs and example',
    written,
    { statement: 'Print thrice the number.', tests: testsOf((n) => 3 * n) },
  ],
  ['its id alone', written, { title: 'Sum', statement: 'Add up.', examples: [], tests: testsOf((n) => n, 50) }],
  [
    'its id and ranges',
    drawn,
    {
      title: 'Square',
      statement: 'Square it.',
      examples: [{ input: '4', output: '16' }],
      reference: kreslo('in dup * out end'),
    },
  ],
  [
    'most of its yeses and noes',
    even,
    { statement: 'Does 4 divide it?', tests: testsOf((n) => Number(n % 4 === 0 && n > 4)) },
  ],
])('another puzzle may share %s', (_, puzzle, changes) => {
  const other = { ...puzzle, ...changes };
  expect([isSamePuzzle(puzzle, other), isSamePuzzle(other, puzzle)]).toEqual([false, false]);
});

it('no two built-in puzzles are the same', () => {
  const all = builtInPuzzles();
  const twins = all.flatMap((one) =>
    all.filter((other) => other !== one && isSamePuzzle(one, other)).map(({ id }) => [one.id, id]),
  );
  expect(twins).toEqual([]);
});

it('only what can change a verdict counts as a change of tests', () => {
  const isChange = (changes) => testsDigest({ ...written, ...changes }) !== testsDigest(written);
  const reordered = written.tests.map(({ input, output }) => ({ output, input }));
  expect([{ title: 'T', statement: 'S', points: 7, hints: ['H'] }, { tests: reordered }].filter(isChange)).toEqual([]);
  const changes = [
    { steps: 5 },
    { max_size: 3 },
    { scoring: 'all' },
    { draw: drawn.draw },
    { checker: kreslo('1 out end') },
  ];
  expect(changes.filter(isChange)).toEqual(changes);
});
