import type { InstructionEntry } from '../contract.js';
import { rowNotation, term } from '../notation.js';

export const CPU_NOTATION: readonly InstructionEntry[] = [
  term(
    'T: : address',
    'load at an address',
    'The 26 cells have the addresses Z, A, B … Y. A letter and a colon put what follows at that address.',
    'PAT VA\nT: Q',
  ),
  term(
    'IP',
    'instruction pointer',
    'The address of the next instruction. It starts at Z, or at the first letter written if cell Z is left unfilled. A jump sets it.',
    'BK\nK: KAH VA',
  ),
  term(
    'register',
    'r and s',
    'In the rules, r and s stand for a register, A to D, a for an address, and x for a letter. The input fills the registers.',
    'VB VA',
    'HI',
  ),
  term(
    'comparison < = >',
    'the last result',
    'S and H leave <, = or >, by the alphabet. M jumps on < and T on =.',
    'HAM MK Z K: VA',
    'C',
  ),
  ...rowNotation('KAH\nVA', ['VA', 'Q']),
];
