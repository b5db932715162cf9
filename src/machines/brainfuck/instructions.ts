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
    'Reads the next byte of input into the cell. When none is left, the cell stays as it is, unless a dialect: line says otherwise.',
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

export const DIALECT_ENTRY = term(
  'dialect:',
  'run it as written elsewhere',
  'A first line such as dialect: eof=zero cells=16 tape=both sets what interpreters differ on. With no input left, a comma leaves the cell (eof=keep), clears it (eof=zero) or sets all its bits (eof=max). tape=both adds cells down to -65,536. A cell has 8 bits, or 16 or 32 with cells=16 or cells=32. No run can show which a program needs: try wider cells if numbers above 255 come out wrong, the output turns to nonsense part-way, or it stops early or never.',
  'dialect: eof=zero\n,[.,]',
  'Hello',
);

export const BRAINFUCK_NOTATION: readonly InstructionEntry[] = [
  term(
    'tape pointer',
    'the memory',
    'The tape has 65,536 cells that hold 0 to 255 and start at 0. The pointer starts on cell 0, and the commands work on the cell under it.',
    ',>,>,.<.<.',
    'RAW',
  ),
  term(
    'compare greater less equal flag',
    'subtract, then test with [ ]',
    'The only test is whether a cell is 0. For equal, take one cell from the other. Then put 1 in a spare cell as a flag, and clear it in a loop that runs only if something is left. For greater or less, count both down together, and see which reaches 0 first.',
    ',>,[<->-]+<[>-<[-]]>[>++++++++[<+++++++++++>-]<.[-]]',
    'AA',
  ),
  term(
    'loop while',
    'go round again',
    'What stands between [ and ] is repeated while the cell is not 0. A loop that ends with [-] runs once at most, which makes an if.',
    ',>+++[<.+>-]',
    'A',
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
  DIALECT_ENTRY,
];
