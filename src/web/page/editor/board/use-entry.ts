import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import {
  type BoardText,
  boardWidth,
  EMPTY_SQUARE,
  editBoard,
  hasCommentOrBreak,
  readBoard,
  writeBoard,
} from '../../../../machines/board.js';
import { GAP, isEmptySquare } from '../../../../machines/grid.js';
import { LANGUAGES } from '../../../../machines/registry.js';
import { commentsIn, wholeText } from '../../../../machines/source.js';
import { MAX_BOARD_SQUARES, type Square } from '../../../protocol.js';
import { tell } from '../../controls/notice.js';
import type { Editing } from '../editing.js';
import {
  beside,
  type Cursor,
  cursorAt,
  type Entered,
  enterPath,
  enterRows,
  hasSpacesInSquares,
  isSquare,
  squareAt,
  withEmptyCells,
} from './entry.js';

export interface Entry {
  readonly cursor: Cursor;
  select(square: Square): void;
  /** Turns the direction of entry clockwise. */
  turn(): void;
  /** @param then the heading in which to move the selection at the end, instead of along the path */
  type(text: string, then?: number): void;
  layOut(text: string): void;
}

const REMEMBERED_CURSORS = 200;

/** The selected square, and entering squares from it. */
export function useEntry({ draft, change }: Editing, board: BoardText): Entry {
  const language = LANGUAGES[draft.language];
  const [wanted, setCursor] = useState(cursorAt([0, 0], language));
  const onBoard = ([row, column]: Square): Square => [
    Math.max(0, Math.min(row, board.rows.length)),
    Math.max(0, Math.min(column, boardWidth(board))),
  ];
  const cursor = { ...wanted, at: onBoard(wanted.at) };

  // Undo takes the cursor back too, so that the square after a slip goes where the slip was.
  const earlier = useRef<{ source: string; cursor: Cursor }[]>([]);
  const written = useRef(draft.source);
  useLayoutEffect(() => {
    if (draft.source === written.current) return;
    written.current = draft.source;
    const known = earlier.current.findLast(({ source }) => source === draft.source);
    setCursor((now) => known?.cursor ?? { ...now, path: [] });
  }, [draft.source]);

  const apply = ({ board: changed, cursor: next }: Entered): void => {
    setCursor(next);
    if (writeBoard(changed) === writeBoard(board)) return;
    written.current = `${writeBoard(changed)}\n`;
    const remembered = [
      { source: draft.source, cursor },
      { source: written.current, cursor: next },
    ];
    earlier.current = [...earlier.current, ...remembered].slice(-REMEMBERED_CURSORS);
    change({ source: written.current });
  };
  const { squaresIn = () => [] } = language;
  const layOut = (text: string): void => {
    const given = readBoard(withEmptyCells(text), squaresIn);
    apply(enterRows(board, cursor, given, language));
    if (cursor.at[1] > 0 && given.rows.some(({ squares }) => squares.includes(GAP)))
      tell('Column marks were counted from the selected square, so that the rows keep their shape.');
    if (commentsIn(text).length > 0) tell('Comments are kept, and shown under Text.');
  };

  return {
    cursor,
    select: (square) => setCursor(cursorAt(square, language)),
    turn: () => setCursor({ ...cursor, heading: (cursor.heading + 1) % 4 }),
    layOut,
    type(text, then) {
      const squares = squaresIn(wholeText(text), 0).map((square) => square.text);
      if (hasCommentOrBreak(text) || squares.length > MAX_BOARD_SQUARES) return layOut(text);
      // A card with a slip, such as `GO TO A`, falls into several squares, which must not run over the cards after it.
      if (hasSpacesInSquares(language) && squares.length > 1 && squares.some((one) => !isSquare(one, language)))
        return apply({
          board: editBoard(board, { kind: 'set', row: cursor.at[0], column: cursor.at[1], text: text.trim() }),
          cursor,
        });
      // An arrow key that only passes through an empty square must not make the board grow.
      if (squares.length === 0 && then !== undefined && isEmptySquare(squareAt(board, cursor.at)))
        return setCursor(cursorAt(beside(cursor.at, then), language));
      const entered = enterPath(board, cursor, squares.length > 0 ? squares : [EMPTY_SQUARE], language);
      const last = entered.cursor.path.at(-1) ?? cursor.at;
      if (then !== undefined) return apply({ ...entered, cursor: cursorAt(beside(last, then), language) });
      if (entered.hasTurnedAtEdge) tell('The board ends there, so entry goes on at the next empty square.');
      return apply(entered);
    },
  };
}
