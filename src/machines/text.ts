import type { Language } from './contract.js';
import type { TextWindow } from './probe.js';

/**
 * A string can hold any bytes here: a stray byte, one that is not valid UTF-8, is kept as the lone surrogate
 * `STRAY_BASE` + byte. So the bytes 41 C8 are the string `A\udcc8`.
 */
const STRAY_BASE = 0xdc00;
const STRAY = /([\udc80-\udcff])/u;
/** A valid UTF-8 character of several bytes, or else one byte above ASCII, in bytes that are read as Latin-1. */
const BEYOND_ASCII =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf]|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;
/** Characters that are invisible or disturb the text around them, except line feeds, tabs and joiners in emoji. */
const UNSEEN = /(?![\n\t]|(?<=\p{Extended_Pictographic}.?)\u200d)[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', '\\': '\\' };

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

type Bytes = ArrayLike<number | bigint | string>;

export function bytesOf(text: string): Uint8Array {
  if (!STRAY.test(text)) return encoder.encode(text);
  // A character takes at most three bytes of UTF-8 for each of its UTF-16 units.
  const bytes = new Uint8Array(3 * text.length);
  let length = 0;
  for (const [index, part] of text.split(STRAY).entries()) {
    if (index % 2) bytes[length++] = part.charCodeAt(0) - STRAY_BASE;
    else if (part) length += encoder.encodeInto(part, bytes.subarray(length)).written;
  }
  return bytes.slice(0, length);
}

export function toBytes(values: Bytes): Uint8Array {
  return Uint8Array.from(values, Number);
}

/** Bytes as ordinary text, with U+FFFD for what is not UTF-8. Unlike {@link textOf}, this cannot be undone. */
export function decoded(values: Bytes): string {
  return decoder.decode(toBytes(values));
}

/** The inverse of {@link bytesOf}. */
export function textOf(values: Bytes): string {
  return Array.from(values, (byte) => String.fromCharCode(Number(byte)))
    .join('')
    .replace(BEYOND_ASCII, (bytes) =>
      bytes.length === 1
        ? String.fromCharCode(STRAY_BASE + bytes.charCodeAt(0))
        : decoded([...bytes].map((byte) => byte.charCodeAt(0))),
    );
}

/** The first `count` bytes, and up to three more if those finish a character. */
export function firstBytes(bytes: readonly string[], count: number): string[] {
  const isContinuation = (byte: string): boolean => Number(byte) >> 6 === 0b10;
  let end = count;
  while (end < count + 3 && isContinuation(bytes[end])) end++;
  return bytes.slice(0, end);
}

function escapeOf(character: string): string {
  const name = Object.keys(ESCAPES).find((letter) => ESCAPES[letter] === character);
  if (name) return `\\${name}`;
  return Array.from(bytesOf(character), (byte) => `\\x${byte.toString(16).toUpperCase().padStart(2, '0')}`).join('');
}

/** A cache, as one input may need 250,000 escapes. It stays small: only a few thousand characters have an escape. */
const knownEscapes = new Map<string, string>();

function escaped(character: string): string {
  const known = knownEscapes.get(character) ?? escapeOf(character);
  knownEscapes.set(character, known);
  return known;
}

/** The text with escapes such as `\x00` for whatever could not be seen. */
export function escapeUnseen(text: string): string {
  return text.replace(UNSEEN, escaped);
}

/** Like {@link escapeUnseen}, for a whole text: one that is only white space could not be seen either. */
export function visibleText(text: string): string {
  return text.trim() === '' ? text.replace(/./gs, escaped) : escapeUnseen(text);
}

/** Any text as one line that survives being trimmed, and that {@link fromOneLine} reads back. */
export function toOneLine(text: string): string {
  return text.replace(/[\\\n\t]|^\s|\s$/g, escaped).replace(UNSEEN, escaped);
}

/** Reads `\n`, `\t`, `\r`, `\\` and `\xNN`. Any other backslash stands for itself. */
export function fromOneLine(line: string): string {
  const read = line.replace(/\\(?:x([\da-fA-F]{2})|([ntr\\]))/g, (_, hex, name) =>
    name ? ESCAPES[name] : textOf([Number.parseInt(hex, 16)]),
  );
  // Escaped bytes may add up to a character.
  return STRAY.test(read) ? textOf(bytesOf(read)) : read;
}

/** `2 3` as the text whose bytes are 2 and 3. Undefined for anything but numbers from 0 to 255. */
export function numbersAsText(typed: string): string | undefined {
  const words = typed.split(/[\s,;]+/).filter(Boolean);
  return words.every((word) => /^\d{1,3}$/.test(word) && Number(word) <= 255) ? textOf(words) : undefined;
}

export const NOT_NUMBERS_NOTE = 'The input is not all numbers from 0 to 255, so it was read as text.';

/** The inverse of {@link numbersAsText}. */
export function textAsNumbers(text: string): string {
  return bytesOf(text).join(' ');
}

/** The ASCII character that shows a byte, if there is one. */
export function characterOf(byte: number): string | undefined {
  if (byte === 10) return '\\n';
  return byte === 32 ? '␣' : byte > 32 && byte < 127 ? String.fromCharCode(byte) : undefined;
}

/** Printed values as people are shown them. */
export function showOutput({ values }: Pick<Language, 'values'>, output: readonly string[]): string {
  return values === 'text' ? visibleText(textOf(output)) : output.join(values === 'letters' ? '' : ' ');
}

const PANEL_BYTES = 200;

export function textPanel(title: string, bytes: Uint8Array | readonly number[], keep: TextWindow['keep']): TextWindow {
  const shown = keep === 'first' ? bytes.slice(0, PANEL_BYTES) : bytes.slice(-PANEL_BYTES);
  return { kind: 'text', title, text: visibleText(textOf(shown)), length: bytes.length, keep };
}
