import { grouped } from '../common/words.js';
import { bytesOf, textOf, visibleText } from '../machines/text.js';

/** Spaces that could be missed or miscounted: at either end of a line, or several together. */
const UNCLEAR_SPACES = /(?<=^|\n) +| +(?=$|\n)| {2,}/g;
/** Matches characters that look like a space or like nothing. `visibleText` deals with those inside emoji. */
const LOOK_ALIKES = /(?![ \u200d]|\ufe0f)[\p{Zs}\p{Default_Ignorable_Code_Point}␣\u2800]/gu;
/** How many right bytes are shown before the first wrong one, when that is far into a text. */
const LEAD = 20;

function hex(byte: number): string {
  return `\\x${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

function spelledOut(text: string): string {
  return visibleText(
    text
      .replaceAll('\\', '\\\\')
      .replace(LOOK_ALIKES, (character) => Array.from(bytesOf(character), hex).join(''))
      .replace(UNCLEAR_SPACES, (spaces) => '␣'.repeat(spaces.length))
      .replaceAll('\n', '\\n')
      .replaceAll('\t', '\\t'),
  );
}

/**
 * A text on one line, in quotes, with every byte to be seen. An ellipsis outside the quotes says that there is more.
 *
 * @param limit about how many characters to show
 */
export function showText(text: string, limit: number): string {
  if (text === '') return 'nothing';
  const pieces = spelledOut(text).match(/\\x..|\\.|./gsu) ?? [];
  let length = 0;
  const shown = pieces.filter((piece) => {
    length += piece.length;
    return length <= limit;
  });
  return `“${shown.join('')}”${shown.length < pieces.length ? '…' : ''}`;
}

/** Explains the signs that {@link showText} uses for these texts. Empty if it uses none. */
export function signsIn(texts: readonly string[]): string {
  const used = new Set(texts.flatMap((text) => spelledOut(text).match(/␣|\\./g) ?? []));
  return Object.entries({
    '␣': '␣ is a space',
    '\\n': '\\n is a line break',
    '\\t': '\\t is a tab',
    '\\r': '\\r is byte 13',
    '\\x': '\\x starts a byte in hexadecimal',
    '\\\\': '\\\\ is one backslash',
  })
    .flatMap(([sign, meaning]) => (used.has(sign) ? meaning : []))
    .join(', ');
}

function nameOfByte(value: string): string {
  const byte = Number(value);
  const name = { 9: 'a tab', 10: 'a line break', 32: 'a space' }[byte];
  return name ? `${name} (${byte})` : byte > 32 && byte < 127 ? `“${String.fromCharCode(byte)}” (${byte})` : value;
}

function commonLength(one: readonly string[], other: readonly string[]): number {
  const at = one.findIndex((byte, index) => byte !== other[index]);
  return at < 0 ? one.length : at;
}

/** Where printed bytes first part from the answer that they follow longest. Undefined if they are an answer. */
export function firstDifference(
  answers: readonly (readonly string[])[],
  output: readonly string[],
): string | undefined {
  const [answer] = answers.toSorted((a, b) => commonLength(b, output) - commonLength(a, output));
  const at = commonLength(answer, output);
  if (answers.some((one) => one.length === output.length && commonLength(one, output) === one.length)) return undefined;
  // The right text that is shown before the difference must not start or end inside a character.
  const lead = textOf(output.slice(Math.max(0, at - LEAD), at)).replace(/^\p{Cs}+|\p{Cs}+$/gu, '');
  const place = `Byte ${grouped(at + 1)}${at > LEAD && lead ? `, after ${showText(lead, 4 * LEAD)},` : ''}`;
  if (at === answer.length) return `${place} is ${nameOfByte(output[at])}, but the text should end before it.`;
  const actual = at === output.length ? 'the output ends before it' : `is ${nameOfByte(output[at])}`;
  return `${place} should be ${nameOfByte(answer[at])}, but ${actual}.`;
}
