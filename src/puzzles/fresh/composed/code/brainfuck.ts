import { plus } from '../../parts.js';
import {
  type Comparison,
  giveUp,
  isNeededAfter,
  type Line,
  not,
  type Operand,
  placeOf,
  reads,
  strictGuard,
} from './lines.js';

// Until the cells are put in order, `(x)` stands for the moves to the cell of x. The spare cells are `(0)`, `(1)` and
// so on. Code that is given the number of a spare cell may use that and all later ones, and leaves them at 0.

/** Up to this, a number is shorter written out than made by a loop. */
const LONGEST_RUN = 18;

function addNumber(cell: Operand, amount: number, spare: number): string {
  // A cell wraps round, so 255 is one minus.
  const signed = amount - 256 * Math.round(amount / 256);
  if (Math.abs(signed) <= LONGEST_RUN) return `(${cell})${plus(signed)}`;
  const laps = Math.round(Math.sqrt(Math.abs(signed)));
  const each = Math.round(signed / laps);
  return `(${spare})${plus(laps)}[-(${cell})${plus(each)}(${spare})](${cell})${plus(signed - laps * each)}`;
}

function move(from: Operand, to: Operand, times = 1): string {
  return `(${from})[-(${to})${plus(times)}(${from})]`;
}

/** Writes lines as Brainfuck, and keeps track of which cells are known to be 0, so as not to clear them. */
class Writer {
  /** The variables that may not be 0 at this point. */
  private filled = new Set<Operand>();

  constructor(private readonly lines: readonly Line[]) {}

  private clear(cell: Operand): string {
    return this.filled.delete(cell) ? `(${cell})[-]` : '';
  }

  /** Adds an operand to a cell, so many times. A variable that is not kept ends at 0, which saves copying it. */
  private add(cell: Operand, operand: Operand, times: number, isKept: boolean, spare: number): string {
    if (typeof operand === 'number') return addNumber(cell, operand * times, spare);
    if (operand === 'in') return `(${spare}),${move(spare, cell, times)}`;
    if (isKept) return `(${operand})[-(${cell})${plus(times)}(${spare})+(${operand})]${move(spare, operand)}`;
    this.filled.delete(operand);
    return move(operand, cell, times);
  }

  private assign(index: number, spare: number): string {
    const { name, a, op = '+', b = 0 } = this.lines[index];
    const add = (cell: Operand, operand: Operand, times: number, free = spare): string =>
      this.add(cell, operand, times, operand !== name && isNeededAfter(this.lines, index, String(operand)), free);
    if (op !== '+' && op !== '-' && (op !== '*' || typeof b !== 'number')) giveUp();
    const sum = (cell: Operand, free: number): string => {
      if (op === '*') return add(cell, a, Number(b), free);
      const first = a === cell ? '' : a === 'in' ? `(${cell}),` : add(cell, a, 1, free);
      return first + (b === 0 ? '' : add(cell, b, op === '-' ? -1 : 1, free));
    };
    const needsOldValue = b === name || (op === '*' && a === name);
    const isFresh = a !== name && (a !== 'in' || op === '*');
    const code = needsOldValue
      ? sum(spare, spare + 1) + move(spare, name)
      : (isFresh ? this.clear(name) : '') + sum(name, spare);
    this.filled.add(name);
    return code;
  }

  /** Code that may be passed over. After it, a variable may be filled if it was before or is at the end. */
  private maybe(write: () => string): string {
    const before = [...this.filled];
    const code = write();
    this.filled = new Set([...before, ...this.filled]);
    return code;
  }

  /** Leaves 0 in the spare cell unless the comparison holds. It has to be one of `!=`, `<` and `>`. */
  private check({ left, sign, right }: Comparison, isKept: (operand: Operand) => boolean, spare: number): string {
    if (sign === '<') return this.check({ left: right, sign: '>', right: left }, isKept, spare);
    const [count, rest] = [spare + 1, spare + 2];
    const take = (cell: number, operand: Operand): string =>
      operand === 'in' ? `(${cell}),` : this.add(cell, operand, 1, isKept(operand), cell + 1);
    if (sign === '!=') return take(spare, left) + this.add(spare, right, -1, isKept(right), count);
    // Takes one from the left side for each of the right, but stops at 0.
    return `${take(spare, left)}${take(count, right)}(${count})[-(${spare})[-${move(spare, rest)}]${move(rest, spare)}(${count})]`;
  }

