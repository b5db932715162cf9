import { reject } from '../common/problem.js';
import { quoted } from '../common/words.js';

/** What files that are not text begin with, as Latin-1. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|....ftyp(?:heic|avif))/s, 'an image'],
  [/^%PDF-/, 'a PDF'],
  [/^\{\\rtf/, 'a rich-text document'],
];

/**
 * Reads a text file in UTF-8, UTF-16 either way round, or Windows-1250.
 *
 * @throws {ProblemError} for an image or another binary file.
 */
export function decodeFile(bytes: Uint8Array, name: string): string {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const known = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  // A DOS editor ends a file with Ctrl-Z.
  const text = known ? undefined : decode(bytes, head)?.replace(/\cZ$/, '');
  if (text !== undefined && !/[^\P{Cc}\s\u0085]/u.test(text)) return text;
  return rejectNotText(name, known ?? 'a binary file');
}

export function rejectNotText(name: string, kind: string): never {
  return reject('not-text', `${quoted(name)} is ${kind}, not text.`, undefined, 'Send it as plain text.');
}

function decode(bytes: Uint8Array, head: string): string | undefined {
  const marked = utf16Order(bytes, head) ?? (head.startsWith('\xef\xbb\xbf') ? 'utf-8' : undefined);
  for (const encoding of marked ? [marked] : ['utf-8', 'windows-1250']) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      // Not in this encoding.
    }
  }
  return undefined;
}

/** With no byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array, head: string): string | undefined {
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  const zeros = [0, 0];
  for (let index = 0; index < Math.min(bytes.length, 4096); index++) if (bytes[index] === 0) zeros[index % 2]++;
  if (zeros[0] === zeros[1]) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
