import { reject, type Span } from '../common/problem.js';

export interface Token extends Span {
  readonly text: string;
}

/** Line and column, both from 1. Columns count code points. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;
const COMMENT_OR_ROW = /(?:#|\/\/)[^\n\r\u0085\u2028\u2029]*|((?:[^\n\r\u0085\u2028\u2029;#/]|\/(?!\/))+)/g;

/** Where each line stands in `text`, without its line break. Line 1 is at index 0. */
export function lineSpans(text: string): Span[] {
  let start = 0;
  return text.split(LINE_BREAK).map((line) => {
    const span = { start, end: start + line.length };
    start = span.end + (text.startsWith('\r\n', span.end) ? 2 : 1);
    return span;
  });
}

/** The rows of a program, trimmed: comments are gone, `;` breaks a line, and blank lines do not count. */
export function splitRows(source: string): Token[] {
  const rows: Token[] = [];
  for (const match of source.matchAll(COMMENT_OR_ROW)) {
    const text = match[1]?.trim();
    if (!text) continue;
    const start = match.index + match[1].length - match[1].trimStart().length;
    rows.push({ text, start, end: start + text.length });
  }
  return rows;
}

export const COMMENT = /(?:#|\/\/)[^\n\r\u0085\u2028\u2029]*/g;

export function withoutComments(source: string): string {
  return source.replace(COMMENT, '');
}

export function commentsIn(source: string): string[] {
  return source.match(COMMENT) ?? [];
}

export function wholeText(text: string): Token {
  return { text, start: 0, end: text.length };
}

/** The matches of a global `pattern` with no groups in `row`, with their places in the source. */
export function splitWords(row: Token, pattern = /\S+/g): Token[] {
  const words: Token[] = [];
  // `replace` finds them several times as fast as `matchAll`, which builds an array for each.
  row.text.replace(pattern, (text, index: number) => {
    words.push({ text, start: row.start + index, end: row.start + index + text.length });
    return '';
  });
  return words;
}

/** Upper-cases A–Z alone: `toUpperCase` would also turn ı into I and ß into SS. */
export function asciiUpper(text: string): string {
  return /^[ -~]*$/.test(text) ? text.toUpperCase() : text.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
}

export function locate(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(LINE_BREAK);
  return { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
}

export function rejectEmptyProgram(example: string, why?: string): never {
  return reject('empty-program', 'The program has no instructions.', {
    span: { start: 0, end: 0 },
    hint: `${why ? `${why} ` : ''}Try: ${example}`,
  });
}

export function utf8Length(text: string): number {
  let bytes = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
    if (unit >= 0x80) bytes += unit < 0x800 || isSurrogate ? 1 : 2;
  }
  return bytes;
}
