import type { Form } from '../contract.js';
import { LINE_BREAK } from '../source.js';
import { parseBrainfuck } from './parse.js';

const LINE = 72;
/** Deeper loops are indented no further, so that the text cannot grow with the square of the program. */
const MAX_INDENT = 16;
/** A short loop with nothing but plain commands in it, a bracket, other commands, a line break, or a comment. */
const PIECE = /\[[-+<>.,]{0,16}\]|[[\]]|[-+<>.,]{1,32}|\n|[^-+<>.,[\]\n]+/g;

/** A line for each bracket of a longer loop, with its body indented. Comments stay beside their commands. */
function writeIndented(source: string): string {
  parseBrainfuck(source);
  const lines: string[] = [];
  let [depth, line, isClosed] = [0, '', false];
  const endLine = (): void => {
    if (line.trim() !== '') lines.push(line);
    [line, isClosed] = ['', false];
  };
  for (const [piece] of source.split(LINE_BREAK).join('\n').matchAll(PIECE)) {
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
  return lines.join('\n');
}

function writeCommands(source: string): string {
  const { offsets } = parseBrainfuck(source);
  return Array.from(offsets, (offset) => source[offset]).join('');
}

export const FORMS: readonly Form[] = [
  { name: 'indented', write: writeIndented },
  { name: 'commands', write: writeCommands },
];