  /** Runs one piece of code or the other. Only `!=`, `<` and `>` with no `otherwise` do without a flag. */
  private branch(
    when: Comparison,
    isKept: (operand: Operand) => boolean,
    spare: number,
    then: (spare: number) => string,
    otherwise?: () => string,
  ): string {
    const isDirect = ['!=', '<', '>'].includes(when.sign);
    const checked = this.check(isDirect ? when : not(when), isKept, spare);
    const flag = spare + 1;
    if (isDirect && !otherwise) return `${checked}(${spare})[[-]${this.maybe(() => then(spare + 1))}(${spare})]`;
    const [yes, no] = [() => then(spare + 2), otherwise ?? (() => '')];
    const [first, second] = (isDirect ? [yes, no] : [no, yes]).map((write) => this.maybe(write));
    return `${checked}(${flag})+(${spare})[[-](${flag})-${first}(${spare})](${flag})[-${second}(${flag})]`;
  }

  /** A variable that is not needed afterwards can be tested in its own cell, with no copy. */
  private unlessEqual(cell: Operand, value: number, spare: number, then: (spare: number) => string): string {
    const body = this.maybe(() => addNumber(cell, value, spare) + then(spare) + this.clear(cell));
    return `${addNumber(cell, -value, spare)}[${body}(${cell})]`;
  }

  /** @param isInLap whether the loop's counter is still to be counted down after these lines */
  block(from: number, to: number, spare: number, isInLap = false): string {
    if (from >= to) return '';
    const { lines } = this;
    const line = lines[from];
    const { verb, name, a } = line;
    const when = strictGuard(line);
    const rest = (start: number): string => this.block(start, to, spare, isInLap);
    if (verb === 'label' && name === 'lap') {
      const end = lines.findIndex((one) => one.verb === 'goto' && one.name === 'lap');
      for (const one of lines.slice(from, end)) if (one.verb === 'set') this.filled.add(one.name);
      return `(n)[${this.maybe(() => this.block(from + 1, end, spare))}(n)]${rest(end + 1)}`;
    }
    const stop = (): string => (isInLap ? '(n)[-]+' : '(n)[-]');
    const action = (free: number): string =>
      verb === 'set' ? this.assign(from, free) : { print: `(${a}).`, goto: stop(), label: '' }[verb];
    if (!when) return action(spare) + rest(from + 1);

    const isKept = (operand: Operand): boolean =>
      reads({ ...line, when: undefined }, String(operand)) || isNeededAfter(lines, from, String(operand));
    const onlyIf = (test: Comparison, last: number, then: (free: number) => string): string =>
      test.sign === '!=' && typeof test.right === 'number' && !isNeededAfter(lines, last, String(test.left))
        ? this.unlessEqual(test.left, test.right, spare, then)
        : this.branch(test, isKept, spare, then);
    if (verb !== 'goto') return onlyIf(when, from, action) + rest(from + 1);
    if (name === 'done')
      return this.branch(not(when), isKept, spare, (free) => this.block(from + 1, to, free, isInLap), stop);
    const label = placeOf(lines, name);
    return onlyIf(not(when), label, (free) => this.block(from + 1, label, free, true)) + rest(label);
  }
}

/** Puts the cells in order, shifting one at a time for as long as that saves moves, and writes the moves. */
function withMoves(text: string): string {
  const visits = text.match(/\(\w+\)/g) ?? [];
  const distancesFor = (cells: readonly string[]): number[] =>
    visits.map((cell, at) => cells.indexOf(cell) - (at > 0 ? cells.indexOf(visits[at - 1]) : 0));
  const lengthFor = (cells: readonly string[]): number =>
    distancesFor(cells).reduce((sum, one) => sum + Math.abs(one), 0);
  let order = [...new Set(visits)];
  for (let before = Infinity, shortest = lengthFor(order); shortest < before; ) {
    before = shortest;
    for (const from of order.keys()) {
      for (const to of order.keys()) {
        const tried = order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
        if (lengthFor(tried) < shortest) [order, shortest] = [tried, lengthFor(tried)];
      }
    }
  }
  const moves = distancesFor(order).map((distance) => (distance < 0 ? '<' : '>').repeat(Math.abs(distance)));
  return text.replace(/\(\w+\)/g, () => moves.shift() ?? '');
}

/** A loop has to count down the variable `n`. */
export function toBrainfuck(lines: readonly Line[]): string {
  // A move that another move follows at once leads nowhere.
  return withMoves(new Writer(lines).block(0, lines.length, 0).replace(/\(\w+\)(?=\()/g, ''));
}
