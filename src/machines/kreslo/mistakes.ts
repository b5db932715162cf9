import { type Advice, reject } from '../../common/problem.js';
import { likeliestWord, quoted } from '../../common/words.js';
import { markedColumn } from '../columns.js';
import { meantAs, replacing } from '../fixes.js';
import { rejectLargeGrid } from '../grid.js';
import type { Token } from '../source.js';
import { MEANINGS } from './instructions.js';

/** Explains why `word`, which follows `taken` squares in one of the grid's `rows`, is no square. */
export function rejectSquare(word: Token, taken: number, rows: readonly Token[]): never {
  const column = markedColumn(word.text);
  if (column !== undefined) rejectMark(word, column, taken);
  // With a second row, more squares in place of one would push the columns out of line.
  const asSquares = (text: string): Advice['fix'] => (rows.length === 1 ? replacing(word, text) : undefined);
  if (/^-?\d+$/.test(word.text)) {
    const built = word.text.length <= 6 ? pushing(Number(word.text)) : undefined;
    const advice = built
      ? { hint: `Build it: ${built}`, fix: asSquares(built) }
      : { hint: 'Pass it as input and read it with in.' };
    const message = `${quoted(word.text)} does not fit a square: numbers are single digits.`;
    reject('number-not-a-digit', message, { span: word, ...advice });
  }
  return reject('unknown-square', `${quoted(word.text)} is not a Kreslo square.`, {
    span: word,
    ...(markAdvice(word, rows) ?? adviceFor(word, word.start === rows[0].start, asSquares)),
  });
}

function rejectMark(mark: Token, column: number, taken: number): never {
  if (column > taken) rejectLargeGrid(mark, `Give ${quoted(mark.text)} a smaller column.`);
  const why = column === 0 ? 'names no column, as they count from 1' : 'names a column that this row has passed';
  return reject('column-passed', `${quoted(mark.text)} ${why}. The first free one is column ${taken + 1}.`, {
    span: mark,
    hint: `Write c${taken + 1}: or higher${column === 0 ? '' : ', or take squares out before it'}.`,
  });
}

/** A column mark with a slip in it, such as `c8`, `c 8:`, `col8:` or `8:`. */
const NEAR_MARK = /^(?:(?:c|col|column)? *(\d+) *:|(?:c|col|column)(\d+)(?!\S))/i;

function markAdvice({ start }: Token, rows: readonly Token[]): Advice | undefined {
  const row = rows.findLast((one) => one.start <= start) as Token;
  const [text, withColon, without] = NEAR_MARK.exec(row.text.slice(start - row.start)) ?? [];
  if (!text) return undefined;
  const mark = `c${withColon ?? without}:`;
  const fix = replacing({ text, start, end: start + text.length }, mark);
  return { hint: `To put the next square in that column, write ${quoted(mark)}.`, fix };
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

/** Other languages' words, and other ways to draw an arrow, each with the Kreslo square that was meant. */
const FOREIGN = new Map(
  Object.entries({
    print: 'out',
    write: 'out',
    read: 'in',
    halt: 'end',
    stop: 'end',
    drop: 'pop',
    copy: 'dup',
    input: 'in',
    output: 'out',
    up: '^',
    down: 'v',
    left: '<-',
    right: '->',
    '==': '=',
    '=>': '->',
    '-->': '->',
    '<--': '<-',
  }),
);

const OPPOSITES = new Map(Object.entries({ '<=': '>', '≤': '>', '>=': '<', '≥': '<', '!=': '=', '<>': '=', '≠': '=' }));

/** A comparison with its sign in the middle, such as `$A>5`. */
const INFIX = /^(\$[a-z]|\d)([<>!=]=|<>|[<>=≤≥≠])(\$[a-z]|\d)$/i;

/** The hint for a word with which other languages compare, decide or repeat, such as `if` or `while`. */
function controlHint(word: string): string | undefined {
  if (/^(?:if|then|else|compare|cmp|greater|less|equals?)\b/i.test(word))
    return 'Push two numbers and then >, < or =, which leaves 1 or 0. skip? hops over the next square for 1. This prints a number unless it is above 5: in dup 5 > skip? out end';
  if (/^(?:while|for|loop|repeat|until|goto)\b/i.test(word))
    return 'A loop is a ring of arrows, or a row that the walk goes round, and skip? decides when it ends. This counts down: 3 dup out 1 - dup skip? end skip';
  return undefined;
}

/** Any one square or column mark at the start of a text, the longest first. */
const SQUARE = /^(?:c\d+:|skip\?|skip|in|out|not|pop|dup|end|->|<-|[-+$=][a-z](?![a-z])|[-+*/%<>=\d.→←↑↓^])/i;

/** The squares that a word such as `6*` runs together, if it is nothing else. */
function splitSquares(text: string): string[] | undefined {
  const square = SQUARE.exec(text)?.[0];
  if (square === undefined) return text === '' ? [] : undefined;
  const rest = splitSquares(text.slice(square.length));
  return rest && [square, ...rest];
}

function adviceFor(word: Token, isFirst: boolean, asSquares: (text: string) => Advice['fix']): Advice {
  const { text } = word;
  if (/^x$/i.test(text) && !isFirst) return { hint: 'For times, write *.', fix: replacing(word, '*') };
  if (text === ':') return { hint: 'To divide, write /.', fix: replacing(word, '/') };
  if (/^[a-z]$/i.test(text))
    return { hint: `To use a register, write $${text} to push it or =${text} to pop into it.` };
  if (text === '$') return { hint: 'A register follows its sign with no space: $B' };
  if (text === '?') return { hint: 'skip? is one square, with no space in it.' };
  const control = controlHint(text);
  if (control) return { hint: control };
  const [, left, sign, right] = INFIX.exec(text) ?? [];
  if (sign) {
    const asked = `${left} ${right} ${OPPOSITES.has(sign) ? `${OPPOSITES.get(sign)} not` : sign[0]}`;
    return { hint: `The sign comes after both numbers: ${asked}`, fix: asSquares(asked) };
  }
  const opposite = OPPOSITES.get(text);
  if (opposite)
    return { hint: `Ask the opposite, and turn the answer round: ${opposite} not`, fix: asSquares(`${opposite} not`) };
  const meant = FOREIGN.get(text.toLowerCase());
  const hasNumber = /\d\d/.test(text.replace(/c\d+:/gi, ' '));
  const squares = meant === undefined && text.length <= 40 && !hasNumber ? splitSquares(text) : undefined;
  if (squares) return { hint: `Put a space between squares: ${squares.join(' ')}`, fix: asSquares(squares.join(' ')) };
  return (
    meantAs(word, meant ?? likeliestWord(text, WORDS)) ?? {
      hint: 'Put a space between squares, and write . for an empty one.',
    }
  );
}
