import { GAP, MAX_SQUARES } from '../grid.js';
import { splitWords, type Token } from '../source.js';

/** A column mark ends at its colon, so `c3:out` is two words. */
const WORD = /c\d+:|\S+/gi;

export function wordsIn(row: Token): Token[] {
  return splitWords(row, WORD);
}

/** The column, from 1, that a mark such as `c8:` names. Undefined for any other word. */
export function markedColumn(word: string): number | undefined {
  return word.endsWith(':') && /^c\d+:$/i.test(word) ? Number(word.slice(1, -1)) : undefined;
}

/**
 * A row's squares, with each column mark replaced by the empty squares that it adds, which take its place in the source.
 * A mark stays as it is if its column is passed, or is too far out for a grid of `height` rows.
 */
export function squaresIn(row: Token, height = 1): Token[] {
  const squares: Token[] = [];
  for (const word of wordsIn(row)) {
    const column = markedColumn(word.text);
    if (column === undefined || column <= squares.length || (column - 1) * height > MAX_SQUARES) squares.push(word);
    else {
      const gap = { ...word, text: GAP };
      while (squares.length < column - 1) squares.push(gap);
    }
  }
  return squares;
}
