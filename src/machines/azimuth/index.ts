import type { Language, Program } from '../contract.js';
import { countFilledSquares, Heading } from '../grid.js';
import { canonical, decode } from './decode.js';
import { AzimuthProbe } from './describe.js';
import { diagnoseAzimuth } from './diagnose.js';
import { AZIMUTH_FORMS } from './forms.js';
import { CARD_KINDS } from './instructions.js';
import { AzimuthMachine } from './machine.js';
import { AZIMUTH_NOTATION } from './notation.js';
import { cardsIn, parseAzimuth } from './parse.js';
import { resemblesAzimuth } from './resemblance.js';
import { parseAzimuthInput } from './values.js';
import { writtenAzimuth } from './written.js';

export const azimuth: Language = {
  id: 'azimuth',
  name: 'Azimuth',
  tags: ['azimuth', 'azimut'],
  brief: 'A board of cards, with registers and arrays',
  overview:
    'A board of cards, long or short; a line is a row and . an empty square. The run starts on INIT, heading down. Registers A–Z hold integers or arrays. r and p are registers; x and y are registers or single digits. Input fills A, B, C … ([3 1 2] is an array, N=5 names one), and HALT prints Z.',
  instructions: CARD_KINDS,
  notation: AZIMUTH_NOTATION,
  values: 'numbers',
  sizeCounts: 'cards',
  smallestProgram: 'INIT',
  forms: AZIMUTH_FORMS,
  stopHints: {
    place: "A row and a column such as r2c1, or a label's letter",
    watch: 'A register such as Z, or an element such as A[3]',
  },
  squaresIn: cardsIn,
  sampleSquare: 'HALT',
  startHeading: Heading.Down,
  instructionsIn: writtenAzimuth,
  resemblance: resemblesAzimuth,
  parse(source): Program<AzimuthMachine> {
    const program = decode(parseAzimuth(source));
    return {
      size: countFilledSquares(program.grid),
      canonical: () => canonical(program),
      start: (input, maxOutput) => new AzimuthMachine(program, parseAzimuthInput(input), maxOutput),
      probe: (machine) => new AzimuthProbe(machine),
      diagnose: diagnoseAzimuth,
    };
  },
};
