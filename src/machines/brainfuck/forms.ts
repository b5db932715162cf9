import type { Form } from '../contract.js';
import { LINE_BREAK } from '../source.js';
import { afterShebang, chosenWords, dialectLine } from './dialect.js';
import { parseBrainfuck } from './parse.js';

const LINE = 72;
/** Deeper loops are indented no further, so that the text cannot grow with the square of the program. */
const MAX_INDENT = 16;
/** A short loop with nothing but plain commands in it, a bracket, other commands, a line break, or a comment. */
const PIECE = /\[[-+<>.,]{0,16}\]|[[\]]|[-+<>.,]{1,32}|\n|[^-+<>.,[\]\n]+/g;

/** The offset at which the shebang and the `dialect:` words end. The text before it must not be laid out anew. */
function headEnd(source: string): number {
  return dialectLine(source)?.wordsEnd ?? afterShebang(source);
}

/** A line for each bracket of a longer loop, with its body indented. Comments stay beside their commands. */
function writeIndented(source: string): string {
  parseBrainfuck(source);
  const bodyStart = headEnd(source);
  const lines = source
    .slice(0, bodyStart)
    .split(LINE_BREAK)
    .map((one) => one.trim())
    .filter(Boolean);
  const inHead = source.slice(afterShebang(source), bodyStart);
  let [depth, line, isClosed] = [inHead.split('[').length - inHead.split(']').length, '', false];
  const endLine = (): void => {
    if (line.trim() !== '') lines.push(line);
    [line, isClosed] = ['', false];
  };
  for (const [piece] of source.slice(bodyStart).split(LINE_BREAK).join('\n').matchAll(PIECE)) {
    const isCode = /^[-+<>.,[\]]/.test(piece);
    if (piece === '\n' || (isCode && (isClosed || piece === '[' || piece === ']' || line.length + piece.length > LINE)))
      endLine();
    if (piece.trim() === '') continue;
    if (piece === ']') depth--;
    if (line === '') line = '  '.repeat(Math.min(depth, MAX_INDENT));
    else if (!isCode) line += '  ';
    line += piece.trim();
    if (piece === '[') depth++;
    isClosed = !isCode || piece === '[' || piece === ']';
  }
  endLine();
  // A comment that was indented or further down must not turn into a shebang.
  const text = lines.join('\n');
  return bodyStart <= 1 && afterShebang(text) > 0 ? ` ${text}` : text;
}

function writeCommands(source: string): string {
  const { offsets } = parseBrainfuck(source);
  const commands = Array.from(offsets, (offset) => source[offset]).join('');
  const line = dialectLine(source);
  const words = line ? chosenWords(line) : [];
  return words.length > 0 ? `dialect: ${words.join(' ')}\n${commands}` : commands;
}

export const FORMS: readonly Form[] = [
  { name: 'indented', write: writeIndented },
  { name: 'commands', write: writeCommands },
];
