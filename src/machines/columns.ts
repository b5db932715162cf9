// Column marks such as `c8:`, which stand for the empty squares up to a column. Kreslo has them.

import { GAP, isEmptySquare } from './grid.js';
import { splitWords, type Token } from './source.js';

export const COLUMN_MARK = /\bc\d+:/gi;

/** A column mark ends at its colon, so `c3:out` is two words. */
const WORD = /c\d+:|\S+/gi;

export function wordsAndMarksIn(row: Token): Token[] {
  return splitWords(row, WORD);
}

/** The column, from 1, that a mark names. Undefined for any other word. */
export function markedColumn(word: string): number | undefined {
  return word.endsWith(':') && /^c\d+:$/i.test(word) ? Number(word.slice(1, -1)) : undefined;
}

/**
 * A row's squares, with each mark replaced by the empty squares that it adds, which share its place in the source.
 * A mark stays as it is if its column is passed, or is beyond `furthest`.
 */
export function expandMarks(row: Token, furthest: number): Token[] {
  const squares: Token[] = [];
  for (const word of wordsAndMarksIn(row)) {
    const column = markedColumn(word.text);
    if (column === undefined || column <= squares.length || column > furthest) squares.push(word);
    else {
      const gap = { ...word, text: GAP };
      while (squares.length < column - 1) squares.push(gap);
    }
  }
  return squares;
}

/**
 * Writes a mark at the start of each run of empty squares that `isMarked`, and blanks the rest of the run. By default
 * those are the runs that came from a mark, so that a board keeps its marks, with the right numbers, as it is edited.
 */
export function withMarks(
  squares: readonly string[],
  isMarked = (run: readonly string[]): boolean => run.includes(GAP),
): string[] {
  const written = [...squares];
  for (let [start, end] = [0, 0]; end <= squares.length; end++) {
    if (end < squares.length && isEmptySquare(squares[end])) continue;
    if (start < end && isMarked(squares.slice(start, end))) written.fill(GAP, start, end)[start] = `c${end + 1}:`;
    start = end + 1;
  }
  return written;
}
