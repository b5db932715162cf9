import type { InstructionEntry } from '../contract.js';

/** Letters by value, which is also the order of memory: Z = 0, A = 1 … Y = 25. */
export const LETTERS = 'ZABCDEFGHIJKLMNOPQRSTUVWXY';
export const CELLS = LETTERS.length;
/** Registers are numbered by their letters, so A–D are 1–4. */
export const REGISTERS: readonly number[] = [1, 2, 3, 4];

export const enum Op {
  Print,
  Idle,
  Halt,
  Compare,
  CompareLetter,
  Increment,
  Add,
  Jump,
  JumpIfLess,
  JumpIfEqual,
  SetLetter,
  Store,
  Load,
  LoadIndirect,
  StoreIndirect,
  /** Letters that make no valid instruction. */
  Fault,
}

export interface Entry extends InstructionEntry {
  readonly op: Op;
  readonly letter: string;
  /** A letter for each parameter: r and s name registers, a is an address and x a letter. */
  readonly parameters: string;
  /** The parameters whose registers are read. */
  readonly reads: string;
  readonly writesRegister: boolean;
}

type Row = [op: Op, form: string, reads: string, brief: string, rule: string, source: string, input?: string];

const ROWS: readonly Row[] = [
  [Op.Print, 'V r', 'r', 'print r', 'Prints the letter in register r.', 'VA VB', 'HI'],
  [Op.Idle, 'F', '', 'do nothing', 'Does nothing, and takes a step.', 'KAH F F VA'],
  [
    Op.Halt,
    'Z',
    '',
    'halt',
    'Ends the run. Cells left unfilled hold Z, so most programs end by themselves.',
    'KAH VA Z VA',
  ],
  [
    Op.Compare,
    'S r s',
    'rs',
    'compare r with s',
    'Compares two registers alphabetically, A lowest and Z highest.',
    'SAB MK VB Z K: VA',
    'EP',
  ],
  [
    Op.CompareLetter,
    'H r x',
    'r',
    'compare r with letter x',
    'Compares register r with the letter x alphabetically, A lowest and Z highest.',
    'HAQ TK Z K: VA',
    'Q',
  ],
  [Op.Increment, 'J r', 'r', 'r ← r + 1', 'Moves register r on by one letter. Z is followed by A.', 'KAH JA VA'],
  [Op.Add, 'A r s', 'rs', 'r ← r + s', 'Adds register s to r, with Z = 0, A = 1 … Y = 25, mod 26.', 'KAB KBC AAB VA'],
  [Op.Jump, 'B a', '', 'jump to a', 'Goes on at address a.', 'KAH BK K: VA'],
  [
    Op.JumpIfLess,
    'M a',
    '',
    'jump to a if <',
    'Goes on at address a if the last comparison gave <.',
    'KAA VA JA HAD MC',
  ],
  [
    Op.JumpIfEqual,
    'T a',
    '',
    'jump to a if =',
    'Goes on at address a if the last comparison gave =.',
    'KAH HAH TK Z K: VA',
  ],
  [Op.SetLetter, 'K r x', '', 'r ← letter x', 'Puts the letter x into register r.', 'KAH VA'],
  [
    Op.Store,
    'R a r',
    'r',
    'memory[a] ← r',
    'Stores register r at address a, which may be part of the program.',
    'KAV RFA FA',
  ],
  [Op.Load, 'P r a', '', 'r ← memory[a]', 'Loads the letter at address a into register r.', 'PAT VA T: Q'],
  [
    Op.LoadIndirect,
    'O r s',
    's',
    'r ← memory[s]',
    'Loads into r the letter at the address that register s holds.',
    'KBT OAB VA T: Q',
  ],
  [
    Op.StoreIndirect,
    'N r s',
    'rs',
    'memory[r] ← s',
    'Stores register s at the address that register r holds.',
    'KAT KBQ NAB PCT VC',
  ],
];

export const JUMPS: readonly Op[] = [Op.Jump, Op.JumpIfLess, Op.JumpIfEqual];

const WRITING = [Op.Increment, Op.Add, Op.SetLetter, Op.Load, Op.LoadIndirect];

export const INSTRUCTIONS: readonly Entry[] = ROWS.map(([op, form, reads, brief, rule, source, input]) => ({
  op,
  letter: form[0],
  parameters: form.slice(1).replaceAll(' ', ''),
  reads,
  writesRegister: WRITING.includes(op),
  spellings: [form],
  brief,
  rule,
  example: { source, input },
}));

/** For each letter's value, the instruction that it starts, if any. */
export const INSTRUCTION_FOR: readonly (Entry | undefined)[] = [...LETTERS].map((letter) =>
  INSTRUCTIONS.find((entry) => entry.letter === letter),
);

/** The value of a letter in either case, or -1. */
export function letterValue(character: string): number {
  return /^[a-z]$/i.test(character) ? LETTERS.indexOf(character.toUpperCase()) : -1;
}
