import { CELLS, type Entry, INSTRUCTION_FOR, Op, REGISTERS } from './instructions.js';

/** The instruction that starts at some address, as memory now stands. */
export interface Fetched {
  /** Undefined when the letter there is no instruction. */
  readonly entry: Entry | undefined;
  readonly parameters: readonly number[];
  /** The first parameter that should name a register and does not, or -1. */
  readonly badParameter: number;
}

export function fetchInstruction(memory: Uint8Array, address: number): Fetched {
  return fetchLetters(memory[address], memory[(address + 1) % CELLS], memory[(address + 2) % CELLS]);
}

function fetchLetters(letter: number, first: number, second: number): Fetched {
  const entry = INSTRUCTION_FOR[letter];
  const kinds = [...(entry?.parameters ?? '')];
  const parameters = [first, second].slice(0, kinds.length);
  const badParameter = kinds.findIndex((kind, index) => 'rs'.includes(kind) && !REGISTERS.includes(parameters[index]));
  return { entry, parameters, badParameter };
}

/** A decoded instruction is one 32-bit word: the op in the lowest four bits, then these fields of five bits each. */
export const enum Shift {
  First = 4,
  Second = 9,
  /** A bit for each register that is read, and one for each that is written. */
  Reads = 14,
  Writes = 19,
  /** The address of the following instruction, which the machine adds. */
  Next = 24,
}

/** Decoded words by their three letters, kept because a program may rewrite itself millions of times. */
const words = new Int32Array(1 << 15);

/** The instruction at `address`, with its parameters and the registers that it uses, in one word. */
export function decodeAt(memory: Uint8Array, address: number): number {
  const letter = memory[address];
  const first = memory[address < 25 ? address + 1 : 0];
  const second = memory[address < 24 ? address + 2 : address - 24];
  const key = (letter << 10) | (first << 5) | second;
  words[key] ||= decodeLetters(letter, first, second);
  return words[key];
}

function decodeLetters(letter: number, first: number, second: number): number {
  const { entry, parameters, badParameter } = fetchLetters(letter, first, second);
  if (!entry || badParameter >= 0) return Op.Fault;
  const reads = [...entry.reads].reduce((mask, kind) => mask | (1 << parameters[entry.parameters.indexOf(kind)]), 0);
  const writes = entry.writesRegister ? 1 << first : 0;
  return (
    entry.op | (first << Shift.First) | (second << Shift.Second) | (reads << Shift.Reads) | (writes << Shift.Writes)
  );
}
