import { range } from './marks.js';
import { framed, innerWidth, type Picture, titleBlock } from './page.js';
import {
  type Block,
  box,
  caption,
  compact,
  fitted,
  type Point,
  type Shape,
  SMALL,
  smallText,
  stacked,
  text,
  textWidth,
} from './shapes.js';
import { COLOUR, HEAT } from './theme.js';

export interface ScoreRow {
  readonly rank: number;
  readonly name: string;
  readonly points: number;
  readonly cells: readonly { readonly points: number; readonly state: 'none' | 'partial' | 'solved' | 'first' }[];
  /** The team's points over time, as pairs of minutes from the start and points. */
  readonly history: readonly Point[];
}

export interface Scoreboard {
  readonly title: string;
  readonly status: string;
  readonly puzzles: readonly string[];
  readonly rows: readonly ScoreRow[];
  readonly teamCount: number;
  /** How far the chart of points over time goes. */
  readonly minutes: number;
}

const ROW = 21;
const LINES = [COLOUR.focus, COLOUR.trail, COLOUR.good, COLOUR.bad, '#c9a7ff', COLOUR.text];
const FILLS = { none: COLOUR.empty, partial: HEAT[2], solved: COLOUR.changed, first: COLOUR.changed };
const SIGNS = { none: '', partial: '◐', solved: '✓', first: '★' };

export function layOutScoreboard(board: Scoreboard): Picture {
  const { width } = columns(board);
  return framed(
    [titleBlock(board.title, board.status, COLOUR.focus, width), table(board), key(board), chart(board)],
    width,
  );
}

/** A column this wide is headed by its puzzle's id. Narrower ones are numbered. */
const NAMED_PITCH = 50;

function columns({ puzzles }: Scoreboard): { width: number; left: number; pitch: number } {
  const width = innerWidth(176 + 17 * puzzles.length);
  const pitch = Math.min(puzzles.length > 3 ? 40 : 52, (width - 176) / Math.max(1, puzzles.length));
  return { width, pitch, left: width - pitch * puzzles.length };
}

function table(board: Scoreboard): Block {
  const { puzzles, rows, teamCount } = board;
  const { left, pitch } = columns(board);

  const heading = (id: string, index: number): string =>
    pitch >= NAMED_PITCH ? fitted(id, pitch - 4, SMALL) : pitch >= 14 || index % 5 === 4 ? String(index + 1) : '';
  const shapes: Shape[] = [
    smallText(26, 6, teamCount > rows.length ? `TEAM (${rows.length} of ${teamCount})` : 'TEAM', { face: 'bold' }),
    smallText(left - 8, 6, 'POINTS', { face: 'bold', align: 'right' }),
    ...puzzles.map((id, index) => smallText(left + (index + 0.5) * pitch, 6, heading(id, index), { align: 'center' })),
  ];
  for (const [index, { rank, name, points, cells }] of rows.entries()) {
    const top = 16 + index * ROW;
    const middle = top + ROW / 2 - 1;
    shapes.push(
      box(0, top, left - 3, ROW - 2, COLOUR.cell),
      text(20, middle, String(rank), { colour: COLOUR.muted, align: 'right' }),
      { ...text(26, middle, name), maxWidth: left - 40 - textWidth(String(points)) },
      text(left - 8, middle, String(points), { face: 'bold', align: 'right' }),
    );
    for (const [column, cell] of cells.entries()) {
      const number = compact(Math.floor(cell.points));
      const label = cell.state === 'none' || pitch < 40 ? SIGNS[cell.state] : `${SIGNS[cell.state]} ${number}`;
      shapes.push(
        box(left + column * pitch, top, pitch - (pitch < 14 ? 1 : 2), ROW - 2, FILLS[cell.state]),
        text(left + (column + 0.5) * pitch - 1, middle, label, { size: pitch < 14 ? 9 : 11, align: 'center' }),
      );
    }
  }
  if (rows.length === 0) shapes.push(text(26, 26, 'No teams yet.', { colour: COLOUR.muted }));
  return { height: 16 + Math.max(1, rows.length) * ROW, shapes };
}

