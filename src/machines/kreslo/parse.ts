import { reject } from '../../common/problem.js';
import { didYouMean, quoted } from '../../common/words.js';
import { countFilledSquares, type Grid, makeGrid } from '../grid.js';
import { asciiUpper, rejectEmptyProgram, splitRows, splitWords, type Token } from '../source.js';
import { MEANINGS, type Meaning } from './instructions.js';

export interface Square extends Token {
  readonly meaning: Meaning;
}

export function parseKreslo(source: string): Grid<Square> {
  const grid = makeGrid(splitRows(source).map((row) => splitWords(row).map(readSquare)));
  if (countFilledSquares(grid) === 0) rejectEmptyProgram('6 7 * out end');
  return grid;
}

function readSquare(word: Token): Square {
  const { text, start, end } = word;
  return { text, start, end, meaning: MEANINGS.get(asciiUpper(text)) ?? rejectSquare(word) };
}

function rejectSquare(word: Token): never {
  if (/^-?\d+$/.test(word.text)) {
    const hint =
      word.text.length <= 6 ? `Build it: ${pushing(Number(word.text))}` : 'Pass it as input and read it with in.';
    reject('number-not-a-digit', `${quoted(word.text)} does not fit a square: numbers are single digits.`, {
      span: word,
      hint,
    });
  }
  return reject('unknown-square', `${quoted(word.text)} is not a Kreslo square.`, {
    span: word,
    hint: hintFor(word.text),
  });
}

/** Squares that leave `value` on the stack. */
function pushing(value: number): string {
  if (value < 0) return `0 ${pushing(-value)} -`;
  if (value <= 9) return String(value);
  const factor = [9, 8, 7, 6, 5, 4].find((digit) => value % digit === 0 && value / digit <= 9);
  if (factor) return `${value / factor} ${factor} *`;
  const rest = value % 9;
  return `${pushing(Math.floor(value / 9))} 9 *${rest === 0 ? '' : ` ${rest} +`}`;
}

const WORDS = [...MEANINGS.keys()].filter((square) => /^[A-Z]{2}/.test(square)).map((word) => word.toLowerCase());

/** What other languages call these, and arrows drawn another way. */
const FOREIGN = new Map(
  Object.entries({
    print: 'out',
    write: 'out',
    read: 'in',
    halt: 'end',
    stop: 'end',
    drop: 'pop',
    '==': '=',
    '=>': '->',
    '-->': '->',
    '<--': '<-',
  }),
);

function hintFor(text: string): string {
  if (/^[a-z]$/i.test(text)) return `To use a register, write $${text} to push it or =${text} to pop into it.`;
  const foreign = FOREIGN.get(text.toLowerCase());
  if (foreign) return `Did you mean ${foreign}?`;
  return didYouMean(text, WORDS) ?? 'Put a space between squares, and write . for an empty one.';
}
