import type { InstructionEntry } from '../contract.js';
import { rowNotation, term } from '../notation.js';

export const RUNES_NOTATION: readonly InstructionEntry[] = [
  term(
    '$ *',
    'what a cell holds',
    '$7 is what cell 7 holds, $ alone is what W holds, and $$7 follows cell 7 to another cell. set, read and if take an address, so there a $ goes one step further: if tests W, but if $ tests the cell that W points to.',
    'get 5\nwrite $\nif\nwrite 1\nif $\nwrite 2',
  ),
  term(
    'W',
    'working register',
    'Where sums are done. It is cell 42, the address that an instruction takes when you give it none.',
    'read\nplus 1\nwrite $42',
    '6',
  ),
  term(
    'P',
    'parameter',
    'Whatever follows the command: a number, or a cell with $. With nothing there, it is 42.',
    'write 7\nwrite',
  ),
  term(
    'flag',
    'carry',
    'It is 1 if the last plus went over 255 or the last minus below 0. A bare or loads it into W, where if can test it. So get 3, minus 4 and or ask whether 3 is less than 4.',
    'get 3\nminus 4\nor\nwrite $',
  ),
  term(
    'compare greater less equal',
    'a<b: get a; minus b; or; if',
    'To ask whether a is less than b, write get a, minus b and or. That leaves 1 or 0 in W, and if then runs the next line only for 1. For greater, swap a and b. Two numbers are equal when minus or xor leaves 0.',
    'read 0\nread 1\nget $0\nminus $1\nor\nif\nwrite $0',
    '3 8',
  ),
  term(
    'loop while',
    'go round again',
    'Mark the start with a label, and end with if and a goto. The loop goes on while W is not 0.',
    'get 3\nlabel again\nwrite $\nminus 1\nif\ngoto again',
  ),
  term(
    't21 base',
    'base 3',
    'In letters, numbers are in base 3: a, d, g and j are 0, b, e, h and k are 1, and c, f, i and l are 2. A leading l is $. Among mnemonics, t starts such a number.',
    'write t21',
  ),
  term('|', 'separator', 'Stands between instructions in letters or runes, as a space does.', 'ib|ic'),
  ...rowNotation('get 7\nwrite $', ['read\nwrite $', '4']),
];
