import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import type { Picture } from './page.js';
import { canvasFor, paint } from './paint.js';
import { COLOUR, HEAT } from './theme.js';

type Rgb = readonly number[];

/** The part of gifenc that is used; it ships no types. */
interface Gifenc {
  GIFEncoder(): {
    writeFrame(indexes: Uint8Array, width: number, height: number, options: object): void;
    finish(): void;
    bytes(): Uint8Array;
  };
  nearestColorIndex(palette: readonly Rgb[], colour: Rgb): number;
}

const { GIFEncoder, nearestColorIndex } = createRequire(import.meta.url)('gifenc') as Gifenc;

const LAST_FRAME_MS = 3000;
/** The transparent palette index, for a pixel that is the same as in the frame before. It compresses very well. */
const UNCHANGED = 255;
const KEEP_PREVIOUS_FRAME = 1;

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
/** By six bits of each of red, green and blue: a palette index plus 1, once it has been looked up. */
const nearest = new Uint8Array(1 << 18);

function paletteIndex(pixel: number): number {
  const key = ((pixel >> 2) & 0x3f) | ((pixel >> 4) & 0xfc0) | ((pixel >> 6) & 0x3f000);
  nearest[key] ||= nearestColorIndex(PALETTE, [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255]) + 1;
  return nearest[key] - 1;
}

function indexChanges({ buffer, byteOffset }: Buffer, shown: Int32Array, indexes: Uint8Array): void {
  const pixels = new Int32Array(buffer, byteOffset, shown.length);
  for (let at = 0; at < pixels.length; at++)
    indexes[at] = pixels[at] === shown[at] ? UNCHANGED : paletteIndex(pixels[at]);
  shown.set(pixels);
}

/** Each read of the canvas is megabytes of native memory, freed only by a collection and a turn of the event loop. */
async function freeCopies(): Promise<void> {
  globalThis.gc?.({ type: 'minor' });
  await setImmediate();
}

/** @param keepGoing asked after each frame, with how many are done. If it says no, the result is undefined. */
export async function toGif(
  frames: readonly Picture[],
  frameMs: number,
  keepGoing: (done: number) => boolean,
): Promise<Uint8Array | undefined> {
  const size = { width: frames[0].width, height: Math.max(...frames.map(({ height }) => height)) };
  const canvas = canvasFor(size, Math.max(1.2, 540 / size.width));
  const { width, height } = canvas;
  const encoder = GIFEncoder();
  const palette = [...PALETTE, ...Array.from({ length: 256 - PALETTE.length }, () => PALETTE[0])];
  const shown = new Int32Array(width * height);
  const indexes = new Uint8Array(width * height);
  for (const [index, frame] of frames.entries()) {
    paint(canvas, frame);
    indexChanges(canvas.data(), shown, indexes);
    await freeCopies();
    encoder.writeFrame(indexes, width, height, {
      palette: index === 0 ? palette : undefined,
      delay: index === frames.length - 1 ? LAST_FRAME_MS : frameMs,
      transparent: index > 0,
      transparentIndex: UNCHANGED,
      dispose: KEEP_PREVIOUS_FRAME,
    });
    if (!keepGoing(index + 1)) return undefined;
  }
  encoder.finish();
  return encoder.bytes();
}
