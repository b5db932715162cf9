import type { Language, Program } from '../contract.js';
import { CpuProbe } from './describe.js';
import { diagnoseCpu } from './diagnose.js';
import { INSTRUCTIONS } from './instructions.js';
import { writeListing } from './listing.js';
import { CpuMachine } from './machine.js';
import { CPU_NOTATION } from './notation.js';
import { parseCpu, parseCpuInput } from './parse.js';
import { resemblesCpu } from './resemblance.js';
import { writtenCpu } from './written.js';

export const cpu: Language = {
  id: 'cpu',
  name: 'CPU',
  tags: ['cpu'],
  brief: 'A computer made of 26 letters',
  overview:
    'Every value is a letter. 26 cells, addressed Z, A, B … Y, hold both program and data; write their letters in order, and T: to go on at address T. r and s are registers A–D, which up to four input letters fill. a is an address and x a letter. In sums Z = 0 and A = 1.',
  instructions: INSTRUCTIONS,
  notation: CPU_NOTATION,
  values: 'letters',
  sizeCounts: 'filled cells',
  smallestProgram: 'Z',
  yieldsTo: 'runes',
  printingWords: /\bV[A-D]\b/,
  hasPhases: true,
  forms: [{ name: 'listing', write: writeListing }],
  stopHints: { place: 'An address, such as T', watch: 'A register such as A, or a cell such as [T]' },
  instructionsIn: writtenCpu,
  resemblance: resemblesCpu,
  parse(source): Program<CpuMachine> {
    const image = parseCpu(source);
    return {
      size: image.spans.filter(Boolean).length,
      canonical: () => `${image.start}:${image.memory}`,
      start: (input, maxOutput) => new CpuMachine(image, parseCpuInput(input), maxOutput),
      probe: (machine) => new CpuProbe(machine),
      diagnose: diagnoseCpu,
    };
  },
};
