// A stage's code is written once, in a notation that this folder translates into each language:
//
//     x = in + in; if x > 9: x = x - 2; unless x = 5: goto done; print x; done:
//
// Variables are small letters and start at 0. `in` is the next input value, and `l @ i` an element of a list.
// A jump leads forwards, or back to the label `lap`. The label `done` follows the loop.

export type Operand = string | number;
export type Sign = '<' | '>' | '<=' | '>=' | '=' | '!=';

export interface Comparison {
  readonly left: Operand;
  readonly sign: Sign;
  readonly right: Operand;
}

/** `set` gives the variable `name` the value `a` or `a op b`, and `print` prints `a`. Elsewhere `name` is a label. */
export interface Line {
  readonly verb: 'set' | 'print' | 'goto' | 'label';
  readonly name: string;
  readonly a: Operand;
  readonly op?: string;
  readonly b?: Operand;
  readonly when?: Comparison;
  /** Whether the variable that it sets is sure to be 0 before, as nothing has set it yet. */
  readonly isFromZero?: boolean;
}

/** Thrown for lines that a language has no short way to say, such as a division in Runes. */
export class Untranslatable extends Error {}

export function giveUp(): never {
  throw new Untranslatable();
}

const OPPOSITE: Readonly<Record<Sign, Sign>> = { '<': '>=', '>': '<=', '<=': '>', '>=': '<', '=': '!=', '!=': '=' };

/** With a number on the right, `>= 5` is written `> 4`, which every language says more shortly. */
function strict({ left, sign, right }: Comparison): Comparison {
  if (typeof right === 'number' && sign === '>=') return { left, sign: '>', right: right - 1 };
  if (typeof right === 'number' && sign === '<=') return { left, sign: '<', right: right + 1 };
  return { left, sign, right };
}

export function not(comparison: Comparison): Comparison {
  return strict({ ...comparison, sign: OPPOSITE[comparison.sign] });
}

/** `if x >= r: r = x` does the same with `>`, which is the shorter in some languages. */
export function strictGuard({ verb, name, a, op, when }: Line): Comparison | undefined {
  const isCopy = verb === 'set' && !op && when?.left === a && when.right === name;
  return isCopy && /^[<>]=$/.test(when.sign) ? { ...when, sign: when.sign === '>=' ? '>' : '<' } : when;
}

function parseLine(text: string): Line {
  const operand = (word: string): Operand => (/^\d/.test(word) ? Number(word) : word);
  const guard = /^(if|unless) (\w+) (\S+) (\w+): (.*)$/.exec(text);
  if (guard) {
    const when = strict({ left: operand(guard[2]), sign: guard[3] as Sign, right: operand(guard[4]) });
    return { ...parseLine(guard[5]), when: guard[1] === 'if' ? when : not(when) };
  }
  const [first, second, a, op, b] = text.split(' ');
  if (first === 'print') return { verb: 'print', name: '', a: operand(second) };
  if (first === 'goto') return { verb: 'goto', name: second, a: 0 };
  if (first.endsWith(':')) return { verb: 'label', name: first.slice(0, -1), a: 0 };
  return { verb: 'set', name: first, a: operand(a), op, b: b && operand(b) };
}

export function mapOperands(line: Line, change: (operand: Operand) => Operand): Line {
  const when = line.when && { ...line.when, left: change(line.when.left), right: change(line.when.right) };
  return { ...line, when, a: change(line.a), b: line.b === undefined ? undefined : change(line.b) };
}

export function renamed(lines: readonly Line[], from: string, to: string): Line[] {
  return lines.map((line) => ({
    ...mapOperands(line, (operand) => (operand === from ? to : operand)),
    name: line.verb === 'set' && line.name === from ? to : line.name,
  }));
}

export function placeOf(lines: readonly Line[], label: string): number {
  return lines.findIndex(({ verb, name }) => verb === 'label' && name === label);
}

/** A source hands on a copy of its own variable, `x = e`, which is needless if no stage changes the copy. */
function withoutNeedlessCopy(lines: Line[]): Line[] {
  const [copy, ...changes] = lines.filter(({ verb, name }) => verb === 'set' && name === 'x');
  const isNeedless = copy.a === 'e' && !copy.op && changes.length === 0;
  return isNeedless ? renamed(lines.toSpliced(lines.indexOf(copy), 1), 'x', 'e') : lines;
}

/** Sets `isFromZero`. In a loop no line is sure of that, as it may have run before. */
function withZerosNoted(lines: Line[]): Line[] {
  if (placeOf(lines, 'lap') >= 0) return lines;
  return lines.map((line, index) => ({
    ...line,
    isFromZero: lines.findIndex(({ name }) => name === line.name) === index,
  }));
}

/** `if x < 5: goto next; print x; next:` becomes `if x > 4: print x; next:`. */
function withoutShortJumps(written: Line[]): Line[] {
  const lines = [...written];
  for (let index = lines.length - 3; index >= 0; index--) {
    const [jump, only] = lines.slice(index);
    const isOverOne = jump.verb === 'goto' && placeOf(lines, jump.name) === index + 2;
    if (isOverOne && jump.when && !only.when && only.verb !== 'label')
      lines.splice(index, 2, { ...only, when: not(jump.when) });
  }
  return lines;
}

/** Reads the joined code of several stages, tidies the joins, and drops the labels that nothing jumps to. */
export function parseLines(text: string): Line[] {
  const parsed = text.split(/;\s*/).filter(Boolean).map(parseLine);
  const lines = withoutShortJumps(withZerosNoted(withoutNeedlessCopy(parsed)));
  return lines.filter(
    ({ verb, name }) => verb !== 'label' || lines.some((one) => one.verb === 'goto' && one.name === name),
  );
}

export function reads({ when, a, b }: Line, variable: string): boolean {
  return [when?.left, when?.right, a, b].includes(variable);
}

/**
 * Whether the value that a variable has after a line may still be read.
 *
 * @param isReadBy for a translation in which some lines get the value by other means
 */
export function isNeededAfter(
  lines: readonly Line[],
  index: number,
  variable: string,
  isReadBy = (at: number): boolean => reads(lines[at], variable),
): boolean {
  const following = (at: number): number[] => {
    const { verb, name, when } = lines[at];
    if (verb !== 'goto') return [at + 1];
    // A loop may end without a jump, as Kreslo's does when the input runs out.
    return when || name === 'lap' ? [placeOf(lines, name), at + 1] : [placeOf(lines, name)];
  };
  const reached = new Set(following(index));
  for (const at of reached) {
    if (at === lines.length) continue;
    if (isReadBy(at)) return true;
    const { verb, name, when } = lines[at];
    if (verb !== 'set' || name !== variable || when) for (const next of following(at)) reached.add(next);
  }
  return false;
}

/**
 * For a language whose input is in registers: `in` becomes `A`, `B` and so on, and `x = in` makes `A` the name of `x`.
 *
 * @param isInPlace whether `x = in + in` does that too, to become `A = A + B`
 */
export function withInputRegisters(lines: readonly Line[], isInPlace: boolean): { lines: Line[]; inputs: number } {
  let inputs = 0;
  let named = lines.map((line) => mapOperands(line, (one) => (one === 'in' ? 'ABCD'[inputs++] : one)));
  for (const [index, { verb, name, a, op }] of lines.entries())
    if (verb === 'set' && a === 'in' && (isInPlace || !op)) named = renamed(named, name, String(named[index].a));
  return { lines: named.filter(({ verb, name, a, op }) => verb !== 'set' || op || name !== a), inputs };
}
