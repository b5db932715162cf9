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
  /** Points reached, by minutes from the start. */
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

/** Wide enough for a puzzle's id as its heading; narrower columns are numbered. */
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

function duration(minutes: number): string {
  if (minutes === 0) return 'start';
  if (minutes < 2) return `${Math.round(minutes * 60)} s`;
  return minutes < 240 ? `${Math.round(minutes)} min` : `${Math.round(minutes / 60)} h`;
}

/** Each line ends in its team's name, so that no key of colours is needed. */
function chart(board: Scoreboard): Block {
  const { rows, minutes, teamCount } = board;
  const room = columns(board).width;
  const leaders = rows.filter(({ points }) => points > 0).slice(0, LINES.length);
  if (leaders.length === 0) return { height: 0, shapes: [] };
  const [left, width, top, height] = [30, room - 135, 8, 120];
  const step = 10 ** Math.floor(Math.log10(leaders[0].points));
  const ceiling = Math.max(2, Math.ceil(leaders[0].points / step) * step);
  const x = (at: number): number => left + (Math.min(at, minutes) / minutes) * width;
  const y = (points: number): number => top + height - (points / ceiling) * height;

  const axes = range(0, 3).flatMap((index) => [
    box(left, y((ceiling * index) / 2) - 0.5, width, 1, COLOUR.cell),
    smallText(left - 5, y((ceiling * index) / 2), compact((ceiling * index) / 2), { align: 'right' }),
    smallText(x((minutes * index) / 2), top + height + 11, duration((minutes * index) / 2), { align: 'center' }),
  ]);
  let labelY = Number.NEGATIVE_INFINITY;
  const lines = leaders.map(({ name, points, history }, index): Shape[] => {
    const path: Point[] = [[x(0), y(0)]];
    for (const [at, reached] of [...history, [minutes, points]])
      path.push([x(at), path[path.length - 1][1]], [x(at), y(reached)]);
    labelY = Math.min(Math.max(y(points), labelY + 13), top + height - 13 * (leaders.length - 1 - index));
    path.push([left + width + 12, labelY]);
    const colour = LINES[index];
    return [
      { kind: 'path', x: 0, y: 0, points: path, stroke: colour },
      { ...text(left + width + 15, labelY, name, { size: 11, colour }), maxWidth: 90 },
    ];
  });
  const heading = caption('Points over time', teamCount > leaders.length ? `top ${leaders.length}` : '', room);
  return stacked([heading, { height: top + height + 18, shapes: [...axes, ...lines.reverse().flat()] }], 5);
}
