import type { Moment } from '../../inspect/recorder.js';
import type { Board } from '../../machines/probe.js';
import { GAP, type Tile, type Tiling, TOP, tileBoard } from './board-tiles.js';
import { focusMark, pageText } from './marks.js';
import {
  arrowhead,
  type Block,
  box,
  caption,
  compact,
  fitted,
  moved,
  type Shape,
  smallText,
  stacked,
  text,
  zoomed,
} from './shapes.js';
import { COLOUR, heatColour } from './theme.js';

interface Size {
  readonly width: number;
  readonly height: number;
}

/** A small board is drawn larger, up to this factor and this height. */
const MAX_ZOOM = 1.35;
const ZOOMED_HEIGHT = 300;

export function boardBlock(board: Board, moment: Moment, width: number): Block {
  const tiling = tileBoard(board, width);
  const { tiles } = tiling;
  const shapes = tiles.flatMap((tile) => moved(drawTile(board, moment, tiling, tile), tile.x, tile.y));
  const height = Math.max(...tiles.map(({ y, rows }) => y + TOP + rows.length * (tiling.squareHeight + GAP)));
  const used = Math.max(
    ...tiles.map(({ x, columns }) =>
      columns.reduce((right, column) => right + tiling.widthOf(column) + GAP, x + tiling.left),
    ),
  );
  const zoom = Math.max(1, Math.min(MAX_ZOOM, width / used, ZOOMED_HEIGHT / height));
  const [rows, columns] = [tiles.flatMap((tile) => tile.rows), tiles.flatMap((tile) => tile.columns)];
  const remark = [shownPart('rows', rows, board.height), shownPart('columns', columns, board.width)];
  return stacked([caption('Board', remark.filter(Boolean).join(', '), width), zoomed({ height, shapes }, zoom)], 3);
}

function shownPart(what: string, shown: readonly number[], total: number): string {
  const [start, end] = [Math.min(...shown), Math.max(...shown) + 1];
  return end - start < total ? `${what} ${pageText(start, end, total)}` : '';
}

function drawTile(
  board: Board,
  moment: Moment,
  { left, widthOf, isWide, squareHeight }: Tiling,
  { rows, columns }: Tile,
): Shape[] {
  const middleOf = (index: number): number => TOP + index * (squareHeight + GAP) + squareHeight / 2;
  const squares: Shape[] = rows.map((row, index) =>
    smallText(left - GAP - 2, middleOf(index), String(row + 1), { colour: COLOUR.faint, align: 'right' }),
  );
  const links: Shape[] = [];
  const marks: Shape[] = [];
  let x = left;
  for (const column of columns) {
    const width = widthOf(column);
    const size = { width, height: squareHeight };
    squares.push(smallText(x + width / 2, 5, String(column + 1), { colour: COLOUR.faint, align: 'center' }));
    for (const [index, row] of rows.entries()) {
      const { place, text: content } = board.at(row, column);
      const y = TOP + index * (squareHeight + GAP);
      squares.push(...moved(drawSquare(content, moment.heat[place], moment.hottest, size, isWide), x, y));
      links.push(...moved(drawTrail(moment.trail[place], size), x, y));
      if (place === moment.focus.place) marks.push(...moved(drawFocus(moment, size), x, y));
    }
    x += width + GAP;
  }
  return [...squares, ...links, ...marks];
}

function drawSquare(
  content: string,
  count: number,
  hottest: number,
  { width, height }: Size,
  isWide: boolean,
): Shape[] {
  const square = box(0, 0, width, height, heatColour(count, hottest) ?? (content ? COLOUR.cell : COLOUR.empty));
  const times = count > 0 ? compact(count) : '';
  const middle = height / 2;
  if (isWide)
    return [
      square,
      text(6, middle, content),
      smallText(width - 4, middle, times, { colour: COLOUR.trail, align: 'right' }),
    ];
  return [
    square,
    text(width / 2, times ? 8 : middle, fitted(content, width), { align: 'center', face: 'bold' }),
    text(width / 2, 18.5, times, { size: 9, colour: COLOUR.trail, align: 'center' }),
  ];
}

/** The middle of the gap on the square's right, bottom, left or top. */
function beside(side: number, { width, height }: Size): [x: number, y: number] {
  return [
    [width + GAP / 2, height / 2],
    [width / 2, height + GAP / 2],
    [-GAP / 2, height / 2],
    [width / 2, -GAP / 2],
  ][side] as [number, number];
}

/** An arrow in each gap that the run crossed. Opposite headings keep to their own side, as on a road. */
function drawTrail(trail: number, size: Size): Shape[] {
  const arrow = (side: number, heading: number): Shape => {
    const [x, y] = beside(side, size);
    const isTwoWay = trail & (1 << side) && trail & (16 << ((side + 2) % 4));
    const lane = isTwoWay ? (heading < 2 ? 4 : -4) : 0;
    return arrowhead(heading % 2 === 0 ? x : x - lane, heading % 2 === 0 ? y + lane : y, heading, 4, COLOUR.trail);
  };
  return [0, 1, 2, 3].flatMap((heading) => [
    ...(trail & (1 << heading) ? [arrow(heading, heading)] : []),
    ...(trail & (16 << heading) ? [arrow((heading + 2) % 4, heading)] : []),
  ]);
}

function drawFocus(moment: Moment, size: Size): Shape[] {
  const { sign, colour } = focusMark(moment);
  const heading = moment.heading ?? 0;
  const outline = [
    box(-1, -1, size.width + 2, size.height + 2, undefined, colour),
    arrowhead(...beside(heading, size), heading, 7, colour),
  ];
  if (moment.status !== 'halted' && moment.status !== 'runtime-error') return outline;
  return [
    ...outline,
    box(-7, -7, 13, 13, COLOUR.page, colour),
    text(-0.5, -0.5, sign, { size: 11, colour, align: 'center', face: 'bold' }),
  ];
}
