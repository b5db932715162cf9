import type { InstructionEntry } from '../contract.js';
import { term } from '../notation.js';

export const TAPE_CELLS = 65_536;

/** In the order of {@link Command}. */
export const COMMANDS = '+-<>.,[]';

export const enum Command {
  Plus,
  Minus,
  Left,
  Right,
  Print,
  Read,
  Open,
  Close,
}

export const INSTRUCTIONS: readonly InstructionEntry[] = [
  term('+', 'add 1 to the cell', 'Adds 1 to the cell under the pointer. After 255 comes 0.', ',+.', 'A'),
  term('-', 'take 1 from the cell', 'Takes 1 from the cell under the pointer. Before 0 comes 255.', ',-.', 'B'),
  term('<', 'go one cell left', 'Moves the pointer one cell left. On cell 0 that is an error.', ',>,.<.', 'NO'),
  term('>', 'go one cell right', 'Moves the pointer one cell right. On cell 65,535 that is an error.', ',>,.<.', 'NO'),
  term('.', 'print the cell', 'Prints the cell as one byte of text: 65 is A, and 10 is a line break.', ',..', 'A'),
  term(
    ',',
    'read into the cell',
    'Reads the next byte of input into the cell. When none is left, the cell stays as it is.',
    ',.,.',
    'Hi',
  ),
  term('[', 'if 0, skip the loop', 'If the cell is 0, goes on after the matching ].', '[.],.', 'A'),
  term(
    ']',
    'unless 0, go round again',
    'Unless the cell is 0, goes back to just after the matching [.',
    '+++[>,.<-]',
    'ABCD',
  ),
];

export const BRAINFUCK_NOTATION: readonly InstructionEntry[] = [
  term(
    'tape pointer',
    'the memory',
    'The tape has 65,536 cells that hold 0 to 255 and start at 0. The pointer starts on cell 0, and the commands work on the cell under it.',
    ',>,>,.<.<.',
    'RAW',
  ),
  term(
    'comment',
    'anything else',
    'Every character but the eight commands is a comment. A comma or a full stop in a comment still runs.',
    ', read a byte\n. and print it',
    'A',
  ),
  term(
    'input:',
    'give input',
    String.raw`Input is text, read byte by byte. On one line, write \n for a line break, \xC8 for any byte, and \\ for a backslash.`,
    ',[.[-],]',
    'Hello',
  ),
];
