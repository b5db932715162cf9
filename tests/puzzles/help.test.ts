import { expect, it } from 'vitest';
import { readPack, writePack } from '../../src/puzzles/pack.js';
import { DOUBLE, drawnPack, puzzleFrom } from '../support/packs.js';

const read = (more) => readPack(`${drawnPack()}${more}\nscoring: all`, 'seed');

it('keeps hints and unfinished start code, and writes them back', () => {
  const { puzzles, warnings } = read(
    'hints: [One, "Two: #2"]\nstart: { kreslo: "  in ?\\n↓ ", azimuth: "INIT; Z <- 6; HALT" }',
  );
  expect(warnings).toEqual([]);
  expect(puzzles[0]).toMatchObject({ hints: ['One', 'Two: #2'], start: { kreslo: '  in ?\n↓ ' } });
  expect(puzzleFrom(writePack(puzzles))).toEqual(puzzles[0]);
});

it('keeps a par, and writes it back', () => {
  const { puzzles, warnings } = read('par: { kreslo: 5 }\nmax_size: 5');
  expect([puzzleFrom(writePack(puzzles)).par, warnings]).toEqual([{ kreslo: 5 }, []]);
});

it.each([
  [`start: { kreslo: ${DOUBLE} }`, 'Line 11, puzzle “drawn-double”, start.kreslo: already solves the puzzle'],
  ['hints:\n  - See rule #2', 'hints[1]: “#2” is left out'],
  ['start:\n  kreslo: in # go on here', 'start.kreslo: “# go on here” is left out'],
])('warns of %j', (more, warning) => {
  expect(read(more).warnings).toEqual([expect.stringContaining(warning)]);
});

it.each([
  ['hints: One', 'hints: must be a list'],
  ['hints: [a, b, c, d, e, f]', 'to 5 items'],
  [`hints: [${'x'.repeat(501)}]`, 'hints[1]: must be at most 500 characters'],
  ['hints:\n  - Think: twice', 'hints[1]: must be text. Put quotes round it'],
  ['start: in', 'start: must give code by language'],
  ['start: { kresol: in }', 'Did you mean kreslo?'],
  ['start: { runes: h }', 'start.runes: is in a language that the puzzle does not take. It takes kreslo and azimuth'],
  ['par: { runes: 3 }', 'par.runes: is in a language that the puzzle does not take. It takes kreslo and azimuth'],
  ['par: 5', 'par: must give a size by language'],
  ['par: { kreslo: 0 }', 'par.kreslo: must be a whole number from 1'],
  ['par: { azimuth: 7 }\nmax_size: 6', 'par.azimuth: is above max_size, which is 6'],
  ['start: { kreslo: " " }', 'must not be empty'],
  [`start: { kreslo: ${'x'.repeat(4001)} }`, 'at most 4,000 characters'],
])('refuses with its cause, case %#', (more, why) => {
  expect(read(more).errors).toEqual([expect.stringContaining(why)]);
});
