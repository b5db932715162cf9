import { createCanvas, loadImage } from '@napi-rs/canvas';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { pictureMeta } from '../../../src/puzzles/archive.js';
import { shrink } from '../../../src/render/picture/shrink.js';
import { PHONE_PICTURE } from '../../../src/sandbox/shrink-picture.js';
import { startContest } from '../../support/contest.js';
import { noisePicture, packWithPicture } from '../../support/pictures.js';

const SMALL = { maxBytes: 2000, maxSide: 20, maxPixels: 400 };

/** Red on the left, and nothing on the right. */
function halfRed() {
  const canvas = createCanvas(80, 40);
  const context = canvas.getContext('2d');
  context.fillStyle = 'red';
  context.fillRect(0, 0, 40, 40);
  return canvas;
}

async function pixel(picture, x, y) {
  const context = createCanvas(20, 20).getContext('2d');
  context.drawImage(await loadImage(picture), 0, 0);
  return [...context.getImageData(x, y, 1, 1).data];
}

it('every view gets the statement and a small picture, the export the original, and a mended puzzle its new one', async () => {
  const original = noisePicture(300, 250);
  const { discord, host, upload, bot } = await startContest({ packs: [packWithPicture(original)] });
  const view = async () => {
    const { message } = await discord.user().slash('puzzle show', { puzzle: 'secret-double' });
    expect([message.content, message.buttons]).toEqual([
      expect.stringContaining('Print twice'),
      ['Try', 'Submit', 'Cheat sheet'],
    ]);
    return (await discord.until(() => message.files[0])).data;
  };
  const pictures = await Promise.all([view(), view(), view()]);
  expect(original.length).toBeGreaterThan(PHONE_PICTURE.maxBytes);
  for (const { length } of pictures) expect(length).toBeLessThanOrEqual(PHONE_PICTURE.maxBytes);
  const { files } = (await host.slash('contest export')).message;
  expect(original.equals(unzipSync(files.find(({ name }) => name.endsWith('.zip')).data)['art.png'])).toBe(true);

  // Only its header is sound.
  const damaged = Buffer.concat([original.subarray(0, 33), Buffer.alloc(200_000, 7)]);
  await upload(packWithPicture(damaged));
  expect((await Promise.all([view(), view()])).map((data) => data.equals(damaged))).toEqual([true, true]);
  expect(bot.stdout.match(/could not be shrunk/g)).toHaveLength(1);
});

it('shrinking keeps transparency', async () => {
  const shrunk = await shrink(halfRed().toBuffer('image/png'), SMALL);
  expect(pictureMeta(shrunk)).toEqual({ type: 'png', width: 20, height: 10 });
  expect([await pixel(shrunk, 2, 5), await pixel(shrunk, 17, 5)]).toEqual([
    [255, 0, 0, 255],
    [0, 0, 0, 0],
  ]);
});

it('shrinking turns a photo as its EXIF says', async () => {
  const jpeg = halfRed().toBuffer('image/jpeg');
  const quarterTurn = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');
  const shrunk = await shrink(Buffer.concat([jpeg.subarray(0, 2), quarterTurn, jpeg.subarray(2)]), SMALL);
  expect(pictureMeta(shrunk)).toMatchObject({ width: 10, height: 20 });
  expect([(await pixel(shrunk, 8, 2))[0] > 200, (await pixel(shrunk, 2, 17))[0] > 200]).toEqual([true, false]);
});

it('an animation stays as it is, and a still GIF does not', async () => {
  const [header, frame] = ['47494638396101000100800000000000ffffff', '21f90400000000002c0000000001000100000202440100'];
  const gif = (frames) => Buffer.from(`${header}${frame.repeat(frames)}3b`, 'hex');
  expect([await shrink(gif(2), SMALL), pictureMeta(await shrink(gif(1), SMALL)).type]).toEqual([undefined, 'png']);
});
