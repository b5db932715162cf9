import { posix } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { imageMeta } from 'image-meta';
import { ProblemError, reject } from '../common/problem.js';
import { fitting, grouped, shortened, withoutControls } from '../common/words.js';
import type { Puzzle } from '../formats/puzzle.js';
import { writePack } from './pack.js';
import { decodeName, likeliestReading, NAME_ENCODINGS, withUnicodePath, type ZipName } from './zip-names.js';

/** Limits an archive, packed or unpacked, and a contest's pictures in all, so that its export fits one Discord file. */
export const MAX_ARCHIVE_BYTES = 8 * 1024 * 1024;
const MAX_FILES = 200;
/** Each name is decoded in every code page, so its length is limited. No system makes a longer path. */
const MAX_NAME_BYTES = 4096;
/** Matches folders, hidden files and macOS's extras. A backslash after a stray byte may be half an Asian letter. */
const LEFT_OUT = /(?:^|\/|(?<!\ufffd)\\)(?:__MACOSX|\.[^./\\])|[/\\]$/;
const MAX_SIDE = 4096;
const PICTURE_TYPES = ['png', 'jpg', 'gif', 'webp'];

/** Each picture's bytes, by the id of the puzzle that shows it. */
export type Pictures = Readonly<Record<string, Uint8Array>>;

export interface Archive {
  readonly yaml: Uint8Array;
  /** @param path from the YAML file's folder */
  find(path: string): Uint8Array | undefined;
  /** Says that `find` has nothing at this path, and what there is instead. */
  whyMissing(path: string): string;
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

/** Unpacks in memory, and never lets a file grow past the size that it declares. */
function unpack(bytes: Uint8Array): { name: ZipName; data: Uint8Array }[] {
  let [size, count] = [0, 0];
  // fflate keeps files by name, and names that lost their accents may be equal. So each gets a key of its own.
  const undeclared = new Map<string, ZipName>();
  const nameOf = (key: string): ZipName => undeclared.get(key) ?? key;
  try {
    const files = unzipSync(bytes, {
      filenameDecoder(raw) {
        const key = `\0${undeclared.size}`;
        undeclared.set(key, withUnicodePath(bytes, raw));
        return key;
      },
      filter({ name, originalSize, size: packedSize }) {
        if (nameOf(name).length > MAX_NAME_BYTES) refuse('A file in the .zip has too long a name.');
        if (LEFT_OUT.test(decodeName(nameOf(name), 'utf8'))) return false;
        size += Math.max(originalSize, packedSize);
        if (size > MAX_ARCHIVE_BYTES || ++count > MAX_FILES)
          refuse(`Unpacked, a .zip may hold at most ${MAX_FILES} files and ${MAX_ARCHIVE_BYTES / 1024 / 1024} MiB.`);
        return true;
      },
    });
    return Object.entries(files).map(([key, data]) => ({ name: nameOf(key), data }));
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    return refuse('The .zip cannot be read. It is damaged, has a password, or is packed in an unusual way.');
  }
}

function showPaths(paths: readonly string[]): string {
  const shown = paths.map((path) => `“${shortened(withoutControls(path).replace(/\s/g, ' '), 80)}”`);
  return fitting(shown, ', ', 400);
}

/** @throws {ProblemError} for an archive that is damaged or too large, or has no single pack in it. */
export function openArchive(bytes: Uint8Array): Archive {
  const files = unpack(bytes);
  const readings = new Map<string, { paths: string[]; keys: string[] }>();
  const readingIn = (encoding: string): { paths: string[]; keys: string[] } => {
    const known = readings.get(encoding);
    if (known) return known;
    const paths = files.map(({ name }) => decodeName(name, encoding).replaceAll('\\', '/').normalize());
    const reading = { paths, keys: paths.map(pathKey) };
    readings.set(encoding, reading);
    return reading;
  };
  const likeliestPaths = (sample: string): string[] =>
    likeliestReading(
      NAME_ENCODINGS.map((encoding) => readingIn(encoding).paths),
      sample,
    );

  const packs = readingIn('utf8').paths.flatMap((path, index) => (/\.ya?ml(?:\.txt)?$/i.test(path) ? [index] : []));
  if (packs.length !== 1) {
    const found = likeliestPaths('').filter((_, index) => packs.length === 0 || packs.includes(index));
    const which = found.length > 0 ? ` It holds ${showPaths(found)}.` : '';
    refuse(`A .zip needs exactly one .yaml file, and this has ${packs.length}.${which}`);
  }
  const [pack] = packs;
  return {
    yaml: files[pack].data,
    // A .zip does not say which code page its names are in, so each is tried until the wanted path turns up.
    find(path) {
      for (const encoding of NAME_ENCODINGS) {
        const { keys } = readingIn(encoding);
        const index = keys.lastIndexOf(pathKey(`${posix.dirname(keys[pack])}/${path}`));
        if (index >= 0) return files[index].data;
      }
      return undefined;
    },
    whyMissing(path) {
      const paths = likeliestPaths(path);
      const fromPack = (other: string): string => posix.relative(`/${posix.dirname(paths[pack])}`, `/${other}`);
      const others = paths.filter((_, index) => index !== pack).map(fromPack);
      return `${showPaths([path])} is not in the .zip, which holds ${others.length > 0 ? showPaths(others) : 'only the pack'}`;
    },
  };
}

/** Reads a picture's type and size from its header alone. Undefined if it is of no kind that Discord shows. */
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
