import type { Form } from '../contract.js';
import { rewriteRows } from '../rewrite.js';
import { commentsIn } from '../source.js';
import { effectiveSpelling } from './decode.js';
import { RUNE_BY_LETTER } from './instructions.js';
import { isRuneWord, parseRunes } from './parse.js';
import { type Instruction, spellNumber, unpack } from './spelling.js';

export function inRunes(spelling: string): string {
  return spelling.replace(/./g, (letter) => RUNE_BY_LETTER.get(letter)?.symbol ?? letter);
}

/** A parameter as a mnemonic's argument, and the spelling that this argument reads back as. */
function asArgument(parameter: string): { argument: string; spelling: string } {
  const { depth, base } = unpack(parameter);
  const hasDigits = parameter.length > depth;
  return {
    argument: '$'.repeat(depth) + (hasDigits ? base : ''),
    spelling: 'l'.repeat(depth) + (hasDigits ? spellNumber(base) : ''),
  };
}

/**
 * A jump finds its label by spelling, but mnemonics spell equal numbers alike: `gb` misses `le`, while `goto 1` finds
 * `label 1`. So a label is given a name wherever a number could change which jumps find it.
 */
export function inMnemonics(instructions: readonly Instruction[]): string[] {
  const spellings = instructions.map((_, index) => effectiveSpelling(instructions, index));
  const parametersOf = (command: string): string[] =>
    spellings.filter((one) => one[0] === command).map((one) => one.slice(1));
  const labels = new Set(parametersOf('l'));
  const strays = new Set(
    parametersOf('g')
      .filter((one) => !labels.has(one))
      .map((one) => asArgument(one).spelling),
  );
  const needsName = (label: string): boolean =>
    labels.has(label) && (asArgument(label).spelling !== label || strays.has(label));
  const write = (command: string, argument: string): string =>
    `${RUNE_BY_LETTER.get(command)?.mnemonics[0]} ${argument}`.trim();

  const lines = instructions.map(({ spelling }, index) => {
    const [command, parameter] = [spellings[index][0], spellings[index].slice(1)];
    if ((command === 'l' || command === 'g') && needsName(parameter)) return write(command, `at_${parameter}`);
    return write(spelling[0], asArgument(spelling.slice(1)).argument);
  });
  // `label` and `if` are also words of runes, and a program of nothing else would be read that way.
  if (lines.every(isRuneWord)) lines[0] += ' 42';
  return lines;
}

function form(name: string, separator: string, write: (instructions: readonly Instruction[]) => string[]): Form {
  return {
    name,
    write(source) {
      const instructions = parseRunes(source);
      const texts = write(instructions);
      if (commentsIn(source).length === 0) return texts.join(separator);
      let next = 0;
      return rewriteRows(source, (row) => {
        const first = next;
        while (next < instructions.length && instructions[next].start < row.end) next++;
        return texts.slice(first, next).join(separator);
      });
    },
  };
}

export const RUNES_FORMS: readonly Form[] = [
  form('mnemonics', '\n', inMnemonics),
  form('runes', ' ', (instructions) => instructions.map(({ spelling }) => inRunes(spelling))),
  form('letters', ' ', (instructions) => instructions.map(({ spelling }) => spelling)),
];
