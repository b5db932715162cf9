import type { Moment } from '../../inspect/moment-maker.js';
import type { Board } from '../../machines/probe.js';
import { GAP, type Spacing } from './board-spacing.js';
import { shownArea, type Tile, type Tiling, TOP, tileBoard } from './board-tiles.js';
import { focusMark, pageText } from './marks.js';
import {
  arrowhead,
  type Block,
  box,
  caption,
  compact,
  moved,
  type Shape,
  smallText,
  stacked,
  terse,
  text,
  textWidth,
  zoomed,
} from './shapes.js';
import type { Slot } from './slot.js';
import { COLOUR, heatColour } from './theme.js';
import { holds, type Span, Windows } from './windows.js';

interface Square {
  readonly width: number;
  readonly height: number;
  readonly spacing: Spacing;
}

/** A small board is drawn larger, up to this factor and this height. */
const MAX_ZOOM = 1.35;
const ZOOMED_HEIGHT = 300;

export function boardSlot(width: number): Slot<Board> {
  const tilings = new Windows<Tiling>();
  return {
    note: (board) =>
      tilings.follow(board.focus, (area) => {
        const window = tileBoard(board, width, area);
        return { window, fits: shownArea(window).every((span, way) => holds(span, area[way])) };
      }),
    draw: (board, moment, frame) => boardBlock(board, moment, tilings.at(frame), width),
  };
}

function boardBlock(board: Board, moment: Moment, tiling: Tiling, width: number): Block {
  const { tiles, spacing } = tiling;
  const write = countFormat(board, moment, tiling);
  const shapes = tiles.flatMap((tile) => drawTile(board, moment, tiling, tile, write));
  const height = Math.max(...tiles.map(({ y, rows }) => y + TOP + rows.length * (spacing.squareHeight + GAP)));
  const used = Math.max(
    ...tiles.map(({ x, columns }) =>
      columns.reduce((right, column) => right + tiling.widthOf(column) + spacing.gap, x + tiling.left),
    ),
  );
  const [rows, columns] = shownArea(tiling);
  const remark = [shownPart('rows', rows, board.height), shownPart('columns', columns, board.width)]
    .filter(Boolean)
    .join(', ');
  // Only a whole board is zoomed. The next frame may show another part, and the scale must not jump.
  const zoom = remark ? 1 : Math.min(MAX_ZOOM, width / used, ZOOMED_HEIGHT / height);
  const body = { height, shapes };
  return stacked([caption('Board', remark, width), zoom > 1 ? zoomed(body, zoom) : body], 3);
}

/** One way to write every count, so that squares which ran equally often read the same. */
function countFormat(board: Board, { heat }: Moment, { tiles, widthOf, spacing }: Tiling): (count: number) => string {
  const hasRoom = (row: number, column: number): boolean => {
    const { place, text: content } = board.at(row, column);
    return !content || textWidth(compact(heat[place]), spacing.figures) <= widthOf(column);
  };
  const fits = ({ rows, columns }: Tile): boolean => rows.every((row) => columns.every((one) => hasRoom(row, one)));
  return tiles.every(fits) ? compact : terse;
}

function shownPart(what: string, [start, end]: Span, total: number): string {
  return end - start < total ? `${what} ${pageText(start, end, total)}` : '';
}

