import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { BoardEdit, BoardText } from '../../../machines/board.js';
import {
  boardWidth,
  EMPTY_SQUARE,
  editBoard,
  hasCommentOrBreak,
  isOneSquare,
  writeBoard,
} from '../../../machines/board.js';
import { COLUMN_STEP, isEmptySquare, ROW_STEP, squareName } from '../../../machines/grid.js';
import { LANGUAGES } from '../../../machines/registry.js';
import { wholeText } from '../../../machines/source.js';
import type { Square } from '../../protocol.js';
import { type Editing, Rule } from '../editing.js';
import { Palette } from './palette.js';
import { Squares } from './squares.js';

interface Props extends Editing {
  readonly board: BoardText;
  tell(notice: string): void;
}

const ARROW_KEYS = ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp'];

function beside([row, column]: Square, way: number): Square {
  return [Math.max(0, row + ROW_STEP[way]), Math.max(0, column + COLUMN_STEP[way])];
}

/** Where marked squares are once a row or a column has come or gone. */
function shifted(squares: readonly Square[], edit: BoardEdit): readonly Square[] {
  if (edit.kind === 'set') return squares;
  const axis = edit.line === 'row' ? 0 : 1;
  const moved = (index: number): number => (index < edit.at ? index : index + (edit.kind === 'insert' ? 1 : -1));
  return squares
    .filter((square) => edit.kind === 'insert' || square[axis] !== edit.at)
    .map(([row, column]) => (axis === 0 ? [moved(row), column] : [row, moved(column)]));
}

