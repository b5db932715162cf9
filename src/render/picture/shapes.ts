import { shortened } from '../../common/words.js';
import { COLUMN_STEP, ROW_STEP } from '../../machines/grid.js';
import { COLOUR } from './theme.js';

/** Layout produces plain shapes, and only the painter knows about the canvas. */
export type Shape = Box | Text | Path;

export interface Box {
  readonly kind: 'box';
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly fill?: string;
  readonly stroke?: string;
}

export interface TextStyle {
  readonly size?: number;
  readonly colour?: string;
  readonly align?: 'left' | 'center' | 'right';
  /** Runes are cramped in the fixed-width face, so they take the proportional one. */
  readonly face?: 'regular' | 'bold' | 'symbols';
}

/** `y` is the middle of the line. */
export interface Text extends Required<TextStyle> {
  readonly kind: 'text';
  readonly x: number;
  readonly y: number;
  readonly text: string;
  /** The painter cuts the text to this width. It is set for people's own text, whose characters may be of any width. */
  readonly maxWidth?: number;
}

export type Point = readonly [x: number, y: number];

export interface Path {
  readonly kind: 'path';
  readonly x: number;
  readonly y: number;
  /** Relative to `x` and `y`. */
  readonly points: readonly Point[];
  readonly fill?: string;
  readonly stroke?: string;
}

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Shapes laid out from (0, 0). */
export interface Block {
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export const NOTHING: Block = { height: 0, shapes: [] };

/** How far a line's baseline lies below its middle, in ems. */
export const BASELINE = 0.36;

const TEXT_SIZE = 12;
export const SMALL = 10;

export function box(x: number, y: number, width: number, height: number, fill?: string, stroke?: string): Box {
  return { kind: 'box', x, y, width, height, fill, stroke };
}

export function text(x: number, y: number, content: string, style: TextStyle = {}): Text {
  const { size = TEXT_SIZE, colour = COLOUR.text, align = 'left', face = 'regular' } = style;
  return { kind: 'text', x, y, text: content, size, colour, align, face };
}

export function smallText(x: number, y: number, content: string, style: TextStyle = {}): Text {
  const { size = SMALL, colour = COLOUR.muted, align, face } = style;
  return text(x, y, content, { size, colour, align, face });
}

/** A triangle around (x, y) that points right, down, left or up for headings 0 to 3. */
export function arrowhead(x: number, y: number, heading: number, size: number, fill: string): Path {
  const [dx, dy] = [COLUMN_STEP[heading] * size, ROW_STEP[heading] * size];
  const points: Point[] = [
    [dx * 0.8, dy * 0.8],
    [-dx * 0.7 - dy, -dy * 0.7 - dx],
    [-dx * 0.7 + dy, -dy * 0.7 + dx],
  ];
  return { kind: 'path', x, y, fill, points };
}

/** The mark of a changed cell, for those who cannot tell its colour. */
export function cornerMark(right: number, top: number, size: number): Path {
  const points: Point[] = [
    [0, 0],
    [-size, 0],
    [0, size],
  ];
  return { kind: 'path', x: right, y: top, fill: COLOUR.good, points };
}

/** Every character of DejaVu Sans Mono is this many ems wide. */
const ADVANCE = 0.602;

export function textWidth(content: string, size = TEXT_SIZE): number {
  return content.length * size * ADVANCE;
}

export function charactersIn(width: number, size = TEXT_SIZE): number {
  return Math.floor(width / (size * ADVANCE));
}

export function fitted(content: string, width: number, size = TEXT_SIZE): string {
  return shortened(content, charactersIn(width, size));
}

/** At most four characters: 999, 1.2k, 45k, 3.1M. */
export function compact(count: number): string {
  if (count < 1000) return String(count);
  const [value, unit] = count < 1e6 ? [count / 1e3, 'k'] : [count / 1e6, 'M'];
  return `${value < 10 ? Math.floor(value * 10) / 10 : Math.floor(value)}${unit}`;
}

/** At most three characters, for a narrow square: 999, 1k, 45k, .3M, 3M. */
export function terse(count: number): string {
  if (count < 1000) return String(count);
  if (count < 1e5) return `${Math.floor(count / 1e3)}k`;
  return count < 1e6 ? `.${Math.floor(count / 1e5)}M` : `${Math.floor(count / 1e6)}M`;
}

export function moved(shapes: readonly Shape[], dx: number, dy: number): Shape[] {
  // Shapes are copied field by field, as spreading is several times slower, and an animation moves a million.
  return shapes.map((shape): Shape => {
    const x = shape.x + dx;
    const y = shape.y + dy;
    if (shape.kind === 'box') return box(x, y, shape.width, shape.height, shape.fill, shape.stroke);
    if (shape.kind === 'path')
      return { kind: 'path', x, y, fill: shape.fill, points: shape.points, stroke: shape.stroke };
    const { size, colour, align, face, maxWidth } = shape;
    return { kind: 'text', x, y, text: shape.text, size, colour, align, face, maxWidth };
  });
}

export function zoomed({ height, shapes }: Block, factor: number): Block {
  const zoom = (shape: Shape): Shape => {
    const at = { x: shape.x * factor, y: shape.y * factor };
    if (shape.kind === 'box') return { ...shape, ...at, width: shape.width * factor, height: shape.height * factor };
    if (shape.kind === 'text') return { ...shape, ...at, size: shape.size * factor };
    return { ...shape, ...at, points: shape.points.map(([x, y]) => [x * factor, y * factor]) };
  };
  return { height: height * factor, shapes: shapes.map(zoom) };
}

export function stacked(blocks: readonly Block[], gap: number): Block {
  let y = 0;
  const shapes: Shape[] = [];
  for (const block of blocks) {
    if (block.height === 0) continue;
    for (const shape of moved(block.shapes, 0, y)) shapes.push(shape);
    y += block.height + gap;
  }
  return { height: Math.max(0, y - gap), shapes };
}

/** A small heading, with a remark after it such as what a window leaves out. */
export function caption(title: string, remark: string, width: number): Block {
  const start = textWidth(title, SMALL) + 8;
  const shapes = [
    smallText(0, 6, title.toUpperCase(), { face: 'bold' }),
    smallText(start, 6, fitted(remark, width - start, SMALL)),
  ];
  return { height: 12, shapes };
}
