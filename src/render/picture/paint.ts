import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import { shortened } from '../../common/words.js';
import { canvasLibrary, noCanvas } from './canvas.js';
import { drawable } from './fonts.js';
import type { Picture } from './page.js';
import { BASELINE, type Rectangle, type Shape, type Text } from './shapes.js';
import { COLOUR, NARROW } from './theme.js';

let shared: Canvas | undefined;

/** Resizes and returns one shared canvas. The collector does not see native memory, so new ones would pile up. */
export function canvasFor({ width, height }: Pick<Picture, 'width' | 'height'>, scale: number): Canvas {
  shared ??= canvasLibrary().createCanvas(1, 1);
  shared.width = Math.round(width * scale);
  shared.height = Math.round(height * scale);
  return shared;
}

/** @param areas in pixels: only these are cleared first, and only these come out right */
export function paint(
  canvas: Canvas,
  { width, shapes }: Picture,
  areas: readonly Rectangle[] = [{ left: 0, top: 0, right: canvas.width, bottom: canvas.height }],
): void {
  const context = canvas.getContext('2d');
  const scale = canvas.width / width;
  context.resetTransform();
  context.fillStyle = COLOUR.page;
  for (const { left, top, right, bottom } of areas) context.fillRect(left, top, right - left, bottom - top);
  context.scale(scale, scale);
  context.textBaseline = 'alphabetic';
  context.lineWidth = 1.6;
  context.lineJoin = 'round';
  let font = '';
  for (const shape of shapes) {
    if (shape.kind !== 'text') {
      paintOutline(context, shape);
    } else if (shape.text !== '') {
      const { text, font: wanted } = drawable(shape);
      if (wanted !== font) context.font = wanted;
      font = wanted;
      context.fillStyle = shape.colour;
      context.textAlign = shape.align;
      context.fillText(cutToFit(context, text, shape.maxWidth), shape.x, shape.y + shape.size * BASELINE);
    }
  }
}

function cutToFit(context: SKRSContext2D, text: string, maxWidth: number | undefined): string {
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

export function toPng(picture: Picture): Uint8Array | undefined {
  if (noCanvas) return undefined;
  // A narrow picture gets 2 pixels a point. A wider one gets fewer, down to the 1.5 that keeps its text sharp.
  const canvas = canvasFor(picture, Math.max(1.5, (2 * NARROW) / picture.width));
  paint(canvas, picture);
  return canvas.encodeSync('png');
}