export function BoardEditor({ draft, change, frame, errorSpan, children, board, tell }: Props): JSX.Element {
  const language = LANGUAGES[draft.language];
  const { breakpoints } = draft;
  const [height, width] = [board.rows.length, boardWidth(board)];
  const [[wantedRow, wantedColumn], setWanted] = useState<Square>([0, 0]);
  const [row, column] = [Math.min(wantedRow, height), Math.min(wantedColumn, width)];
  const [heading, setHeading] = useState(language.startHeading ?? 0);
  const [typed, setTyped] = useState<string>();
  const [isTapped, setTapped] = useState(false);
  const [grid, field] = [useRef<HTMLDivElement>(null), useRef<HTMLInputElement>(null)];
  /** As in a spreadsheet: after typing straight onto the board, left and right leave the square. */
  const isQuickEntry = useRef(false);
  const text = board.rows[row]?.squares[column] ?? EMPTY_SQUARE;
  const isHere = (square: Square): boolean => square[0] === row && square[1] === column;
  const isStop = breakpoints.squares.some(isHere);

  const selectedCell = (): HTMLElement | null | undefined => grid.current?.querySelector('[tabindex="0"]');
  const select = (square: Square, byTap = false): void => {
    setWanted(square);
    setTapped(byTap);
    setTyped(undefined);
  };
  const edit = (one: BoardEdit): void =>
    change({
      source: `${writeBoard(editBoard(board, one))}\n`,
      breakpoints: { ...breakpoints, squares: shifted(breakpoints.squares, one) },
    });
  const toggleStop = (): void => {
    const squares: Square[] = isStop
      ? breakpoints.squares.filter((one) => !isHere(one))
      : [...breakpoints.squares, [row, column]];
    change({ breakpoints: { ...breakpoints, squares } });
  };
  /**
   * Writes the squares in `given`, starting at the selected one and following any arrows among them. The selection
   * moves on the same way, so a path takes one tap for each square.
   *
   * @param then the heading in which to move the selection at the end, instead of along the path
   */
  const put = (given: string, then?: number): void => {
    if (hasCommentOrBreak(given)) {
      tell('Comments and line breaks are written under Text.');
      return;
    }
    const squares = language.squaresIn?.(wholeText(given.trim() || EMPTY_SQUARE)) ?? [];
    let [changed, at, way]: [BoardText, Square, number] = [board, [row, column], heading];
    for (const [index, { text: square }] of squares.entries()) {
      changed = editBoard(changed, { kind: 'set', row: at[0], column: at[1], text: square });
      way = language.instructionsIn(square)[0]?.heading ?? way;
      at = beside(at, index === squares.length - 1 ? (then ?? way) : way);
    }
    change({ source: `${writeBoard(changed)}\n` });
    setHeading(way);
    select(at);
  };
  const onKey = (event: KeyboardEvent): void => {
    const { key } = event;
    if ((event.ctrlKey || event.metaKey) && !event.altKey) return;
    if (ARROW_KEYS.includes(key)) select(beside([row, column], ARROW_KEYS.indexOf(key)));
    else if (key === ' ' || key === 'F9') toggleStop();
    else if (key === 'Delete' || key === 'Backspace') edit({ kind: 'set', row, column, text: EMPTY_SQUARE });
    else if (key === 'Enter') field.current?.focus();
    else if ([...key].length === 1 && field.current) {
      field.current.focus();
      field.current.value = key;
      setTyped(key);
      isQuickEntry.current = true;
    } else return;
    event.preventDefault();
  };
  const resize = (kind: 'insert' | 'delete', line: 'row' | 'column'): JSX.Element => {
    const [at, count] = line === 'row' ? [row, height] : [column, width];
    const isOff = kind === 'delete' ? at >= count || (line === 'column' && count === 1) : height === 0;
    return (
      <button
        type="button"
        aria-label={`${kind === 'insert' ? 'Insert' : 'Delete'} ${line}`}
        aria-disabled={isOff}
        onClick={() => isOff || edit({ kind, line, at })}
      >
        {kind === 'insert' ? '+' : '−'} {line}
      </button>
    );
  };

  return (
    <>
      <Squares
        container={grid}
        {...{ draft, board, frame, errorSpan, onKey }}
        selected={[row, column]}
        onTap={(square) => (isTapped && isHere(square) ? toggleStop() : select(square, true))}
      />
      {children}
      <div class="buttons">
        <label class="square-field">
          <span class="caption">{squareName(row, column)}</span>
          <input
            ref={field}
            aria-label="Square"
            autocapitalize="off"
            autocomplete="off"
            spellcheck={false}
            enterkeyhint="next"
            placeholder="empty"
            value={typed ?? (isEmptySquare(text) ? '' : text)}
            onFocus={({ currentTarget }) => currentTarget.select()}
            onInput={({ currentTarget }) => setTyped(currentTarget.value)}
            onKeyDown={(event) => {
              const way = ARROW_KEYS.indexOf(event.key);
              const isMove = way >= 0 && (way % 2 === 1 || isQuickEntry.current);
              if (event.key !== 'Enter' && event.key !== 'Escape' && !isMove) return;
              event.preventDefault();
              if (event.key === 'Escape') setTyped(undefined);
              else put(event.currentTarget.value, isMove ? way : undefined);
              selectedCell()?.focus();
            }}
            onBlur={({ currentTarget, relatedTarget }) => {
              // Leaving for another square, or anywhere else, keeps what was typed.
              isQuickEntry.current = false;
              const isBackOnSquare = relatedTarget === selectedCell();
              const square = currentTarget.value.trim();
              if (typed !== undefined && !isBackOnSquare && isOneSquare(square, language))
                edit({ kind: 'set', row, column, text: square });
              setTyped(undefined);
            }}
          />
        </label>
        <button type="button" aria-pressed={isStop} onClick={toggleStop}>
          Breakpoint
        </button>
      </div>
      <Palette language={language} put={put} />
      <Rule
        entry={language.instructionsIn(text)[0]?.entry}
        otherwise="Pick a square from the palette, or type one or more and press Enter."
      />
      <div class="buttons resize">
        {resize('insert', 'row')}
        {resize('delete', 'row')}
        {resize('insert', 'column')}
        {resize('delete', 'column')}
      </div>
    </>
  );
}
