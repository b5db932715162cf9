import { type Block, moved, stacked, text, textWidth } from './shapes.js';
import { MARGIN, NARROW, WIDE } from './theme.js';

/** A whole picture, laid out in points. */
export interface Picture extends Block {
  readonly width: number;
}

/** The room inside the margins, for content that would like `wanted`. */
export function innerWidth(wanted: number): number {
  return Math.ceil(Math.max(NARROW - 2 * MARGIN, Math.min(wanted, WIDE - 2 * MARGIN)));
}

export function titleBlock(title: string, status: string, colour: string, width: number): Block {
  const shapes = [
    { ...text(0, 10, title, { size: 17, face: 'bold' }), maxWidth: Math.max(75, width - textWidth(status) - 10) },
    text(width, 11, status, { face: 'bold', colour, align: 'right' }),
  ];
  return { height: 20, shapes };
}

/** Blocks from top to bottom, inside the margins. */
export function framed(blocks: readonly Block[], width: number): Picture {
  const { height, shapes } = stacked(blocks, 9);
  return { width: width + 2 * MARGIN, height: Math.ceil(height + 2 * MARGIN), shapes: moved(shapes, MARGIN, MARGIN) };
}
