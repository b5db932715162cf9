import type { Language, Program } from '../contract.js';
import { checkInteger, inputTokens } from '../input.js';
import type { Token } from '../source.js';
import { canonical, decode } from './decode.js';
import { RunesProbe } from './describe.js';
import { diagnoseRunes } from './diagnose.js';
import { RUNES_FORMS } from './forms.js';
import { RUNES } from './instructions.js';
import { RunesMachine } from './machine.js';
import { RUNES_NOTATION } from './notation.js';
import { parseRunes } from './parse.js';
import { resemblesRunes } from './resemblance.js';
import { writtenRunes } from './written.js';

export const runes: Language = {
  id: 'runes',
  name: 'Runes',
  tags: ['runes', 'rune', 'runy'],
  brief: 'A list of instructions, like a tiny assembler',
  overview:
    'One instruction a line, such as get 7 or write $. Sums are done in the register W, and there are 256 cells of 0–255. P is what follows the command: a number, $7 for what cell 7 holds, or $ for what W holds. Each instruction also has a letter and a rune, for writing programs the short way.',
  instructions: RUNES,
  notation: RUNES_NOTATION,
  values: 'numbers',
  largestValue: 255,
  sizeCounts: 'instructions',
  smallestProgram: 'l',
  codeWord: /^[a-l]{2,}$/,
  printingWords: /\b(?:il[a-c]*|i[a-c]+)\b/,
  forms: RUNES_FORMS,
  stopHints: { place: "An instruction's number, such as 3", watch: 'W, flag, or an address such as 7' },
  instructionsIn: writtenRunes,
  resemblance: resemblesRunes,
  parse(source): Program<RunesMachine> {
    const program = decode(parseRunes(source));
    return {
      size: program.instructions.length,
      canonical: () => canonical(program),
      start: (input, maxOutput) => new RunesMachine(program, Uint8Array.from(inputTokens(input), readByte), maxOutput),
      probe: (machine) => new RunesProbe(machine),
      diagnose: diagnoseRunes,
    };
  },
};

function readByte(token: Token): number {
  checkInteger(token);
  // 256 divides 10^8, so the last eight digits settle the value, however long it is.
  const low = Number(token.text.replace(/^[+-]/, '').slice(-8));
  return (token.text[0] === '-' ? -low : low) & 255;
}
