import { createRequire } from 'node:module';
import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import { shortened } from '../../common/words.js';
import type { Block, Shape, Text } from './shapes.js';
import { COLOUR, WIDTH } from './theme.js';

const require = createRequire(import.meta.url);

// Read when the canvas loads. It spares a scan of system fonts, none of which is asked for.
process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
const { createCanvas, GlobalFonts } = require('@napi-rs/canvas') as typeof import('@napi-rs/canvas');

const FONTS: Readonly<Record<Text['face'], string>> = {
  regular: 'DejaVuSansMono',
  bold: 'DejaVuSansMono-Bold',
  symbols: 'DejaVuSans',
};

for (const name of Object.values(FONTS)) {
  if (!GlobalFonts.has(name)) GlobalFonts.registerFromPath(require.resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`), name);
}

const shared = createCanvas(1, 1);

/** Always the same canvas: the collector does not see native memory, so abandoned ones would pile up. */
export function canvasFor(height: number, scale: number): Canvas {
  shared.width = Math.round(WIDTH * scale);
  shared.height = Math.round(height * scale);
  return shared;
}

export function paint(canvas: Canvas, shapes: readonly Shape[]): void {
  const context = canvas.getContext('2d');
  const scale = canvas.width / WIDTH;
  context.reset();
  context.fillStyle = COLOUR.page;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(scale, scale);
  context.textBaseline = 'alphabetic';
  context.lineWidth = 1.6;
  context.lineJoin = 'round';
  let font = '';
  for (const shape of shapes) {
    if (shape.kind !== 'text') {
      paintOutline(context, shape);
    } else if (shape.text !== '') {
      const wanted = `${shape.size}px "${FONTS[shape.face]}", "${FONTS.symbols}"`;
      if (wanted !== font) context.font = wanted;
      font = wanted;
      context.fillStyle = shape.colour;
      context.textAlign = shape.align;
      context.fillText(cutToFit(context, shape), shape.x, shape.y + shape.size * 0.36);
    }
  }
}

function cutToFit(context: SKRSContext2D, { text, maxWidth }: Text): string {
  let shown = text;
  for (let length = text.length - 1; maxWidth && length > 0 && context.measureText(shown).width > maxWidth; length--)
    shown = shortened(text, length);
  return shown;
}

function paintOutline(context: SKRSContext2D, shape: Exclude<Shape, Text>): void {
  context.beginPath();
  if (shape.kind === 'box')
    context.roundRect(shape.x, shape.y, shape.width, shape.height, Math.min(4, shape.height / 6));
  else for (const [x, y] of shape.points) context.lineTo(shape.x + x, shape.y + y);
  if (shape.fill) {
    context.fillStyle = shape.fill;
    context.fill();
  }
  if (shape.stroke) {
    context.strokeStyle = shape.stroke;
    context.stroke();
  }
}

const PNG_SCALE = 1.5;

export function toPng({ height, shapes }: Block): Uint8Array {
  const canvas = canvasFor(height, PNG_SCALE);
  paint(canvas, shapes);
  return canvas.encodeSync('png');
}
