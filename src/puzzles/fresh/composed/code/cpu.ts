import { letter } from '../../parts.js';
import { SPELL_OUT } from '../../shorthand.js';
import { type Comparison, giveUp, isNeededAfter, type Line, not, reads, renamed, withInputRegisters } from './lines.js';

const REGISTERS = [...'ABCD'];
/** One of the 26 cells has to stay empty, for the run to halt at. */
const MOST_CELLS = 25;

function inRegisters(written: readonly Line[]): Line[] {
  let { lines, inputs } = withInputRegisters(written, true);
  const variables = lines.filter(({ verb, name }) => verb === 'set' && /[a-z]/.test(name)).map(({ name }) => name);
  for (const variable of new Set(variables)) lines = renamed(lines, variable, REGISTERS[inputs++] ?? giveUp());
  return lines;
}

/** Jumps if the comparison holds. Undefined unless that is "comes before" or "equals", as CPU has no other jumps. */
function jumpIf({ left, sign, right }: Comparison, label: string): string | undefined {
  if (sign === '>' && typeof right === 'string') return jumpIf({ left: right, sign: '<', right: left }, label);
  if (sign !== '<' && sign !== '=') return undefined;
  const compare = typeof right === 'number' ? `H${left}${letter(right)}` : `S${left}${right}`;
  return `${compare} ${sign === '<' ? 'M' : 'T'}@${label}`;
}

export function toCpu(written: readonly Line[]): string {
  const lines = inRegisters(written);
  const action = (line: Line, index: number): string => {
    const { verb, name, a, op, b } = line;
    if (verb !== 'set') return { label: `${name}:`, goto: `B@${name}`, print: `V${a}` }[verb];
    const start = a === name ? '' : typeof a === 'number' ? `K${name}${letter(a)} ` : `K${name}Z A${name}${a} `;
    if (!op) return start;
    if (op === '*' && b === 2) return `${start}A${name}${name}`;
    if (op !== '+') giveUp();
    if (typeof b !== 'number') return `${start}A${name}${b}`;
    if (b === 1) return `${start}J${name}`;
    const spare = REGISTERS.findLast((one) => !reads(line, one) && !isNeededAfter(lines, index, one)) ?? giveUp();
    return `${start}K${spare}${letter(b)} A${name}${spare}`;
  };
  const guarded = (line: Line, index: number): string => {
    const { verb, name, when } = line;
    if (!when) return action(line, index);
    const [past, into] = [`past${index}`, `into${index}`];
    const skip = jumpIf(not(when), past);
    const around = skip ?? `${jumpIf(when, into)} B@${past} ${into}:`;
    return (verb === 'goto' && jumpIf(when, name)) || `${around} ${action(line, index)} ${past}:`;
  };
  const text = lines.map(guarded).join(' ').replace(/ +/g, ' ').trim();
  if (text.replace(/\w+:| |(?<=@)\w+/g, '').length > MOST_CELLS) giveUp();
  return SPELL_OUT.cpu(text);
}
