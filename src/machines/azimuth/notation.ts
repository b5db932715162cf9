import type { InstructionEntry } from '../contract.js';
import { rowNotation, term } from '../notation.js';

export const AZIMUTH_NOTATION: readonly InstructionEntry[] = [
  term(
    '<- ←',
    'assign',
    'Puts the value on its right into the register on its left. A plain = does the same.',
    'INIT\nZ <- 7\nHALT',
  ),
  term(
    '. ·',
    'empty square',
    'Does nothing, and keeps the cards of a row in their columns.',
    'INIT\nFACE EAST  .  Z <- 7  HALT',
  ),
  term(
    'Z',
    'the output',
    'HALT prints register Z: its number, or all the elements of its array.',
    'INIT\nZ <- ARR 2\nHALT',
  ),
  term(
    '[ ] [] array',
    'arrays',
    'A[0] is the first element of the array in A. In the input, [3 1 2] is an array.',
    'INIT\nZ <- A[0]\nHALT',
    '[3 1 2]',
  ),
  term(
    'N=5',
    'named input',
    'Input fills A, B, C and so on, unless a value names its register like this.',
    'INIT\nZ <- N\nHALT',
    'N=5',
  ),
  term(
    'short',
    'short cards',
    'Every card has a short form: its letter, then its operands with no spaces.',
    'I\nMZ67\nH',
  ),
  term(
    'compare greater less equal',
    'IF, then a card',
    'IF compares two registers or digits with =, !=, < or >, and the next card runs only for yes. A JUMP under it turns that round, so IF A < B and JUMP mean that A is at least B.',
    'INIT\nIF A < B\nJUMP\nZ <- 1\nHALT',
    '5 5',
  ),
  term(
    'loop while',
    'go round again',
    'Mark the start with a LABEL, and end with an IF and a GOTO. The loop goes on while the answer is yes.',
    'INIT\nLABEL L\nZ <- Z + A\nA <- A - 1\nIF A > 0\nGOTO L\nHALT',
    '4',
  ),
  ...rowNotation('INIT\nZ <- 7\nHALT', ['INIT\nZ <- A\nHALT', '4']),
];
