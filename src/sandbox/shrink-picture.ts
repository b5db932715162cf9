import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import PQueue from 'p-queue';
import { packageFile } from '../package/files.js';
import { pictureMeta } from '../puzzles/archive.js';
import type { PictureBudget } from '../render/picture/shrink.js';

/** A picture of this size fills a phone's screen, and 25 of them upload in 1.5 s at 20 Mbit/s. */
export const PHONE_PICTURE: PictureBudget = { maxBytes: 150_000, maxSide: 2048, maxPixels: 1280 * 960 };
const TIME_LIMIT_MS = 30_000;

/** One picture is shrunk at a time, as each may take 64 MiB once decoded. */
const queue = new PQueue({ concurrency: 1 });

/**
 * A stored picture at a size that suits a phone. It is decoded in a process of its own: the decoder is native code,
 * and if a damaged file crashed it in a worker thread, the whole bot would end.
 *
 * @throws if the picture cannot be decoded
 */
export async function shrinkPicture(base64: string): Promise<Uint8Array> {
  const original = (): Buffer => Buffer.from(base64, 'base64');
  if (Buffer.byteLength(base64, 'base64') <= PHONE_PICTURE.maxBytes) {
    const { width = 0, height = 0 } = pictureMeta(original()) ?? {};
    if (Math.max(width, height) <= PHONE_PICTURE.maxSide) return original();
  }
  const shrunk = await queue.add(() => runShrinker(base64));
  return shrunk.length > 0 ? shrunk : original();
}

function runShrinker(base64: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const child = execFile(
      process.execPath,
      [fileURLToPath(packageFile('dist/bin/shrinker.js')), JSON.stringify(PHONE_PICTURE)],
      // Looking through the system's fonts would only slow its start.
      {
        env: { DISABLE_SYSTEM_FONTS_LOAD: '1' },
        encoding: 'buffer',
        timeout: TIME_LIMIT_MS,
        killSignal: 'SIGKILL',
        windowsHide: true,
      },
      (error, output) =>
        error ? reject(new Error(`The decoder ended with ${error.signal ?? error.code}`)) : resolve(output),
    );
    // A process that ends before it has read everything is reported above.
    child.stdin?.on('error', () => undefined).end(base64);
  });
}