function drawTile(
  board: Board,
  moment: Moment,
  { left, widthOf, spacing }: Tiling,
  tile: Tile,
  write: (count: number) => string,
): Shape[] {
  const { squareHeight: height, gap, figures } = spacing;
  const { rows, columns } = tile;
  const topOf = (index: number): number => tile.y + TOP + index * (height + GAP);
  let x = tile.x + left;
  const squares: Shape[] = rows.map((row, index) =>
    smallText(x - gap - 2, topOf(index) + height / 2, String(row + 1), { colour: COLOUR.faint, align: 'right' }),
  );
  const links: Shape[] = [];
  const marks: Shape[] = [];
  for (const column of columns) {
    const width = widthOf(column);
    const square = { width, height, spacing };
    const number = String(column + 1);
    if (textWidth(number, figures) + 2 <= width + gap)
      squares.push(text(x + width / 2, tile.y + 5, number, { size: figures, colour: COLOUR.faint, align: 'center' }));
    for (const [index, row] of rows.entries()) {
      const { place, text: content } = board.at(row, column);
      const y = topOf(index);
      const count = moment.heat[place];
      const tint = heatColour(count, moment.hottest);
      squares.push(...moved(drawSquare(content, count > 0 ? write(count) : '', tint, square), x, y));
      if (moment.trail[place]) links.push(...moved(drawTrail(moment.trail[place], square), x, y));
      if (place === moment.focus.place) marks.push(...moved(drawFocus(moment, square), x, y));
    }
    x += width + gap;
  }
  return [...squares, ...links, ...marks];
}

function drawSquare(
  content: string,
  count: string,
  tint: string | undefined,
  { width, height, spacing }: Square,
): Shape[] {
  const { isBeside, padding, figures } = spacing;
  const shapes: Shape[] = [box(0, 0, width, height, tint ?? (content ? COLOUR.cell : COLOUR.empty))];
  // In an empty column there may be no room for a count, and then the tint has to do.
  const times = textWidth(count, figures) <= width && count;
  const style = { size: figures, colour: COLOUR.trail };
  if (isBeside && width > spacing.widthOf(0)) {
    if (content) shapes.push(text(padding, height / 2, content));
    if (times) shapes.push(text(width - padding + 1, height / 2, times, { ...style, align: 'right' }));
  } else {
    if (content) shapes.push(text(width / 2, times ? 8 : height / 2, content, { align: 'center', face: 'bold' }));
    if (times) shapes.push(text(width / 2, isBeside ? height / 2 : 18.5, times, { ...style, align: 'center' }));
  }
  return shapes;
}

/** The middle of the gap on the square's right, bottom, left or top. */
function beside(side: number, { width, height, spacing: { gap } }: Square): [x: number, y: number] {
  return [
    [width + gap / 2, height / 2],
    [width / 2, height + GAP / 2],
    [-gap / 2, height / 2],
    [width / 2, -GAP / 2],
  ][side] as [number, number];
}

/** An arrow in each gap that the run crossed. Opposite headings keep to their own side, as on a road. */
function drawTrail(trail: number, square: Square): Shape[] {
  const size = square.spacing.arrow;
  const arrow = (side: number, heading: number): Shape => {
    const [x, y] = beside(side, square);
    const isTwoWay = trail & (1 << side) && trail & (16 << ((side + 2) % 4));
    const lane = isTwoWay ? (heading < 2 ? size : -size) : 0;
    return arrowhead(heading % 2 === 0 ? x : x - lane, heading % 2 === 0 ? y + lane : y, heading, size, COLOUR.trail);
  };
  return [0, 1, 2, 3].flatMap((heading) => [
    ...(trail & (1 << heading) ? [arrow(heading, heading)] : []),
    ...(trail & (16 << heading) ? [arrow((heading + 2) % 4, heading)] : []),
  ]);
}

function drawFocus(moment: Moment, square: Square): Shape[] {
  const { sign, colour } = focusMark(moment);
  const { gap, padding } = square.spacing;
  const heading = moment.heading ?? 0;
  const outline = [
    box(-1, -1, square.width + 2, square.height + 2, undefined, colour),
    arrowhead(...beside(heading, square), heading, heading % 2 === 0 ? 2.5 + gap / 2 : 7, colour),
  ];
  if (moment.status !== 'halted' && moment.status !== 'runtime-error') return outline;
  // The sign stands higher where the text comes close to the square's corner.
  const top = padding < 6 ? -11 : -7;
  return [
    ...outline,
    box(-7, top, 13, 13, COLOUR.page, colour),
    text(-0.5, top + 6.5, sign, { size: 11, colour, align: 'center', face: 'bold' }),
  ];
}
