import { kresloNumber } from '../../shorthand.js';
import { type Comparison, isNeededAfter, type Line, not, type Operand } from './lines.js';

// Until the squares are laid out, `next:` stands for a label and `v@next` for the arrow that starts a jump to it.

const push = (operand: Operand): string =>
  typeof operand === 'number' || operand === 'in' ? String(operand) : `$${operand.toUpperCase()}`;

/** Pushes 1 if the comparison holds, and otherwise 0. */
function check({ left, sign, right }: Comparison): string {
  if (sign === '=' && right === 0) return `${push(left)} not`;
  if (sign === '<' || sign === '>' || sign === '=') return `${push(left)} ${push(right)} ${sign}`;
  return `${check(not({ left, sign, right }))} not`;
}

/** Lets the next square run only if the comparison holds. A difference is as good as a 1 for `skip?`. */
function guard(when: Comparison): string {
  if (when.sign !== '=') return `${check(not(when))} skip?`;
  return `${push(when.left)} ${when.right === 0 ? '' : `${push(when.right)} - `}skip?`;
}

/** Ways to work out a variable's new value whether or not the comparison holds. Most multiply by its 1 or 0. */
function valuesEitherWay({ name, a, op, b = 0, isFromZero }: Line, when: Comparison): string[] {
  const [old, holds] = [push(name), check(when)];
  if (a === 0 && !op) return [`${old} ${check(not(when))} *`];
  if (!op) return /^\d\d/.test(push(a)) ? [] : [`${old} ${guard(when)} ${push(a)}`];
  if (a === name && op === '*' && b === 2) return [`${old} ${holds} 1 + *`];
  if (a !== name || op !== '+') return [];
  if (isFromZero) return [`${holds} ${push(b)} *`];
  return [`${old} ${holds} ${push(b)} * +`, `${push(b)} ${holds} * ${old} +`, `${holds} ${push(b)} * ${old} +`];
}

/** The ways to write a line. Where `skip?` passes over a store, the value stays on the stack and does no harm. */
function waysFor(line: Line): string[] {
  const { verb, name, a, op, b = 0, when } = line;
  const only = (square: string): string => (when ? `${guard(when)} ${square}` : square);
  if (verb === 'label') return [`${name}:`];
  if (verb === 'goto') return [only(`v@${name}`)];
  if (verb === 'print') return [`${push(a)} ${only('out')}`];
  const register = name.toUpperCase();
  if (a === name && b === 1 && (op === '+' || op === '-')) return [only(op + register)];
  const values = [op ? `${push(a)} ${push(b)} ${op}` : push(a), ...(op === '+' ? [`${push(b)} ${push(a)} +`] : [])];
  return [
    ...values.map((value) => `${value} ${only(`=${register}`)}`),
    ...(when ? valuesEitherWay(line, when) : []).map((value) => `${value} =${register}`),
  ];
}

/** The register that some squares end by storing into, whatever happens. */
function storedBy(squares: readonly string[]): string | undefined {
  return squares.at(-2) === 'skip?' ? undefined : /^=(\w)$/.exec(squares.at(-1) ?? '')?.[1];
}

/** The squares of all the lines. A value that only the next line needs stays on the stack. */
function squaresOf(lines: readonly Line[]): string[] {
  let squares: string[] = [];
  for (const [index, line] of lines.entries()) {
    const stored = storedBy(squares);
    const joined = waysFor(line).map((way) => {
      const own = way.split(' ');
      const fetches = own.findIndex((square) => square !== `$${stored}`);
      const isSpent =
        stored !== undefined &&
        !own.includes(`$${stored}`, fetches) &&
        (storedBy(own) === stored || !isNeededAfter(lines, index, stored.toLowerCase()));
      const copies = Array<string>(Math.max(0, fetches - 1)).fill('dup');
      return isSpent ? [...squares.slice(0, -1), ...copies, ...own.slice(fetches)] : [...squares, ...own];
    });
    squares = joined.reduce((best, one) => (one.length < best.length ? one : best));
  }
  return squares.flatMap((square) => (/^\d\d/.test(square) ? kresloNumber(Number(square)).split(' ') : [square]));
}

/** Three or more empty squares in a row are written as a column mark. */
function rowText(row: readonly (string | undefined)[]): string {
  const text = Array.from(row, (square) => square ?? '.').join(' ');
  return text.replace(/(?:\. ){3,}/g, (dots, at: number) => `c${text.slice(0, at + dots.length).split(' ').length}: `);
}

/** A row that leads from some columns to the right, round the edge if need be, and to a square in another column. */
function lane(from: readonly number[], to: number, square: string): string[] {
  const row: string[] = [];
  for (const column of from) row[column] = '->';
  row[to] = square;
  return row;
}

/**
 * The loop is one row, which wraps round in place of its jump back. Any other jump goes down to a lane of its label's
 * own, along that, and up again. Jumps out of the loop, and an `in` that finds no input, lead down past the lanes.
 */
function layOut(squares: readonly string[]): string {
  const [start, end] = [squares.indexOf('lap:'), squares.indexOf('done:')];
  const loop = [...Array<string>(start).fill('.'), ...squares.slice(start, end - 1)];
  const columnsOf = (...wanted: string[]): number[] =>
    [...loop.keys()].filter((column) => wanted.includes(loop[column]));
  // A label at the very end of the loop is as good as its start, which has an arrow already.
  const width = loop.length - Number(loop.at(-1)?.endsWith(':'));
  const lanes = [...loop.keys()]
    .filter((column) => column > start && loop[column].endsWith(':'))
    .map((column) => lane(columnsOf(`v@${loop[column].slice(0, -1)}`), column < width ? column : start, '^'));
  const exits = columnsOf('v@done', 'in');
  const exit = Math.max(...exits);
  const rows = [
    [...squares.slice(0, start), 'v'],
    loop.slice(0, width).map((square) => square.replace(/^\w+:$/, '->').replace(/@\w+/, '')),
    ...lanes,
    ...(exits.length > 1 ? [lane(exits, exit, 'v')] : []),
    ...squares.slice(end + 1).map((square) => lane([], exit, square)),
  ];
  return rows.map(rowText).join('\n');
}

export function toKreslo(lines: readonly Line[]): string {
  const back = lines.findIndex(({ verb, name }) => verb === 'goto' && name === 'lap');
  if (back < 0) return [...squaresOf(lines), 'end'].join(' ');
  const { when, ...jump } = lines[back];
  const ending: Line[] = [
    ...(when ? [{ ...jump, name: 'done', when: not(when) }] : []),
    jump,
    { ...jump, verb: 'label', name: 'done' },
    ...lines.slice(back + 1).filter(({ verb }) => verb !== 'label'),
  ];
  return layOut([...squaresOf([...lines.slice(0, back), ...ending]), 'end']);
}