function key(board: Scoreboard): Block {
  const lines = ['★ solved first   ✓ solved   ◐ some tests passed'];
  if (columns(board).pitch < NAMED_PITCH) {
    lines.push('');
    for (const [index, id] of board.puzzles.entries()) {
      const entry = `${index + 1} ${id}   `;
      if (textWidth(lines[lines.length - 1] + entry, SMALL) > columns(board).width) lines.push('');
      lines[lines.length - 1] += entry;
    }
  }
  return {
    height: lines.length * 14,
    shapes: lines.map((line, index) => smallText(0, 6 + index * 14, line)),
  };
}

/** @param span how far the axis goes, which is in days if it is long */
function duration(minutes: number, span: number): string {
  if (minutes === 0) return 'start';
  if (minutes < 2) return `${Math.round(minutes * 60)} s`;
  if (minutes < 240) return `${Math.round(minutes)} min`;
  return span < 4 * 1440 ? `${Math.round(minutes / 60)} h` : `${Math.round(minutes / 144) / 10} d`;
}

const LABEL_PITCH = 13;
/** The least distance between two lines of the chart: just over their thickness, so level teams run side by side. */
const LINE_PITCH = 2.2;

/** Moves sorted heights as little as it can, so that they are `pitch` apart and between `least` and `most`. */
function spread(heights: readonly number[], pitch: number, least: number, most: number): number[] {
  const runs: { start: number; count: number }[] = [];
  const inBounds = (start: number, count: number): number =>
    Math.max(least, Math.min(start, most - (count - 1) * pitch));
  for (const height of heights) {
    let run = { start: inBounds(height, 1), count: 1 };
    // Runs that touch become one, around their common middle.
    for (let last = runs.at(-1); last && last.start + last.count * pitch > run.start; last = runs.at(-1)) {
      const count = last.count + run.count;
      const start = (last.start * last.count + (run.start - last.count * pitch) * run.count) / count;
      run = { start: inBounds(start, count), count };
      runs.pop();
    }
    runs.push(run);
  }
  return runs.flatMap(({ start, count }) => range(0, count).map((index) => start + index * pitch));
}

/** The leaders' points over time. No stroke joins a line's end to its label, as that would read as a score. */
function chart(board: Scoreboard): Block {
  const { rows, minutes, teamCount } = board;
  const room = columns(board).width;
  const leaders = rows.filter(({ points }) => points > 0).slice(0, LINES.length);
  if (leaders.length === 0) return { height: 0, shapes: [] };
  const pointsWidth = Math.max(...leaders.map(({ points }) => textWidth(String(points), 11)));
  const [left, width, top, height] = [30, room - pointsWidth - 132, 12, 120];
  const step = 10 ** Math.floor(Math.log10(leaders[0].points));
  const ceiling = Math.max(2, Math.ceil(leaders[0].points / step) * step);
  const x = (at: number): number => left + (Math.min(at, minutes) / minutes) * width;
  const y = (points: number): number => top + height - (points / ceiling) * height;

  const axes = range(0, 3).flatMap((index) => [
    box(left, y((ceiling * index) / 2) - 0.5, width, 1, COLOUR.cell),
    smallText(left - 5, y((ceiling * index) / 2), compact((ceiling * index) / 2), { align: 'right' }),
    smallText(x((minutes * index) / 2), top + height + 11, duration((minutes * index) / 2, minutes), {
      align: 'center',
    }),
  ]);
  const ends = leaders.map(({ points }) => y(points));
  const lineEnds = spread(ends, LINE_PITCH, 0, y(0) - 1);
  const labels = spread(ends, LABEL_PITCH, 4, y(0) - 2);
  const nameX = left + width + pointsWidth + 14;
  const lines = leaders.map(({ name, points, history }, index): Shape[] => {
    const shift = lineEnds[index] - ends[index];
    const path: Point[] = [[x(0), y(0)]];
    for (const [at, reached] of [...history, [minutes, points]])
      path.push([x(at), path[path.length - 1][1]], [x(at), reached > 0 ? Math.min(y(0), y(reached) + shift) : y(0)]);
    const style = { size: 11, colour: LINES[index] };
    return [
      { kind: 'path', x: 0, y: 0, points: path, stroke: style.colour },
      text(nameX - 5, labels[index], String(points), { ...style, face: 'bold', align: 'right' }),
      { ...text(nameX, labels[index], name, style), maxWidth: room - nameX },
    ];
  });
  const heading = caption('Points over time', teamCount > leaders.length ? `top ${leaders.length}` : '', room);
  return stacked([heading, { height: top + height + 18, shapes: [...axes, ...lines.reverse().flat()] }], 5);
}
