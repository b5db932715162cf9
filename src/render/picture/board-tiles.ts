import type { Board } from '../../machines/probe.js';
import { pageAround, range } from './marks.js';
import { textWidth } from './shapes.js';

export const GAP = 9;
/** Room above a tile for column numbers. */
export const TOP = 21;

const MAX_ROWS = 20;
const MAX_STRIPS = 4;
/** More columns than could ever be shown, even folded. */
const MAX_COLUMNS = 72;
/** A board no taller than this is never folded into strips. */
const SHORT = 12;

/** A rectangle of the board. A long thin board is folded into several, so that more of it shows. */
export interface Tile {
  readonly x: number;
  readonly y: number;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export interface Tiling {
  readonly tiles: readonly Tile[];
  /** Room at a tile's left for row numbers. */
  readonly left: number;
  /** Whether squares are wide enough to show how often they ran beside their text, and not under it. */
  readonly isWide: boolean;
  readonly squareHeight: number;
  widthOf(column: number): number;
}

function measure(board: Board): Omit<Tiling, 'tiles'> & { nearRows: number[]; nearColumns: number[] } {
  const [focusRow, focusColumn] = board.focus;
  const nearRows = range(...pageAround(focusRow, MAX_ROWS * MAX_STRIPS, board.height));
  const nearColumns = range(...pageAround(focusColumn, MAX_COLUMNS, board.width));
  const longest = new Map(
    nearColumns.map((column) => [column, Math.max(...nearRows.map((row) => board.at(row, column).text.length))]),
  );
  const isWide = Math.max(...longest.values()) > 5;
  const widthOf = (column: number): number =>
    Math.max(26, textWidth('x'.repeat(longest.get(column) ?? 0)) + (isWide ? 36 : 6));
  const left = textWidth(String(board.height), 10) + GAP + 4;
  return { nearRows, nearColumns, left, isWide, squareHeight: isWide ? 17 : 24, widthOf };
}

/** The width that shows the board in one piece. It is 0 for a single row, which reads just as well folded. */
export function wantedWidth(board: Board): number {
  const { nearColumns, left, widthOf } = measure(board);
  return board.height === 1 ? 0 : nearColumns.reduce((sum, column) => sum + widthOf(column) + GAP, left);
}

export function tileBoard(board: Board, width: number): Tiling {
  const [focusRow, focusColumn] = board.focus;
  const { nearRows, nearColumns, left, isWide, squareHeight, widthOf } = measure(board);
  const tiling = (tiles: Tile[]): Tiling => ({ tiles, left, isWide, squareHeight, widthOf });

  const groups: number[][] = [[]];
  let used = left;
  for (const column of nearColumns) {
    if (used + widthOf(column) + GAP > width) {
      groups.push([]);
      used = left;
    }
    groups[groups.length - 1].push(column);
    used += widthOf(column) + GAP;
  }

  if (groups.length === 1) {
    const room = Math.min(MAX_STRIPS, Math.floor(width / used), Math.ceil(board.height / SHORT));
    const [start, end] = pageAround(focusRow, room * MAX_ROWS, board.height);
    const each = Math.ceil((end - start) / room);
    const strips = range(0, Math.ceil((end - start) / each));
    const rowsOf = (strip: number): number[] => range(start + strip * each, Math.min(end, start + (strip + 1) * each));
    const pitch = Math.min(width / room, used + 24);
    return tiling(strips.map((strip) => ({ x: strip * pitch, y: 0, rows: rowsOf(strip), columns: groups[0] })));
  }
  if (groups.length * (board.height + 1) <= MAX_ROWS) {
    const pitch = TOP + board.height * (squareHeight + GAP);
    return tiling(groups.map((columns, band) => ({ x: 0, y: band * pitch, rows: nearRows, columns })));
  }
  const columns = groups.find((group) => group.includes(focusColumn)) ?? groups[0];
  return tiling([{ x: 0, y: 0, rows: range(...pageAround(focusRow, MAX_ROWS - 6, board.height)), columns }]);
}
