import { createRequire } from 'node:module';
import { crc32 } from 'node:zlib';

/** A file's name in a .zip: text, or bytes where the .zip does not say how they are encoded. */
export type ZipName = string | Uint8Array;

/** What an undeclared name may be in: UTF-8 from Info-ZIP and macOS, or one of the OEM code pages of Windows. */
export const NAME_ENCODINGS = [
  'utf8',
  ...[852, 850, 437, 866, 857, 775, 737, 855, 862, 720, 874, 1258, 932, 936, 949, 950].map((page) => `cp${page}`),
];

const UNICODE_PATH = 0x7075;
/** An entry's header holds the length of its extra fields this many bytes before the entry's name. */
const EXTRA_LENGTH_BEFORE = 16;

/**
 * The name in an entry's Unicode Path field, if it has one, or else `raw`.
 *
 * @param raw a view of the name where it stands in the .zip's directory. fflate gives that, but not the extra fields.
 */
export function withUnicodePath(zip: Uint8Array, raw: Uint8Array): ZipName {
  if (raw.buffer !== zip.buffer) return raw;
  const whole = Buffer.from(zip.buffer, zip.byteOffset, zip.length);
  const start = raw.byteOffset - zip.byteOffset;
  let fields = whole.subarray(start + raw.length).subarray(0, whole.readUInt16LE(start - EXTRA_LENGTH_BEFORE));
  while (fields.length >= 4) {
    const data = fields.subarray(4, 4 + fields.readUInt16LE(2));
    const isPath = fields.readUInt16LE(0) === UNICODE_PATH && data.length > 5 && data[0] === 1;
    // A tool that renames a file may leave the field behind, and its checksum of the plain name then differs.
    if (isPath && data.readUInt32LE(1) === crc32(raw)) return data.toString('utf8', 5);
    fields = fields.subarray(4 + data.length);
  }
  return raw;
}

export function decodeName(name: ZipName, encoding: string): string {
  if (typeof name === 'string') return name;
  if (encoding === 'utf8' || name.every((byte) => byte < 0x80)) return Buffer.from(name).toString();
  // Few packs need the code pages, and loading them would slow the start of every command on puzzles.
  const iconv: { decode(bytes: Uint8Array, encoding: string): string } = createRequire(import.meta.url)('iconv-lite');
  return iconv.decode(name, encoding);
}

/** Picks the likeliest decoding of some names: the one with most letters of `sample`, and fewest symbols. */
export function likeliestReading(readings: readonly string[][], sample: string): string[] {
  const known = new Set(sample.normalize().toLowerCase());
  const weigh = (character: string): number => (known.has(character) ? 2 : /[\p{L}\p{M}]/u.test(character) ? 0 : -1);
  const score = (names: string[]): number =>
    (names.join('').match(/\P{ASCII}/gu) ?? []).reduce((sum, character) => sum + weigh(character), 0);
  // Bytes seldom make valid UTF-8 by chance.
  if (!readings[0].some((name) => name.includes('\ufffd'))) return readings[0];
  return readings.map((names) => ({ names, score: score(names) })).sort((a, b) => b.score - a.score)[0].names;
}
