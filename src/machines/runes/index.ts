import type { Language, Program } from '../contract.js';
import { checkInteger, inputTokens } from '../input.js';
import type { Token } from '../source.js';
import { decode } from './decode.js';
import { RunesProbe } from './describe.js';
import { RUNES_FORMS } from './forms.js';
import { RUNES } from './instructions.js';
import { RunesMachine } from './machine.js';
import { parseRunes } from './parse.js';
import { resemblesRunes } from './resemblance.js';

export const runes: Language = {
  id: 'runes',
  name: 'Runes',
  overview:
    'Twelve runes and 256 byte cells; the working register W is cell 42. A word is one instruction: its first rune is the command and the rest is the parameter P, in base 3 (a d g j = 0, b e h k = 1, c f i l = 2). An empty P is 42, and a leading l means "the cell at". Or write mnemonics, one a line: get 7, write $.',
  instructions: RUNES,
  outputSeparator: ' ',
  forms: RUNES_FORMS,
  stopHints: { place: "An instruction's number, such as 3", watch: 'W, flag, or an address such as 7' },
  isGrid: false,
  resemblance: resemblesRunes,
  parse(source): Program<RunesMachine> {
    const program = decode(parseRunes(source));
    return {
      size: program.instructions.length,
      start: (input, maxOutput) => new RunesMachine(program, Uint8Array.from(inputTokens(input), readByte), maxOutput),
      probe: (machine) => new RunesProbe(machine),
    };
  },
};

function readByte(token: Token): number {
  checkInteger(token);
  // 256 divides 10^8, so the last eight digits settle the value, however long it is.
  const low = Number(token.text.replace(/^[+-]/, '').slice(-8));
  return (token.text[0] === '-' ? -low : low) & 255;
}
