import { expandMarks } from '../columns.js';
import type { Language, Program } from '../contract.js';
import { countFilledSquares, Heading } from '../grid.js';
import { inputTokens, readInteger } from '../input.js';
import { canonical, decode } from './decode.js';
import { KresloProbe } from './describe.js';
import { diagnoseKreslo } from './diagnose.js';
import { KRESLO_FORMS } from './forms.js';
import { SQUARES } from './instructions.js';
import { KresloMachine } from './machine.js';
import { KRESLO_NOTATION } from './notation.js';
import { parseKreslo } from './parse.js';
import { resemblesKreslo } from './resemblance.js';
import { writtenKreslo } from './written.js';

export const kreslo: Language = {
  id: 'kreslo',
  name: 'Kreslo',
  tags: ['kreslo'],
  brief: 'A walk round a grid, with a stack of numbers',
  overview:
    'A grid of squares, a stack and registers A–Z. A line is a row, with spaces between squares. The run starts top left, heads right and wraps at every edge. x is popped first, then y. A square that lacks numbers or input turns the run right instead. Register D stands for D[A].',
  instructions: SQUARES,
  notation: KRESLO_NOTATION,
  values: 'numbers',
  sizeCounts: 'filled squares',
  smallestProgram: 'end',
  printingWords: /\bout end\b/,
  forms: KRESLO_FORMS,
  stopHints: { place: 'A row and a column, such as r2c5', watch: 'A register such as B, or one D such as D[4]' },
  squaresIn: expandMarks,
  sampleSquare: 'out',
  startHeading: Heading.Right,
  instructionsIn: writtenKreslo,
  resemblance: resemblesKreslo,
  parse(source): Program<KresloMachine> {
    const program = decode(parseKreslo(source));
    return {
      size: countFilledSquares(program.grid),
      canonical: () => canonical(program),
      start: (input, maxOutput) => new KresloMachine(program, inputTokens(input).map(readInteger), maxOutput),
      probe: (machine) => new KresloProbe(machine),
      diagnose: diagnoseKreslo,
    };
  },
};
