import { type Block, moved, stacked, text, textWidth } from './shapes.js';
import { INNER, MARGIN } from './theme.js';

export function titleBlock(title: string, status: string, colour: string): Block {
  const shapes = [
    { ...text(0, 10, title, { size: 18, face: 'bold' }), maxWidth: INNER - textWidth(status, 13) - 16 },
    text(INNER, 11, status, { size: 13, face: 'bold', colour, align: 'right' }),
  ];
  return { height: 20, shapes };
}

/** A whole picture: blocks from top to bottom, inside the margins. */
export function framed(blocks: readonly Block[]): Block {
  const { height, shapes } = stacked(blocks, 9);
  return { height: Math.ceil(height + 2 * MARGIN), shapes: moved(shapes, MARGIN, MARGIN) };
}
