import { grouped } from '../../common/words.js';
import { framed, innerWidth, type Picture, titleBlock } from './page.js';
import { type Block, box, type Point, type Shape, SMALL, smallText, text, textWidth } from './shapes.js';
import { COLOUR } from './theme.js';

export interface Measures {
  readonly size: number;
  readonly steps: number;
}

export interface TradeOffs {
  readonly title: string;
  readonly language: string;
  readonly others: readonly Measures[];
  readonly own: Measures;
  readonly par?: number;
}

/** The solutions that no other beats on one measure without losing on the other, the smallest first. */
export function bestTradeOffs(all: readonly Measures[]): Measures[] {
  const best: Measures[] = [];
  for (const one of all.toSorted((a, b) => a.size - b.size || a.steps - b.steps))
    if (one.steps < (best.at(-1)?.steps ?? Number.POSITIVE_INFINITY)) best.push(one);
  return best;
}

const [LEFT, TOP, HEIGHT, PADDING] = [54, 16, 150, 14];

/** Places values along a length. It is logarithmic where one far-off value would squeeze the rest together. */
function axis(values: readonly number[], length: number): { place(value: number): number; ticks: number[] } {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  const isLogarithmic = most > 10 * Math.max(1, least);
  const scale = (value: number): number => (isLogarithmic ? Math.log(Math.max(1, value)) : value);
  const middle = isLogarithmic
    ? Number(Math.sqrt(Math.max(1, least) * most).toPrecision(1))
    : Math.round((least + most) / 2);
  const share = (value: number): number =>
    most === least ? 0.5 : (scale(value) - scale(least)) / (scale(most) - scale(least));
  return {
    place: (value) => PADDING + share(value) * (length - 2 * PADDING),
    ticks: [...new Set([least, middle, most])],
  };
}

function dot([x, y]: Point, radius: number, fill: string, corners = 12): Shape {
  const angles = Array.from({ length: corners }, (_, index) => (2 * Math.PI * index) / corners);
  return {
    kind: 'path',
    x,
    y,
    fill,
    points: angles.map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)]),
  };
}

const ownMark = (at: Point): Shape => dot(at, 7, COLOUR.focus, 4);

function plot({ others, own, par }: TradeOffs, room: number): Block {
  const all = [...others, own];
  const [width, bottom] = [room - LEFT, TOP + HEIGHT];
  const sizes = axis([...all.map(({ size }) => size), par ?? own.size], width);
  const steps = axis(
    all.map((one) => one.steps),
    HEIGHT,
  );
  const x = (size: number): number => LEFT + sizes.place(size);
  const y = (count: number): number => bottom - steps.place(count);
  const at = (one: Measures): Point => [x(one.size), y(one.steps)];
  const best = bestTradeOffs(all).map(at);
  const [ownX, ownY] = at(own);
  const isOnLeft = ownX < LEFT + width / 2;
  // Solutions that fall on the same point share a dot, as a large server has more than the plot has room for.
  const dots = new Map(others.map(at).map((point) => [point.map(Math.round).join(), point]));
  return {
    height: bottom + 18,
    shapes: [
      box(LEFT, TOP, width, HEIGHT, COLOUR.empty),
      smallText(LEFT - 5, 6, 'STEPS', { face: 'bold', align: 'right' }),
      smallText(LEFT - 5, bottom + 11, 'SIZE', { face: 'bold', align: 'right' }),
      ...steps.ticks.flatMap((tick) => [
        box(LEFT, y(tick) - 0.5, width, 1, COLOUR.cell),
        smallText(LEFT - 5, y(tick), tick < 1e6 ? grouped(tick) : `${(tick / 1e6).toFixed(1)}M`, { align: 'right' }),
      ]),
      ...sizes.ticks.flatMap((tick) => [
        box(x(tick) - 0.5, TOP, 1, HEIGHT, COLOUR.cell),
        smallText(x(tick), bottom + 11, String(tick), { align: 'center' }),
      ]),
      ...(par === undefined
        ? []
        : [
            box(x(par) - 0.5, TOP, 1, HEIGHT, COLOUR.trail),
            smallText(Math.max(LEFT + 24, Math.min(x(par), room - 22)), 6, `par ${par}`, {
              colour: COLOUR.trail,
              align: 'center',
            }),
          ]),
      ...[...dots.values()].map((point) => dot(point, 3, COLOUR.faint)),
      { kind: 'path', x: 0, y: 0, points: best, stroke: COLOUR.good },
      ...best.map((point) => dot(point, 4, COLOUR.good)),
      ownMark([ownX, ownY]),
      text(ownX + (isOnLeft ? 10 : -10), ownY - 7, 'yours', {
        colour: COLOUR.focus,
        face: 'bold',
        align: isOnLeft ? 'left' : 'right',
      }),
    ],
  };
}

function key(): Block {
  const entries: [string, (at: Point) => Shape][] = [
    ['yours', ownMark],
    ['best trade-offs', (at) => dot(at, 4, COLOUR.good)],
    ['the rest', (at) => dot(at, 3, COLOUR.faint)],
  ];
  let left = 7;
  const shapes = entries.flatMap(([label, mark]) => {
    const start = left;
    left += textWidth(label, SMALL) + 32;
    return [mark([start, 7]), smallText(start + 11, 7, label)];
  });
  return { height: 28, shapes: [...shapes, smallText(0, 23, 'Left is smaller, and lower is faster.')] };
}

export function layOutTradeOffs(chart: TradeOffs): Picture {
  const width = innerWidth(0);
  return framed([titleBlock(chart.title, chart.language, COLOUR.focus, width), plot(chart, width), key()], width);
}
