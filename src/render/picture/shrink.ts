import { canvasLibrary, noCanvas } from './canvas.js';

export interface PictureBudget {
  readonly maxBytes: number;
  readonly maxSide: number;
  readonly maxPixels: number;
}

const WEBP_QUALITIES = [85, 65];

/**
 * Redraws a picture within a budget, upright and with its transparency: as a PNG if that fits, which keeps a diagram
 * sharp, and otherwise as a WebP. Undefined for an animation, of which the canvas would keep only the first frame,
 * and on a machine with no canvas.
 */
export async function shrink(bytes: Buffer, budget: PictureBudget): Promise<Buffer | undefined> {
  if (noCanvas || isAnimated(bytes)) return undefined;
  const { createCanvas, loadImage } = canvasLibrary();
  const image = await loadImage(bytes);
  const { width, height } = image;
  const largest = Math.min(1, budget.maxSide / Math.max(width, height), Math.sqrt(budget.maxPixels / (width * height)));
  for (let scale = largest; ; scale *= 0.75) {
    const canvas = createCanvas(Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale)));
    const context = canvas.getContext('2d');
    context.imageSmoothingQuality = 'high';
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    for (const quality of scale === largest ? [undefined, ...WEBP_QUALITIES] : WEBP_QUALITIES.slice(-1)) {
      const encoded = quality ? canvas.toBuffer('image/webp', quality) : canvas.toBuffer('image/png');
      if (encoded.length <= budget.maxBytes) return encoded;
    }
  }
}

function isAnimated(bytes: Buffer): boolean {
  const has = (text: string, at: number): boolean => bytes.toString('latin1', at, at + text.length) === text;
  if (has('GIF', 0)) return countGifFrames(bytes) > 1;
  if (has('WEBPVP8X', 8)) return (bytes[20] & 2) !== 0;
  return has('PNG', 1) && bytes.subarray(0, bytes.indexOf('IDAT')).includes('acTL');
}

/** After its header, a GIF is a row of extensions and frames. Each ends in chunks that start with their length. */
function countGifFrames(bytes: Buffer): number {
  const [EXTENSION, FRAME] = [0x21, 0x2c];
  const paletteSize = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  let frames = 0;
  for (let at = 13 + paletteSize(bytes[10]); bytes[at] === EXTENSION || bytes[at] === FRAME; at++) {
    if (bytes[at] === FRAME) frames++;
    at += bytes[at] === FRAME ? 11 + paletteSize(bytes[at + 9]) : 2;
    while (bytes[at] > 0) at += bytes[at] + 1;
  }
  return frames;
}
