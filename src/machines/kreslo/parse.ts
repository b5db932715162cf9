import { countFilledSquares, type Grid, makeGrid } from '../grid.js';
import { asciiUpper, rejectEmptyProgram, splitRows, splitWords, type Token } from '../source.js';
import { MEANINGS, type Meaning } from './instructions.js';
import { rejectSquare } from './mistakes.js';

export interface Square extends Token {
  readonly meaning: Meaning;
}

export function parseKreslo(source: string): Grid<Square> {
  const rows = splitRows(source);
  const readSquare = (word: Token): Square => {
    const { text, start, end } = word;
    return { text, start, end, meaning: MEANINGS.get(asciiUpper(text)) ?? rejectSquare(word, rows) };
  };
  const grid = makeGrid(rows.map((row) => splitWords(row).map(readSquare)));
  if (countFilledSquares(grid) === 0) rejectEmptyProgram('6 7 * out end');
  return grid;
}
