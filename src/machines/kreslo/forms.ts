import { EMPTY_SQUARE } from '../board.js';
import { expandMarks, withMarks } from '../columns.js';
import type { Form } from '../contract.js';
import { GAP, squaresByRow } from '../grid.js';
import { alignColumns, rewriteRows } from '../rewrite.js';
import { parseKreslo } from './parse.js';

/** Fewer dots than this are as easy to read as a column mark. */
const MIN_MARKED = 3;

function form(name: string, writeRow: (squares: string[]) => string[], join: (rows: string[][]) => string[]): Form {
  return {
    name,
    write(source) {
      parseKreslo(source);
      const lines = join(squaresByRow(source, expandMarks).map((row) => writeRow(row.map(({ text }) => text))));
      return rewriteRows(source, (_, index) => lines[index] || EMPTY_SQUARE);
    },
  };
}

const withDots = (squares: string[]): string[] => squares.map((text) => (text === GAP ? EMPTY_SQUARE : text));
const aligned = (rows: string[][]): string[] => alignColumns(rows, '  ');

export const KRESLO_FORMS: readonly Form[] = [
  form('aligned', (squares) => withMarks(squares), aligned),
  form('long', withDots, aligned),
  form(
    'short',
    (squares) => withMarks(withDots(squares), ({ length }) => length >= MIN_MARKED),
    (rows) => rows.map((row) => row.filter((text) => text !== GAP).join(' ')),
  ),
];
