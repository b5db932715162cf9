import { createCanvas } from '@napi-rs/canvas';
import { zipSync } from 'fflate';
import { doublePack } from './packs.js';

/** A PNG of noise, which takes about 3 bytes a pixel and is the hardest kind to shrink. */
export function noisePicture(width: number, height: number, seed = 1) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  const image = context.createImageData(width, height);
  let state = seed;
  for (let at = 0; at < image.data.length; at++) {
    state = (state * 48_271) % 2_147_483_647;
    image.data[at] = at % 4 === 3 ? 255 : state % 256;
  }
  context.putImageData(image, 0, 0);
  return canvas.toBuffer('image/png');
}

/** A .zip of the puzzle `secret-double` with this picture. */
export function packWithPicture(picture: Uint8Array, name = 'art.png') {
  const yaml = doublePack().replace('    difficulty', `    image: ${name}\n    difficulty`);
  return Buffer.from(zipSync({ 'pack.yaml': Buffer.from(yaml), [name]: picture }, { level: 0 }));
}
