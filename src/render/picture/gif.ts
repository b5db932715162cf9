import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import type { Canvas } from '@napi-rs/canvas';
import { around, Changes } from './changes.js';
import type { Picture } from './page.js';
import { canvasFor, paint } from './paint.js';
import type { Rectangle } from './shapes.js';
import { COLOUR, HEAT } from './theme.js';

type Rgb = readonly number[];

/** The part of gifenc that is used; it ships no types. */
interface Gifenc {
  GIFEncoder(): {
    writeFrame(indexes: Uint8Array, width: number, height: number, options: object): void;
    finish(): void;
    bytes(): Uint8Array;
    /** What has been written so far, not copied. */
    bytesView(): Uint8Array;
  };
  nearestColorIndex(palette: readonly Rgb[], colour: Rgb): number;
}

const { GIFEncoder, nearestColorIndex } = createRequire(import.meta.url)('gifenc') as Gifenc;

/** The transparent palette index, for a pixel that is the same as in the frame before. It compresses very well. */
const UNCHANGED = 255;
const KEEP_PREVIOUS_FRAME = 1;
/** The offset of a frame's left and top in its bytes: after its timing, and the byte that starts an image. */
const POSITION_OFFSET = 9;
const PIXELS_BETWEEN_COLLECTIONS = 1_500_000;

const rgb = (colour: string): Rgb => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));

/** The theme's colours, and the blends of ink and ground that smooth edges are made of. */
function themePalette(): Rgb[] {
  const { page, empty, cell, changed, ...inks } = COLOUR;
  const grounds = [page, empty, cell, changed, ...HEAT].map(rgb);
  const blends = Object.values(inks).flatMap((ink) =>
    grounds.flatMap((ground) =>
      [0.25, 0.5, 0.75].map((share) => rgb(ink).map((part, at) => Math.round(part * share + ground[at] * (1 - share)))),
    ),
  );
  return [...grounds, ...Object.values(inks).map(rgb), ...blends];
}

const PALETTE = themePalette();
/** A cache from a colour, cut to six bits a channel, to its palette index plus 1. A 0 means not yet looked up. */
const nearest = new Uint8Array(1 << 18);

function paletteIndex(pixel: number): number {
  const key = ((pixel >> 2) & 0x3f) | ((pixel >> 4) & 0xfc0) | ((pixel >> 6) & 0x3f000);
  nearest[key] ||= nearestColorIndex(PALETTE, [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255]) + 1;
  return nearest[key] - 1;
}

/**
 * Reads `frame` as palette indexes, with `UNCHANGED` for each pixel that `shown` already has. Updates `shown`.
 *
 * @param areas the parts of `frame` that were painted
 */
function readChanges(canvas: Canvas, frame: Rectangle, areas: readonly Rectangle[], shown: Uint8Array): Uint8Array {
  const [frameWidth, canvasWidth] = [frame.right - frame.left, canvas.width];
  const indexes = new Uint8Array(frameWidth * (frame.bottom - frame.top)).fill(UNCHANGED);
  for (const { left, top, right, bottom } of areas) {
    const width = right - left;
    const { buffer, byteOffset, length } = canvas.getContext('2d').getImageData(left, top, width, bottom - top).data;
    const pixels = new Int32Array(buffer, byteOffset, length / 4);
    let [pixel, index] = [pixels[0], paletteIndex(pixels[0])];
    for (let y = top; y < bottom; y++) {
      const from = (y - top) * width;
      const onShow = y * canvasWidth + left;
      const inFrame = (y - frame.top) * frameWidth + left - frame.left;
      for (let x = 0; x < width; x++) {
        if (pixels[from + x] !== pixel) {
          pixel = pixels[from + x];
          index = paletteIndex(pixel);
        }
        if (shown[onShow + x] === index) continue;
        shown[onShow + x] = index;
        indexes[inFrame + x] = index;
      }
    }
  }
  return indexes;
}

/** How many pixels a point gets. A tall picture gets fewer, as a phone shrinks it, but enough for its small print. */
function scaleOf({ width, height }: Picture): number {
  return Math.max(1.2, Math.min(540 / width, Math.sqrt(450_000 / (width * height))));
}

/** Each read of the canvas takes native memory, which is freed only by a collection and a pass of the event loop. */
async function freeCopies(): Promise<void> {
  globalThis.gc?.({ type: 'minor' });
  await setImmediate();
}

/**
 * Paints and stores only what changes from one frame to the next.
 *
 * @param frames pictures of one size
 * @param delays how long each is shown, in milliseconds
 * @param keepGoing asked after each frame, with how many are done and their bytes. On false, the result is undefined.
 */
export async function toGif(
  frames: readonly Picture[],
  delays: readonly number[],
  keepGoing: (done: number, bytes: number) => boolean,
): Promise<Uint8Array | undefined> {
  const canvas = canvasFor(frames[0], scaleOf(frames[0]));
  const { width, height } = canvas;
  const changes = new Changes({ left: 0, top: 0, right: width, bottom: height }, width / frames[0].width);
  const encoder = GIFEncoder();
  const palette = [...PALETTE, ...Array.from({ length: 256 - PALETTE.length }, () => PALETTE[0])];
  const shown = new Uint8Array(width * height).fill(UNCHANGED);
  let pixelsRead = 0;
  for (const [index, picture] of frames.entries()) {
    const { areas, shapes } = changes.next(picture.shapes);
    paint(canvas, { ...picture, shapes }, areas);
    const frame = areas.length > 0 ? around(areas) : { left: 0, top: 0, right: 1, bottom: 1 };
    const start = encoder.bytesView().length;
    encoder.writeFrame(readChanges(canvas, frame, areas, shown), frame.right - frame.left, frame.bottom - frame.top, {
      palette: index === 0 ? palette : undefined,
      delay: delays[index],
      transparent: index > 0,
      transparentIndex: UNCHANGED,
      dispose: KEEP_PREVIOUS_FRAME,
    });
    const bytes = encoder.bytesView();
    // gifenc puts every frame at the top left and has no option for that, so the position is patched into its bytes.
    if (index > 0)
      bytes.set([frame.left & 255, frame.left >> 8, frame.top & 255, frame.top >> 8], start + POSITION_OFFSET);
    for (const { left, top, right, bottom } of areas) pixelsRead += (right - left) * (bottom - top);
    if (pixelsRead > PIXELS_BETWEEN_COLLECTIONS) {
      pixelsRead = 0;
      await freeCopies();
    }
    if (!keepGoing(index + 1, bytes.length)) return undefined;
  }
  encoder.finish();
  return encoder.bytes();
}
