import { SPELL_OUT } from '../../shorthand.js';
import { type Comparison, giveUp, isNeededAfter, type Line, not, type Operand } from './lines.js';

/** A line's instructions, with cells still named as `<x>`, and the variable that W holds after them. */
interface Piece {
  readonly code: readonly string[];
  readonly held?: Operand;
}

const argument = (operand: Operand): string => (typeof operand === 'number' ? String(operand) : `$<${operand}>`);

function load(operand: Operand, held?: Operand): string[] {
  return operand === held ? [] : [operand === 'in' ? 'read' : `get ${argument(operand)}`];
}

/** Leaves the result of `plus`, `minus` or `xor` in W. */
function combine(a: Operand, instruction: string, b: Operand, held?: Operand): string[] {
  if (b === held && a !== b && instruction !== 'minus') return combine(b, instruction, a, held);
  return [...load(a, held), ...(b === 'in' ? ['read <in>'] : []), `${instruction} ${argument(b)}`];
}

function compute({ a, op, b = 0 }: Line, held?: Operand): string[] {
  if (!op) return load(a, held);
  if (op === '+' || op === '-') return combine(a, op === '+' ? 'plus' : 'minus', b, held);
  if (op !== '*' || typeof b !== 'number') giveUp();
  const doublings = [...b.toString(2).slice(1)].map((bit) =>
    bit === '1' ? ['plus $', `plus ${argument(a)}`] : ['plus $'],
  );
  return [...load(a, held), ...doublings.flat()];
}

/** Leaves W at 0 unless the comparison holds. But for `!=`, it is 1 when it holds. */
function check({ left, sign, right }: Comparison, held?: Operand): string[] {
  if (sign === '!=') return right === 0 ? load(left, held) : combine(left, 'xor', right, held);
  if (sign === '=') return [...check({ left, sign: '!=', right }, held), 'minus 1', 'or'];
  if (sign === '<') return [...combine(left, 'minus', right, held), 'or'];
  if (sign === '>') return [...combine(right, 'minus', left, held), 'or'];
  return [...check(not({ left, sign, right }), held), 'xor 1'];
}

function piece(line: Line, index: number, held?: Operand): Piece {
  const { verb, name, a, op, b, when, isFromZero } = line;
  if (verb === 'label') return { code: [`${name}:`] };
  if (!when) {
    if (verb === 'set') return { code: [...compute(line, held), `set <${name}>`], held: name };
    return verb === 'goto' ? { code: [`goto ${name}`] } : { code: [`write ${a === held ? '$' : argument(a)}`], held };
  }
  if (verb === 'set' && a === name && op === '+' && b === 1 && when.sign !== '!=')
    return { code: [...check(when, held), ...(isFromZero ? [] : [`plus $<${name}>`]), `set <${name}>`], held: name };
  const { code: action } = piece({ ...line, when: undefined }, index);
  const jumpedOver = [...check(not(when), held), 'if', `goto after${index}`, ...action];
  const skipped = [...check(when, held), 'if', ...action];
  return {
    code: action.length === 1 && skipped.length <= jumpedOver.length ? skipped : [...jumpedOver, `after${index}:`],
  };
}

export function toRunes(lines: readonly Line[]): string {
  const pieces: Piece[] = [];
  for (const [index, line] of lines.entries()) pieces.push(piece(line, index, pieces.at(-1)?.held));
  // A value that the following lines take from W needs no cell.
  const instructions = pieces.flatMap(({ code }, index) => {
    const { verb, name, when } = lines[index];
    const isRead = (at: number): boolean => pieces[at].code.some((one) => one.includes(`$<${name}>`));
    return verb === 'set' && !when && !isNeededAfter(lines, index, name, isRead) ? code.slice(0, -1) : code;
  });
  const text = instructions.join('; ').replace(/\bread; set (<\w+>)(?=; (?:get|read|\w+:))(?!; read <)/g, 'read $1');
  const cells = [...new Set(text.match(/<\w+>/g))];
  // A jump needs an instruction to land on, and `label` is the one that does nothing.
  const numbered = text.replace(/<\w+>/g, (cell) => String(cells.indexOf(cell))).replace(/:$/, ':; label');
  return SPELL_OUT.runes(numbered.replaceAll(':;', ':'));
}
