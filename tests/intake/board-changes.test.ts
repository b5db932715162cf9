import { expect, it } from 'vitest';
import { changeBoard } from '../../src/intake/board-changes.js';
import { readBoard, writeBoard } from '../../src/machines/board.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { loadExamples } from '../../src/package/examples.js';

const { kreslo, azimuth } = LANGUAGES;
const BOARD = '# top\n5 v # turn\n. out';

it.each([
  ['r2c1 end', '# top\n5   v  # turn\nend out'],
  ['R1 C2: ⬇️', '# top\n5 ↓  # turn\n. out'],
  ['r3c2 end, r1c1 .', '# top\n. v  # turn\n. out\n. end'],
  ['r1c4 =', '# top\n5 v   . =  # turn\n. out'],
  ['insert row 2', '# top\n5 v  # turn\n.\n. out'],
  ['add column; +c1', '# top\n. 5 v   .  # turn\n. . out .'],
  ['delete row 1', '# top\n. out'],
  ['delete column 1\nr1c1 7', '# top\n7  # turn\nout'],
])('%j changes a board', (changes, expected) => {
  expect(changeBoard(BOARD, kreslo, changes)).toBe(expected);
});

it('takes a long card for one square, even a faulty one', () => {
  expect(changeBoard('INIT; FACE EAST Z <- A + 12 HLAT', azimuth, 'r2c2 Z <- A + 2; r2c3 HALT')).toBe(
    'INIT\nFACE EAST  Z <- A + 2  HALT',
  );
});

it.each([
  ['r2c3', 'exactly one square'],
  ['r1c1 out end', 'exactly one square'],
  ['r1c1 #', 'exactly one square'],
  ['r0c1 5', 'outside the board, which has 2 rows and 2 columns'],
  ['r999c1 5', 'outside the board'],
  ['delete row 3', 'outside the board'],
  ['delete column', 'must say which column'],
  ['delete row 1; delete row 1', 'would leave no row'],
  ['out at 2,3', 'is not a change that I know'],
])('%j is refused', (changes, message) => {
  expect(() => changeBoard(BOARD, kreslo, changes)).toThrow(message);
});

it.each(loadExamples().filter(({ language }) => LANGUAGES[language].squaresIn))(
  '$name is the same program once taken apart and written',
  ({ language, source }) => {
    const { squaresIn, forms } = LANGUAGES[language];
    const gist = (text) => forms[0].write(text).replace(/\s+/g, ' ');
    expect(gist(writeBoard(readBoard(source, squaresIn)))).toBe(gist(source));
  },
);
