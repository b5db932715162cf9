import { reject, type Span } from '../common/problem.js';
import { grouped, quoted } from '../common/words.js';
import { splitRows, type Token } from './source.js';

/** Headings are numbered clockwise, so that a right turn adds 1. */
export const enum Heading {
  Right = 0,
  Down = 1,
  Left = 2,
  Up = 3,
}

export const ROW_STEP: readonly number[] = [0, 1, 0, -1];
export const COLUMN_STEP: readonly number[] = [1, 0, -1, 0];

const MAX_SQUARES = 250_000;

/** The text of an empty square that nobody wrote, as a column mark such as `c8:` added it. */
export const GAP = '';

/** Rows as written. Short ones count as padded with empty squares up to `width`. */
export interface Grid<Square extends Token> {
  readonly rows: readonly (readonly Square[])[];
  readonly width: number;
  readonly height: number;
}

export function isEmptySquare(text: string): boolean {
  return text === '.' || text === '·' || text === GAP;
}

/** Splits a row into its squares, even where some are not valid. A column mark beyond `furthest` is left as it is. */
export type SquaresIn = (row: Token, furthest: number) => Token[];

/** The highest column that a mark can name in a grid of `height` rows, without making the grid too large. */
export function furthestColumn(height: number): number {
  return Math.floor(MAX_SQUARES / height) + 1;
}

export function squaresByRow(source: string, squaresIn: SquaresIn): Token[][] {
  const rows = splitRows(source);
  return rows.map((row) => squaresIn(row, furthestColumn(rows.length)));
}

/** @param written where each row stands in the source, if a row may have no squares */
export function makeGrid<Square extends Token>(
  rows: readonly (readonly Square[])[],
  written?: readonly Span[],
): Grid<Square> {
  let width = 0;
  for (const [index, row] of rows.entries()) {
    width = Math.max(width, row.length);
    if (width * (index + 1) > MAX_SQUARES) rejectLargeGrid(row[0] ?? written?.[index]);
  }
  return { rows, width, height: rows.length };
}

export function rejectLargeGrid(span: Span, hint?: string): never {
  const message = `With its short rows padded, the grid has more than ${grouped(MAX_SQUARES)} squares.`;
  return reject('grid-too-large', message, { span, hint });
}

export function countFilledSquares(grid: Grid<Token>): number {
  return grid.rows.reduce((count, row) => count + row.filter((square) => !isEmptySquare(square.text)).length, 0);
}

/**
 * A grid's text for `Program.canonical`: each filled square after its row and column. Empty rows and columns are not
 * numbered, so spacing changes nothing, except beside a square that may hop over them, where a gap matters.
 */
export function canonicalGrid<Square extends Token>(
  { rows }: Grid<Square>,
  write: (square: Square) => string,
  mayHop: (square: Square) => boolean,
): string {
  const filled = rows
    .flatMap((squares, row) => squares.map((square, column) => ({ square, row, column })))
    .filter(({ square }) => !isEmptySquare(square.text));
  const [rowNumbers, columnNumbers] = (['row', 'column'] as const).map((axis) => {
    const used = [...new Set(filled.map((one) => one[axis]))].sort((a, b) => a - b);
    const hopping = new Set(filled.filter(({ square }) => mayHop(square)).map((one) => one[axis]));
    const numbers = new Map<number, number>();
    let next = 0;
    for (const [index, line] of used.entries()) {
      const before = used[index - 1] ?? line;
      if (line - before > 1 && (hopping.has(line) || hopping.has(before))) next++;
      numbers.set(line, next++);
    }
    return numbers;
  });
  return filled
    .map(({ square, row, column }) => `${rowNumbers.get(row)},${columnNumbers.get(column)}:${write(square)}`)
    .join(' ');
}

export function squareName(row: number, column: number): string {
  return `r${row + 1}c${column + 1}`;
}

/** Reads `r2c5`, `2,5` or `2 5` as a row and a column from 0. */
export function findSquare({ width, height }: Grid<Token>, text: string): [row: number, column: number] {
  const [, row, column] = /^\D*(\d+)\D+(\d+)\D*$/.exec(text)?.map(Number) ?? [];
  if (row >= 1 && row <= height && column >= 1 && column <= width) return [row - 1, column - 1];
  const hint = `Give a row and a column, from r1c1 to ${squareName(height - 1, width - 1)}.`;
  return reject('unknown-place', `${quoted(text)} is not a square of this board.`, { hint });
}

/** The note for a grid that was probably pasted into a one-line field, where its line breaks became spaces. */
export const ONE_ROW_NOTE = 'The whole program is one row. To start a new one on the same line, write ; between them.';
