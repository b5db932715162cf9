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
    'comparison < = > compare greater less equal flag',
    'S or H, then M or T',
    'S and H leave <, = or >, by the alphabet. M jumps on < and T on =. Nothing jumps on >, so for greater swap the registers: SBA and M jump if A is later than B.',
    'HAM MK Z K: VA',
    'C',
  ),
  term(
    'loop while',
    'go round again',
    'A jump to an earlier address makes a loop. The program starts at Z, so MZ goes back to the start while the comparison gives <.',
    'VA JA HAE MZ',
    'B',
  ),
  ...rowNotation('KAH\nVA', ['VA', 'Q']),
];
