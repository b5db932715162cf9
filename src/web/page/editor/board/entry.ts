// Putting squares on a board: along a path, or as rows.

import { type BoardEdit, type BoardText, EMPTY_SQUARE, editBoard } from '../../../../machines/board.js';
import type { Language } from '../../../../machines/contract.js';
import { COLUMN_STEP, GAP, isEmptySquare, ROW_STEP } from '../../../../machines/grid.js';
import { LINE_BREAK } from '../../../../machines/source.js';
import { MAX_BOARD_SQUARES, type Square } from '../../../protocol.js';
import { isSameSquare } from '../breakpoints.js';

/** The selected square, where the next entry goes, and the heading in which the selection then moves on. */
export interface Cursor {
  readonly at: Square;
  readonly heading: number;
  /** The squares that were entered since one was last selected. */
  readonly path: readonly Square[];
}

export interface Entered {
  readonly board: BoardText;
  readonly cursor: Cursor;
  readonly hasTurnedAtEdge?: boolean;
}

export function cursorAt(at: Square, { startHeading = 0 }: Language): Cursor {
  return { at, heading: startHeading, path: [] };
}

export function beside([row, column]: Square, heading: number): Square {
  return [row + ROW_STEP[heading], column + COLUMN_STEP[heading]];
}

export function squareAt({ rows }: BoardText, [row, column]: Square): string {
  return rows[row]?.squares[column] || EMPTY_SQUARE;
}

export function hasSpacesInSquares({ instructions }: Language): boolean {
  return instructions.some(({ spellings }) => spellings[0].includes(' '));
}

export function isSquare(text: string, { instructionsIn }: Language): boolean {
  return isEmptySquare(text) || instructionsIn(text)[0]?.text === text;
}

/**
 * Moves on from a square that was just entered. A path hops over its own squares. The board grows down and to the right
 * only, so at the other two edges the path turns the way that a run sets off, to the first empty square:
 *
 *     1 ↓          after 1 ↓ ← ↑ the way up leads over the 1 and off the board,
 *     ↑ ← _        so the next square goes to the _
 */
function moveOn(
  board: BoardText,
  { at, heading, path }: Cursor,
  { startHeading = 0 }: Language,
): Omit<Entered, 'board'> {
  const firstFree = (way: number, isTaken: (square: Square) => boolean): Square => {
    let next = beside(at, way);
    while (isTaken(next)) next = beside(next, way);
    return next;
  };
  const ahead = firstFree(heading, (square) => path.some((own) => isSameSquare(own, square)));
  if (ahead.every((index) => index >= 0)) return { cursor: { at: ahead, heading, path } };
  const empty = firstFree(startHeading, (square) => !isEmptySquare(squareAt(board, square)));
  return { cursor: { at: empty, heading: startHeading, path }, hasTurnedAtEdge: true };
}

/** Moves the cursor along its row, as a typed column mark does. The squares on the way are left as they are. */
function moveTo({ board, cursor }: Entered, column: number): Entered {
  const [row] = cursor.at;
  const isShort = column > (board.rows[row]?.squares.length ?? 0);
  return {
    board: isShort ? editBoard(board, { kind: 'set', row, column: column - 1, text: GAP }) : board,
    cursor: { ...cursor, at: [row, column] },
  };
}

/** Enters squares from the cursor on, following any arrows among them, so that a path takes one tap for each square. */
export function enterPath(board: BoardText, cursor: Cursor, squares: readonly string[], language: Language): Entered {
  let entered: Entered = { board, cursor };
  for (const text of squares) {
    const { column = 0, heading = entered.cursor.heading } = language.instructionsIn(text)[0] ?? {};
    if (column > 0 && column <= MAX_BOARD_SQUARES) {
      entered = moveTo(entered, column - 1);
      continue;
    }
    const { at, path } = entered.cursor;
    const changed = editBoard(entered.board, { kind: 'set', row: at[0], column: at[1], text });
    entered = { ...entered, board: changed, ...moveOn(changed, { at, heading, path: [...path, at] }, language) };
  }
  return entered;
}

/** Lays rows over the board with their first square at the cursor. The comments of both are kept. */
export function enterRows(
  board: BoardText,
  { at: [top, left] }: Cursor,
  given: BoardText,
  language: Language,
): Entered {
  const rows = [...board.rows];
  for (const [index, { squares, above, comment }] of given.rows.entries()) {
    const old = rows[top + index] ?? { squares: [], above: [] };
    const before = Array.from({ length: left }, (_, column) => old.squares[column] ?? EMPTY_SQUARE);
    rows[top + index] = {
      squares: [...before, ...squares, ...old.squares.slice(left + squares.length)],
      above: [...old.above, ...above],
      comment: [old.comment, comment].filter(Boolean).join('  ') || undefined,
    };
  }
  const goesRight = given.rows.length === 1 && !language.startHeading;
  const next: Square = goesRight ? [top, left + given.rows[0].squares.length] : [top + given.rows.length, left];
  return { board: { rows, below: [...board.below, ...given.below] }, cursor: cursorAt(next, language) };
}

/** Where marked squares are once a row or a column has come or gone. */
export function shifted(squares: readonly Square[], edit: BoardEdit): readonly Square[] {
  if (edit.kind === 'set') return squares;
  const axis = edit.line === 'row' ? 0 : 1;
  const moved = (index: number): number => (index < edit.at ? index : index + (edit.kind === 'insert' ? 1 : -1));
  return squares
    .filter((square) => edit.kind === 'insert' || square[axis] !== edit.at)
    .map(([row, column]) => (axis === 0 ? [moved(row), column] : [row, moved(column)]));
}

/** Rows from a spreadsheet all have the same number of tabs. Each empty cell among them becomes an empty square. */
export function withEmptyCells(text: string): string {
  const rows = text
    .replace(/\r?\n$/, '')
    .split(LINE_BREAK)
    .map((line) => line.split('\t'));
  const isTable =
    rows.every(({ length }) => length > 1 && length === rows[0].length) && rows.some(([first]) => first !== '');
  return isTable ? rows.map((cells) => cells.map((cell) => cell.trim() || EMPTY_SQUARE).join(' ')).join('\n') : text;
}
