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
  ...rowNotation('INIT\nZ <- 7\nHALT', ['INIT\nZ <- A\nHALT', '4']),
];
