import { createRequire } from 'node:module';
import { explainBinary } from '../../common/binary.js';

type Library = typeof import('@napi-rs/canvas');

function load(): { library?: Library; noCanvas?: string } {
  // The library reads this as it loads, and skips its scan of system fonts, which we never use.
  process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
  try {
    return { library: createRequire(import.meta.url)('@napi-rs/canvas') };
  } catch (error) {
    return { noCanvas: explainBinary('@napi-rs/canvas', `${process.platform}-${process.arch}`, error) };
  }
}

const loaded = load();

/** Why nothing can be drawn on this host, and the fix. Undefined if the canvas has loaded. */
export const { noCanvas } = loaded;

/** Throws if the canvas did not load, so check {@link noCanvas} first. */
export function canvasLibrary(): Library {
  if (!loaded.library) throw new Error(noCanvas);
  return loaded.library;
}
