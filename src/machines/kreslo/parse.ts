import { expandMarks } from '../columns.js';
import { countFilledSquares, furthestColumn, GAP, type Grid, makeGrid } from '../grid.js';
import { asciiUpper, rejectEmptyProgram, splitRows, type Token } from '../source.js';
import { MEANINGS, type Meaning } from './instructions.js';
import { rejectSquare } from './mistakes.js';

export interface Square extends Token {
  readonly meaning: Meaning;
}

export function parseKreslo(source: string): Grid<Square> {
  const rows = splitRows(source);
  const readSquare = (word: Token, column: number): Square => {
    const { start, end } = word;
    const text = word.text === GAP ? '.' : word.text;
    return { text, start, end, meaning: MEANINGS.get(asciiUpper(text)) ?? rejectSquare(word, column, rows) };
  };
  const squares = rows.map((row) => expandMarks(row, furthestColumn(rows.length)).map(readSquare));
  const grid = makeGrid(squares, rows);
  if (countFilledSquares(grid) === 0) rejectEmptyProgram('6 7 * out end');
  return grid;
}
