import { GifReader } from 'omggif';

/** Each frame's delay in milliseconds. */
export function frameDelays(bytes: Uint8Array) {
  const gif = new GifReader(bytes);
  return Array.from({ length: gif.numFrames() }, (_, frame) => gif.frameInfo(frame).delay * 10);
}

/** What a viewer shows at each frame, as RGBA, with the rectangle that the frame itself holds. */
export function composedFrames(bytes: Uint8Array) {
  const gif = new GifReader(bytes);
  const screen = Buffer.alloc(gif.width * gif.height * 4);
  return Array.from({ length: gif.numFrames() }, (_, frame) => {
    gif.decodeAndBlitFrameRGBA(frame, screen);
    return { ...gif.frameInfo(frame), pixels: Buffer.from(screen) };
  });
}
