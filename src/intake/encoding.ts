import { reject } from '../common/problem.js';
import { quoted } from '../common/words.js';

/** What files that are not text begin with, as Latin-1. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|....ftyp(?:heic|avif))/s, 'an image'],
  [/^%PDF-/, 'a PDF'],
  [/^\{\\rtf/, 'a rich-text document'],
];

/** A control character, other than white space and the start of a colour code. */
const CONTROL = /(?!\p{Cc}\[[\d;]*m)[^\P{Cc}\s\u0085]/gu;
const STRAY = '\ufffd';

/**
 * Reads a text file in UTF-8, UTF-16 either way round, or Windows-1250. It may hold a few stray bytes.
 *
 * @throws {ProblemError} for an image or another binary file.
 */
export function decodeFile(bytes: Uint8Array, name: string): string {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const known = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  if (known) rejectNotText(name, known);
  // A DOS editor ends a file with Ctrl-Z.
  const text = decode(bytes, head).replace(/\cZ$/, '');
  return count(markStrayBytes(text), /\ufffd/g) <= 1 + text.length / 50 ? text : rejectNotText(name, 'a binary file');
}

/** Turns control characters into U+FFFD, so that a parser can name their line if they matter. */
export function markStrayBytes(text: string): string {
  return text.replace(CONTROL, STRAY);
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

export function rejectNotText(name: string, kind: string): never {
  return reject('not-text', `${quoted(name)} is ${kind}, not text.`, { hint: 'Send it as plain text.' });
}

function decode(bytes: Uint8Array, head: string): string {
  const order = utf16Order(bytes, head);
  const text = new TextDecoder(order ?? 'utf-8').decode(bytes);
  if (order || head.startsWith('\xef\xbb\xbf')) return text;
  // Windows-1250 seldom makes a valid UTF-8 character, so a file that has as many of those as faults is UTF-8.
  const isUtf8 = count(text, /[^\p{ASCII}\ufffd]/gu) >= count(text, /\ufffd/g);
  return isUtf8 ? text : new TextDecoder('windows-1250').decode(bytes);
}

/** With no byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array, head: string): string | undefined {
  if (head.startsWith('\xff\xfe')) return 'utf-16le';
  if (head.startsWith('\xfe\xff')) return 'utf-16be';
  const zeros = [0, 0];
  for (let index = 0; index < Math.min(bytes.length, 4096); index++) if (bytes[index] === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= Math.max(1, Math.min(bytes.length, 4096) / 50)) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
