import { posix } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { imageMeta } from 'image-meta';
import { ProblemError, reject } from '../common/problem.js';
import { grouped } from '../common/words.js';
import type { Puzzle } from '../records/puzzle.js';
import { writePack } from './pack.js';

/** Limits an archive, packed or unpacked, and a contest's pictures in all, so that its export fits one Discord file. */
export const MAX_ARCHIVE_BYTES = 8 * 1024 * 1024;
const MAX_FILES = 200;
const MAX_SIDE = 4096;
const PICTURE_TYPES = ['png', 'jpg', 'gif', 'webp'];

/** Each picture's bytes, by the id of the puzzle that shows it. */
export type Pictures = Readonly<Record<string, Uint8Array>>;

export interface Archive {
  readonly yaml: Uint8Array;
  /** @param path from the YAML file's folder */
  find(path: string): Uint8Array | undefined;
}

export function isArchive(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

function refuse(message: string): never {
  return reject('bad-archive', message);
}

/** A path in a form for comparing: Windows writes backslashes, macOS splits off accents, and both ignore case. */
function pathKey(path: string): string {
  return posix.normalize(path.replaceAll('\\', '/')).normalize().toLowerCase();
}

/**
 * Unpacks in memory, and never lets a file grow past the size that it declares.
 *
 * @throws {ProblemError} for an archive that is damaged or too large, or has no single pack in it.
 */
export function openArchive(bytes: Uint8Array): Archive {
  let [size, count] = [0, 0];
  let files: Record<string, Uint8Array>;
  try {
    files = unzipSync(bytes, {
      filter({ name, originalSize, size: packedSize }) {
        if (/(?:^|[/\\])(?:__MACOSX|\.[^./\\])|[/\\]$/.test(name)) return false;
        size += Math.max(originalSize, packedSize);
        if (size > MAX_ARCHIVE_BYTES || ++count > MAX_FILES)
          refuse(`Unpacked, a .zip may hold at most ${MAX_FILES} files and ${MAX_ARCHIVE_BYTES / 1024 / 1024} MiB.`);
        return true;
      },
    });
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    return refuse('The .zip cannot be read. It is damaged, has a password, or is packed in an unusual way.');
  }
  const packs = Object.keys(files).filter((name) => /\.ya?ml(?:\.txt)?$/i.test(name));
  if (packs.length !== 1) refuse(`A .zip needs exactly one .yaml file, and this has ${packs.length}.`);
  const byPath = new Map(Object.entries(files).map(([name, data]) => [pathKey(name), data]));
  return { yaml: files[packs[0]], find: (path) => byPath.get(pathKey(`${posix.dirname(pathKey(packs[0]))}/${path}`)) };
}

/** Only a picture's header is ever read. Undefined if it is none of the kinds that Discord shows. */
export function pictureMeta(bytes: Uint8Array): { type: string; width: number; height: number } | undefined {
  if (![0x89, 0xff, 0x47, 0x52].includes(bytes[0])) return undefined;
  try {
    const { type = '', width = 0, height = 0 } = imageMeta(bytes);
    return PICTURE_TYPES.includes(type) && width * height > 0 ? { type, width, height } : undefined;
  } catch {
    return undefined;
  }
}

export function pictureFlaw(bytes: Uint8Array): string | undefined {
  const meta = pictureMeta(bytes);
  if (!meta) return 'is not a PNG, JPEG, GIF or WebP picture';
  const { width, height } = meta;
  return Math.max(width, height) > MAX_SIDE
    ? `is ${width} × ${height} pixels, and a side may be at most ${grouped(MAX_SIDE)}`
    : undefined;
}

/** @param heading comment lines for the top of the YAML */
export function writeArchive(heading: string, puzzles: readonly Puzzle[], pictures: Pictures): Uint8Array {
  const files = new Map<string, Uint8Array>();
  const named = puzzles.map((puzzle) => {
    const picture = pictures[puzzle.id];
    if (!puzzle.image || !picture) return puzzle;
    // Two uploads may have used one name for different pictures.
    const isTaken = [...files].some(
      ([name, data]) => pathKey(name) === pathKey(puzzle.image ?? '') && !Buffer.from(data).equals(picture),
    );
    const image = posix.normalize(`${isTaken ? `${puzzle.id}/` : ''}${puzzle.image.replaceAll('\\', '/')}`);
    files.set(image, picture);
    return { ...puzzle, image };
  });
  return zipSync(
    { 'pack.yaml': Buffer.from(`${heading}\n${writePack(named)}`), ...Object.fromEntries(files) },
    { level: 0 },
  );
}
