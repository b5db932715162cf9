import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Span } from '../../../common/problem.js';
import { type BoardText, boardWidth, EMPTY_SQUARE } from '../../../machines/board.js';
import { isEmptySquare, squareName } from '../../../machines/grid.js';
import { LANGUAGES } from '../../../machines/registry.js';
import { splitRows } from '../../../machines/source.js';
import { range } from '../../../render/picture/marks.js';
import type { Frame, Square } from '../../protocol.js';
import type { Draft } from '../drafts.js';

interface Props {
  readonly container: RefObject<HTMLDivElement | null>;
  readonly draft: Draft;
  readonly board: BoardText;
  readonly frame: Frame | undefined;
  readonly errorSpan: Span | undefined;
  readonly selected: Square;
  onTap(square: Square): void;
  onKey(event: KeyboardEvent): void;
}

/** Scrolls the board alone, never the page. */
function reveal(container: HTMLElement | null, selector: string): void {
  const [outer, inner] = [
    container?.getBoundingClientRect(),
    container?.querySelector(selector)?.getBoundingClientRect(),
  ];
  if (!outer || !inner) return;
  const margin = 30;
  const by = (before: number, after: number): number => Math.min(0, before - margin) || Math.max(0, after + margin);
  container?.scrollBy(
    by(inner.left - outer.left, inner.right - outer.right),
    by(inner.top - outer.top, inner.bottom - outer.bottom),
  );
}

function squareAtOffset({ language, source }: Draft, offset: number): Square | undefined {
  const rows = splitRows(source);
  const row = rows.findLastIndex(({ start }) => start <= offset);
  const column = rows[row] && LANGUAGES[language].squaresIn?.(rows[row]).findLastIndex(({ start }) => start <= offset);
  return column === undefined ? undefined : [row, column];
}

/** The board, with a spare row and column to grow into. */
export function Squares({ container, draft, board, frame, errorSpan, selected, onTap, onKey }: Props): JSX.Element {
  const [height, width] = [board.rows.length, boardWidth(board)];
  const { instructionsIn } = LANGUAGES[draft.language];
  const roles = useMemo(
    () => board.rows.map(({ squares }) => squares.map((text) => instructionsIn(text)[0]?.role)),
    [board, instructionsIn],
  );
  const faulty = errorSpan && squareAtOffset(draft, errorSpan.start);
  const [selectedName, focusName] = [String(selected), frame?.board && String(frame.board.focus)];

  useLayoutEffect(() => {
    const { current } = container;
    if (selectedName && current?.contains(document.activeElement))
      current.querySelector<HTMLElement>('.selected')?.focus();
    reveal(current, '.selected');
  }, [container, selectedName]);
  // Scroll to the current square only in mid-run. After an edit, the edited square should stay in view.
  const isMidRun = frame?.status === 'running';
  useLayoutEffect(() => {
    if (focusName && isMidRun) reveal(container.current, '.focus');
  }, [container, focusName, isMidRun]);

  const square = (row: number, column: number): JSX.Element => {
    const is = (one: Square | undefined): boolean => one?.[0] === row && one[1] === column;
    const written = board.rows[row]?.squares[column] ?? EMPTY_SQUARE;
    const text = isEmptySquare(written) ? '' : written;
    const [level, isStop] = [frame?.board?.levels[row]?.[column] ?? -1, draft.breakpoints.squares.some(is)];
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
      <td key={column}>
        <button
          type="button"
          class={classes.filter(Boolean).join(' ')}
          tabIndex={is(selected) ? 0 : -1}
          aria-label={`${squareName(row, column)} ${text || 'empty'}${isStop ? ', breakpoint' : ''}`}
          aria-current={is(frame?.board?.focus) ? 'step' : undefined}
          onClick={() => onTap([row, column])}
          onKeyDown={onKey}
        >
          {text}
        </button>
      </td>
    );
  };

  return (
    <div class="board" ref={container}>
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
