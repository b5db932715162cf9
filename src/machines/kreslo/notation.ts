import type { InstructionEntry } from '../contract.js';
import { rowNotation, term } from '../notation.js';

export const COLUMN_TERM = term(
  'c8: column',
  'next in column 8',
  'Saves counting dots: c8: adds empty squares, so that the next one in its row is in column 8. It works with any column that the row has not passed, and is no square itself.',
  '6 7 * v\nc4: out\nc4: end',
);

export const KRESLO_NOTATION: readonly InstructionEntry[] = [
  term(
    'stack x y',
    'the numbers in hand',
    'Numbers pile up, and a square takes them from the top: x first, then y. One that finds too few turns the run right instead.',
    '9 2 - out end',
  ),
  term(
    'R register',
    'any of A–Z',
    'R stands for a register, any of A to Z: =B stores into B, $B pushes it, and +B and -B count.',
    '5 =B +B $B out end',
  ),
  term(
    'D D[A]',
    'a row of registers',
    'D is not one register but a row of them, and A says which is meant.',
    '8 =D +A $D out -A $D out end',
  ),
  term(
    'compare greater less equal',
    'y x <, then skip?',
    'Push both numbers, and then >, < or =. That leaves 1 for yes or 0 for no, and skip? hops over the next square for yes. not turns the answer round, so < not means at least.',
    'in dup 5 > not skip? out end',
    '8',
  ),
  term(
    'loop while',
    'go round again',
    'A loop is a ring of arrows, or one row, as the walk comes back in at the far edge. skip? before an arrow or an end decides when it is left.',
    '3 -> dup out 1 - dup not skip? v end\nc2: ^ c10: <-',
  ),
  COLUMN_TERM,
  ...rowNotation('5 v\n. out\n. end', ['in out end', '4']),
];
