import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { type BoardText, boardWidth } from '../../../../machines/board.js';
import { isEmptySquare, squareName } from '../../../../machines/grid.js';
import { LANGUAGES } from '../../../../machines/registry.js';
import { range } from '../../../../render/picture/marks.js';
import type { Square } from '../../../protocol.js';
import { isSameSquare, writtenSquares } from '../breakpoints.js';
import type { Editing } from '../editing.js';
import { type Cursor, squareAt } from './entry.js';

interface Props extends Editing {
  readonly container: RefObject<HTMLDivElement | null>;
  readonly board: BoardText;
  readonly cursor: Cursor;
  readonly isAllSelected: boolean;
  onTap(square: Square): void;
  onKey(event: KeyboardEvent): void;
}

/** Scrolls the board alone, never the page, until a square is clear of the numbers that stay at its edges. */
function reveal(container: HTMLElement | null, selector: string): void {
  const [outer, corner, inner] = [container, container?.querySelector('td'), container?.querySelector(selector)].map(
    (one) => one?.getBoundingClientRect(),
  );
  if (!outer || !corner || !inner) return;
  const margin = 8;
  const by = (before: number, after: number): number => Math.min(0, before - margin) || Math.max(0, after + margin);
  container?.scrollBy(
    by(inner.left - corner.right, inner.right - outer.right),
    by(inner.top - corner.bottom, inner.bottom - outer.bottom),
  );
}

/** The board, with a spare row and column to grow into. */
export function Squares({
  container,
  draft,
  breakpoints,
  board,
  frame,
  isEnd,
  errorSpan,
  cursor,
  isAllSelected,
  onTap,
  onKey,
}: Props): JSX.Element {
  const selected = cursor.at;
  const [height, width] = [board.rows.length, boardWidth(board)];
  const { instructionsIn } = LANGUAGES[draft.language];
  const roles = useMemo(
    () => board.rows.map(({ squares }) => squares.map((text) => instructionsIn(text)[0]?.role)),
    [board, instructionsIn],
  );
  const faulty = errorSpan && writtenSquares(draft).findLast(({ start }) => start <= errorSpan.start)?.square;
  const selectedName = String(selected);

  useLayoutEffect(() => {
    const { current } = container;
    if (selectedName && current?.contains(document.activeElement))
      current.querySelector<HTMLElement>('.selected')?.focus({ preventScroll: true });
    reveal(current, '.selected');
  }, [container, selectedName]);
  // On a phone the palette comes back when a square is tapped, and must not hide that square.
  useLayoutEffect(() => {
    const board = container.current as HTMLElement;
    let height = board.clientHeight;
    const observer = new ResizeObserver(() => {
      if (board.clientHeight < height && board.closest('.editing')) reveal(board, '.selected');
      height = board.clientHeight;
    });
    observer.observe(board);
    return () => observer.disconnect();
  }, [container]);
  // The board follows the run when the step changes. After an edit, the edited square should stay in view.
  const shownStep = useRef<number>(undefined);
  useLayoutEffect(() => {
    if (frame && frame.step !== shownStep.current && !isEnd) reveal(container.current, '.focus');
    shownStep.current = frame?.step ?? shownStep.current;
  }, [container, frame, isEnd]);

  const square = (row: number, column: number): JSX.Element => {
    const is = (one: Square | undefined): boolean => isSameSquare([row, column], one);
    const written = squareAt(board, [row, column]);
    const text = isEmptySquare(written) ? '' : written;
    const [level, isStop] = [frame?.board?.levels[row]?.[column] ?? -1, breakpoints.squares.some(is)];
    const classes = [
      'square',
      row >= height || column >= width ? 'spare' : text ? roles[row][column] : 'empty',
      level >= 0 && `heat-${level}`,
      is(selected) && 'selected',
      is(frame?.board?.focus) && `focus ${frame?.status} heading-${frame?.heading}`,
      is(faulty) && 'faulty',
      isStop && 'stop',
    ];
    return (
      <td key={column} class={is(selected) ? `entry entry-${cursor.heading}` : undefined}>
        <button
          type="button"
          class={classes.filter(Boolean).join(' ')}
          tabIndex={is(selected) ? 0 : -1}
          aria-label={`${squareName(row, column)} ${text || 'empty'}${isStop ? ', breakpoint' : ''}`}
          aria-current={is(frame?.board?.focus) ? 'step' : undefined}
          onClick={() => onTap([row, column])}
          // A square is selected on focus already: leaving the field may widen a column, and the click would then miss.
          onFocus={({ relatedTarget }) =>
            relatedTarget instanceof HTMLInputElement && !is(selected) && onTap([row, column])
          }
          onKeyDown={onKey}
        >
          {text}
        </button>
      </td>
    );
  };

  return (
    <div class={isAllSelected ? 'board all-selected' : 'board'} ref={container}>
      <table aria-label="Board. Arrows move, typing sets a square, and Space sets a breakpoint.">
        <thead>
          <tr>
            <td />
            {range(0, width + 1).map((column) => (
              <th key={column} scope="col">
                {column + 1}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {range(0, height + 1).map((row) => (
            <tr key={row}>
              <th scope="row">{row + 1}</th>
              {range(0, width + 1).map((column) => square(row, column))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
