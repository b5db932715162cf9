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

/** Where the fields of a decoded word start. The op takes the lowest four bits. */
export const enum Shift {
  First = 4,
  Second = 9,
  Next = 14,
  /** A bit for each register that is read, and one for each that is written. */
  Reads = 19,
  Writes = 24,
}

/** Decoded words by their three letters, kept because a program may rewrite itself millions of times. */
const words = new Int32Array(1 << 15);

/** Everything that the hot loop needs to execute the instruction at `address`, in one word. */
export function decodeAt(memory: Uint8Array, address: number): number {
  // No division, because a program that rewrites itself comes through here every few steps.
  const letter = memory[address];
  const first = memory[address < 25 ? address + 1 : 0];
  const second = memory[address < 24 ? address + 2 : address - 24];
  const key = (letter << 10) | (first << 5) | second;
  // The cached word holds the instruction's length, which makes it the same at every address.
  let word = words[key];
  if (word === 0) {
    word = decodeLetters(letter, first, second);
    words[key] = word;
  }
  const wraps = address + ((word >> Shift.Next) & 31) >= 26;
  return word + ((wraps ? address - 26 : address) << Shift.Next);
}

function decodeLetters(letter: number, first: number, second: number): number {
  const { entry, parameters, badParameter } = fetchLetters(letter, first, second);
  if (!entry || badParameter >= 0) return Op.Fault;
  const reads = [...entry.reads].reduce((mask, kind) => mask | (1 << parameters[entry.parameters.indexOf(kind)]), 0);
  const writes = entry.writesRegister ? 1 << first : 0;
  return (
    entry.op |
    (first << Shift.First) |
    (second << Shift.Second) |
    ((parameters.length + 1) << Shift.Next) |
    (reads << Shift.Reads) |
    (writes << Shift.Writes)
  );
}
