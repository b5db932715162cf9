import type { Board } from '../../machines/probe.js';
import { GAP, type Spacing, spacingsFor, TIGHTEST } from './board-spacing.js';
import { range } from './marks.js';
import { innerWidth } from './page.js';
import { SMALL, textWidth } from './shapes.js';
import { type Span, windowOver } from './windows.js';

/** Room above a tile for column numbers. */
export const TOP = 21;

const MAX_ROWS = 20;
const MAX_STRIPS = 4;
/** A wide board is cut into *bands*, one below another, if they take at most this many rows, headings included. */
const MAX_BANDED_ROWS = 22;
/** Only this many columns around the focus are measured, which is more than could ever be shown. */
const MAX_COLUMNS = 96;
/** A tall board is folded into *strips*, side by side, but only if it has more rows than this. */
const SHORT = 12;
/** The width for a board that cannot be shown whole. A wider picture would have too small a print on a phone. */
const CUT_WIDTH = 432;

/** A rectangle of the board. A long thin board is folded into several, so that more of it shows. */
export interface Tile {
  readonly x: number;
  readonly y: number;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export interface Tiling {
  readonly tiles: readonly Tile[];
  readonly spacing: Spacing;
  /** Room at a tile's left for row numbers. */
  readonly left: number;
  widthOf(column: number): number;
}

/** The part of a board that might be shown. */
class Nearby {
  readonly rows: number[];
  readonly columns: number[];
  /** By column, the length of its longest text. */
  readonly longest = new Map<number, number>();

  constructor(
    private readonly board: Board,
    [rows, columns]: readonly Span[],
  ) {
    this.rows = range(...windowOver(rows, MAX_ROWS * MAX_STRIPS, board.height));
    this.columns = range(...windowOver(columns, MAX_COLUMNS, board.width));
    for (const column of this.columns)
      this.longest.set(column, Math.max(...this.rows.map((row) => board.at(row, column).text.length)));
  }

  left({ gap }: Spacing): number {
    return textWidth(String(this.board.height), SMALL) + gap + 4;
  }

  widthOf(column: number, spacing: Spacing): number {
    return spacing.widthOf(this.longest.get(column) ?? 0);
  }

  /** The width of a tile with these columns. */
  across(columns: readonly number[], spacing: Spacing): number {
    return columns.reduce((sum, column) => sum + this.widthOf(column, spacing) + spacing.gap, this.left(spacing));
  }

  /** Cuts the columns into groups that each fit `width`. */
  groups(spacing: Spacing, width: number, columns = this.columns): number[][] {
    const groups: number[][] = [];
    let used = Number.POSITIVE_INFINITY;
    for (const column of columns) {
      const pitch = this.widthOf(column, spacing) + spacing.gap;
      if (used + pitch > width) {
        groups.push([]);
        used = this.left(spacing);
      }
      groups[groups.length - 1].push(column);
      used += pitch;
    }
    return groups;
  }
}

function mostBands({ height }: Board): number {
  return Math.floor(MAX_BANDED_ROWS / (height + 1));
}

/**
 * The least width that shows the board in one piece, or failing that in bands. A wider picture has a smaller print on a
 * phone. It is 0 for a single row, which reads just as well folded.
 */
export function wantedWidth(board: Board): number {
  if (board.height === 1) return 0;
  const near = new Nearby(
    board,
    board.focus.map((at) => [at, at + 1]),
  );
  // The extra point keeps rounding from pushing out the last column.
  const whole = near.across(near.columns, TIGHTEST) + 1;
  const widest = innerWidth(Number.POSITIVE_INFINITY);
  if (whole <= widest) return whole;
  const bands = Math.min(mostBands(board), near.groups(TIGHTEST, CUT_WIDTH).length);
  for (let width = innerWidth(0); width <= widest; width += 10)
    if (near.groups(TIGHTEST, width).length <= bands) return width;
  return CUT_WIDTH;
}

/** @param area the rows and the columns to show, as far as they fit */
export function tileBoard(board: Board, width: number, area: readonly Span[]): Tiling {
  const near = new Nearby(board, area);
  const fewest = near.groups(TIGHTEST, width).length;
  const spacing =
    spacingsFor(Math.max(...near.longest.values())).find((one) => near.groups(one, width).length <= fewest) ?? TIGHTEST;
  const groups = near.groups(spacing, width);
  const tiling = (tiles: Tile[]): Tiling => ({
    tiles,
    spacing,
    left: near.left(spacing),
    widthOf: (column) => near.widthOf(column, spacing),
  });
  const [areaRows, [firstColumn, endColumn]] = area;

  if (groups.length === 1) {
    const used = near.across(groups[0], spacing);
    const room = Math.max(1, Math.min(MAX_STRIPS, Math.floor(width / used), Math.ceil(board.height / SHORT)));
    const [start, end] = windowOver(areaRows, room * MAX_ROWS, board.height);
    const each = Math.ceil((end - start) / room);
    const strips = range(0, Math.ceil((end - start) / each));
    const rowsOf = (strip: number): number[] => range(start + strip * each, Math.min(end, start + (strip + 1) * each));
    const pitch = Math.min(width / room, used + 24);
    return tiling(strips.map((strip) => ({ x: strip * pitch, y: 0, rows: rowsOf(strip), columns: groups[0] })));
  }
  if (groups.length <= mostBands(board)) {
    const pitch = TOP + board.height * (spacing.squareHeight + GAP);
    return tiling(groups.map((columns, band) => ({ x: 0, y: band * pitch, rows: near.rows, columns })));
  }
  const columns =
    groups.find((group) => group.includes(firstColumn) && group.includes(endColumn - 1)) ??
    near.groups(
      spacing,
      width,
      near.columns.filter((column) => column >= firstColumn),
    )[0];
  return tiling([{ x: 0, y: 0, rows: range(...windowOver(areaRows, MAX_ROWS - 6, board.height)), columns }]);
}

/** The rows and the columns that the tiles show. */
export function shownArea({ tiles }: Tiling): Span[] {
  return [tiles.flatMap(({ rows }) => rows), tiles.flatMap(({ columns }) => columns)].map((shown) => [
    Math.min(...shown),
    Math.max(...shown) + 1,
  ]);
}
