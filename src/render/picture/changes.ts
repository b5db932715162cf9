import { inkOf } from './fonts.js';
import type { Rectangle, Shape } from './shapes.js';

/** A shape, with the pixels that painting it may touch. */
interface Bounded extends Rectangle {
  readonly shape: Shape;
}

/** Room for half an outline and its smooth edge, in points. */
const FRINGE = 2;

function extentOf(shape: Shape): Rectangle {
  if (shape.kind === 'text') return inkOf(shape);
  if (shape.kind === 'box') return { left: 0, top: 0, right: shape.width, bottom: shape.height };
  return around(shape.points.map(([x, y]) => ({ left: x, top: y, right: x, bottom: y })));
}

export function around(rectangles: readonly Rectangle[]): Rectangle {
  return {
    left: Math.min(...rectangles.map(({ left }) => left)),
    top: Math.min(...rectangles.map(({ top }) => top)),
    right: Math.max(...rectangles.map(({ right }) => right)),
    bottom: Math.max(...rectangles.map(({ bottom }) => bottom)),
  };
}

function overlap(one: Rectangle, other: Rectangle): boolean {
  return one.top < other.bottom && other.top < one.bottom && one.left < other.right && other.left < one.right;
}

function isSame(one: Shape, other: Shape): boolean {
  if (one.x !== other.x || one.y !== other.y) return false;
  if (one.kind === 'text' || other.kind === 'text')
    return (
      one.kind === 'text' &&
      other.kind === 'text' &&
      one.text === other.text &&
      one.colour === other.colour &&
      one.size === other.size &&
      one.face === other.face &&
      one.align === other.align &&
      one.maxWidth === other.maxWidth
    );
  if (one.fill !== other.fill || one.stroke !== other.stroke) return false;
  if (one.kind === 'box') return other.kind === 'box' && one.width === other.width && one.height === other.height;
  return (
    other.kind === 'path' &&
    one.points.length === other.points.length &&
    one.points.every(([x, y], index) => x === other.points[index][0] && y === other.points[index][1])
  );
}

/** Sorts rectangles into groups with clear space between them, in one direction. */
function groupsOf(rectangles: Rectangle[], start: 'top' | 'left', end: 'bottom' | 'right'): Rectangle[][] {
  const groups: Rectangle[][] = [];
  let reached = -1;
  for (const next of rectangles.sort((one, other) => one[start] - other[start])) {
    if (next[start] > reached) groups.push([]);
    groups[groups.length - 1].push(next);
    reached = Math.max(reached, next[end]);
  }
  return groups;
}

/** A few areas that cover the rectangles and do not overlap. */
function areasOver(rectangles: Rectangle[]): Rectangle[] {
  return groupsOf(rectangles, 'top', 'bottom').flatMap((band) => groupsOf(band, 'left', 'right').map(around));
}

/** Compares each frame's shapes with those of the frame before, to find what has to be painted again. */
export class Changes {
  /** The last frame's shapes, by roughly where they stand. */
  private before: Map<number, Bounded[]> | undefined;

  /**
   * @param canvas in pixels
   * @param scale pixels to a point
   */
  constructor(
    private readonly canvas: Rectangle,
    private readonly scale: number,
  ) {}

  /** The areas in which the next frame may differ, and its shapes that touch them. */
  next(shapes: readonly Shape[]): { areas: Rectangle[]; shapes: Shape[] } {
    const { before, canvas } = this;
    const now = new Map<number, Bounded[]>();
    const changed: Rectangle[] = [];
    const bounded = shapes.map((shape) => {
      const key = (shape.y << 12) + (shape.x | 0);
      const earlier = before?.get(key) ?? [];
      const index = earlier.findIndex((one) => isSame(one.shape, shape));
      const entry = index < 0 ? this.bounded(shape) : earlier.splice(index, 1)[0];
      if (index < 0) changed.push(entry);
      if (!now.get(key)?.push(entry)) now.set(key, [entry]);
      return entry;
    });
    for (const gone of before?.values() ?? []) changed.push(...gone);
    this.before = now;
    const areas = before ? areasOver(changed.filter((one) => overlap(one, canvas))) : [canvas];
    return { areas, shapes: shapes.filter((_, index) => areas.some((area) => overlap(area, bounded[index]))) };
  }

  private bounded(shape: Shape): Bounded {
    const { canvas, scale } = this;
    const { left, top, right, bottom } = extentOf(shape);
    return {
      shape,
      left: Math.max(0, Math.floor((shape.x + left - FRINGE) * scale)),
      top: Math.max(0, Math.floor((shape.y + top - FRINGE) * scale)),
      right: Math.min(canvas.right, Math.ceil((shape.x + right + FRINGE) * scale)),
      bottom: Math.min(canvas.bottom, Math.ceil((shape.y + bottom + FRINGE) * scale)),
    };
  }
}
