import type { Advice, Edit, Fix } from '../common/problem.js';
import { quoted } from '../common/words.js';
import { editBoard, readBoard, writeBoard } from './board.js';
import { type SquaresIn, squareName } from './grid.js';
import type { Token } from './source.js';

export function applyEdits(source: string, edits: readonly Edit[]): string {
  let [text, copied] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    text += source.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return text + source.slice(copied);
}

export function replacing(token: Token, text: string): Fix {
  const { start, end } = token;
  return { label: `change ${quoted(token.text)} to ${quoted(text)}`, edits: [{ start, end, text }] };
}

export function inserting(label: string, at: number, text: string): Fix {
  return { label, edits: [{ start: at, end: at, text }] };
}

/** The advice for a token that was probably meant as `word`. Undefined with no such word. */
export function meantAs(token: Token, word: string | undefined): Advice | undefined {
  return word === undefined ? undefined : { hint: `Did you mean ${word}?`, fix: replacing(token, word) };
}

/** Fills one square of a grid, which may have to grow for it. The row and the column count from 0. */
export function settingSquare(
  source: string,
  squaresIn: SquaresIn,
  [row, column]: readonly [number, number],
  text: string,
): Fix {
  const board = editBoard(readBoard(source, squaresIn), { kind: 'set', row, column, text });
  return {
    label: `put ${text} at ${squareName(row, column)}`,
    edits: [{ start: 0, end: source.length, text: writeBoard(board) }],
  };
}
