import type { InstructionEntry } from '../contract.js';

export interface Rune extends InstructionEntry {
  readonly letter: string;
  readonly symbol: string;
  readonly digit: number;
  readonly mnemonics: readonly string[];
}

type Row = [symbol: string, mnemonics: string, brief: string, rule: string, source: string, input?: string];

const ROWS: readonly Row[] = [
  ['♒', 'get load', 'W ← P', 'Puts P into W.', 'get 7\nwrite $'],
  ['♋', 'set put', 'memory[P] ← W', 'Stores W in the cell with address P.', 'get 7\nset 0\nwrite $0'],
  [
    '♆',
    'plus',
    'W ← W + P; flag if over 255',
    'Adds P to W, mod 256. The flag records whether the sum went over 255.',
    'get 250\nplus 10\nwrite $',
  ],
  [
    '♅',
    'minus',
    'W ← W − P; flag if below 0',
    'Takes P from W, mod 256. The flag records whether the difference went below 0, and or alone puts that into W.',
    'get 5\nminus 7\nwrite $',
  ],
  ['♂', 'and', 'W ← W AND P', 'Keeps the bits that W and P both have.', 'get 12\nand 10\nwrite $'],
  [
    '♇',
    'or',
    'W ← W OR P; alone, W ← flag',
    'Sets the bits of P in W. With no parameter it puts the flag into W instead: 1 if the last minus went below 0 or the last plus over 255, else 0. That is how to compare. If nothing has been added or subtracted yet, it fills memory with the digits of π.',
    'get 5\nminus 7\nor\nwrite $',
  ],
  [
    '♐',
    'goto',
    'jump to label',
    'Goes to the first label with the same spelling; failing that, to instruction number P; failing that, it fills memory with 42 and starts again.',
    'goto done\nwrite 1\nlabel done\nwrite 2',
  ],
  [
    '♌',
    'read input in',
    'memory[P] ← input',
    'Stores the next input value, mod 256, in the cell with address P. It is an error when none is left.',
    'read 0\nwrite $0',
    '73',
  ],
  ['♏', 'write output out', 'print P', 'Prints P exactly, however large.', 'write 1000'],
  [
    '♈',
    'if',
    'skip if memory[P]=0',
    'Skips the next instruction if the cell with address P holds 0: if alone tests W, if 7 tests cell 7, and if $ tests the cell that W points to. As the last instruction it is a jump through that cell.',
    'if 0\nwrite 1\nwrite 2',
  ],
  [
    '♑',
    'xor',
    'W ← W XOR P',
    'Flips the bits of P in W. That leaves 0 only if the two were equal.',
    'get 12\nxor 10\nwrite $',
  ],
  [
    '△',
    'label',
    'mark a place',
    'Does nothing: jumps land here. At the start of a parameter this rune means "the cell at".',
    'get 3\nlabel loop\nwrite $\nminus 1\nif\ngoto loop',
  ],
];

export const RUNES: readonly Rune[] = ROWS.map(([symbol, words, brief, rule, source, input], index) => {
  const letter = 'abcdefghijkl'[index];
  const mnemonics = words.split(' ');
  const spellings = [mnemonics[0], letter, symbol, ...mnemonics.slice(1)];
  return { letter, symbol, digit: index % 3, mnemonics, spellings, brief, rule, example: { source, input } };
});

export const RUNE_BY_LETTER: ReadonlyMap<string, Rune> = new Map(RUNES.map((rune) => [rune.letter, rune]));

/** The letter behind each character that a program may use. */
export const LETTER_OF: ReadonlyMap<string, string> = new Map([
  ...RUNES.flatMap(({ letter, symbol }) => [letter, letter.toUpperCase(), symbol].map((key) => [key, letter] as const)),
  ['⛢', 'd'],
  ['▲', 'l'],
  ['Δ', 'l'],
  ['🔺', 'l'],
]);

/** The letter behind each mnemonic, in upper case. */
export const LETTER_OF_MNEMONIC: ReadonlyMap<string, string> = new Map(
  RUNES.flatMap(({ letter, mnemonics }) => mnemonics.map((mnemonic) => [mnemonic.toUpperCase(), letter] as const)),
);
