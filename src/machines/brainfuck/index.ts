import type { Language, Program } from '../contract.js';
import { bytesOf } from '../text.js';
import { BrainfuckProbe } from './describe.js';
import { diagnoseBrainfuck } from './diagnose.js';
import { dialectLine } from './dialect.js';
import { fold } from './fold.js';
import { FORMS } from './forms.js';
import { BRAINFUCK_NOTATION, COMMANDS, INSTRUCTIONS } from './instructions.js';
import { BrainfuckMachine } from './machine.js';
import { parseBrainfuck } from './parse.js';
import { resemblesBrainfuck } from './resemblance.js';
import { writtenBrainfuck } from './written.js';

export const brainfuck: Language = {
  id: 'brainfuck',
  name: 'Brainfuck',
  tags: ['brainfuck', 'bf'],
  extension: 'b',
  brief: 'Eight commands on a tape of bytes',
  overview:
    'A pointer moves along a tape of 65,536 cells, each holding 0 to 255. There are eight commands, and every other character is a comment. Input and output are text, a byte at a time.',
  instructions: INSTRUCTIONS,
  notation: BRAINFUCK_NOTATION,
  values: 'text',
  largestValue: 255,
  sizeCounts: 'commands',
  smallestProgram: '+',
  verbatim: { commands: COMMANDS, hasDialectLine: (source) => dialectLine(source) !== undefined },
  forms: FORMS,
  stopHints: {
    place: 'A command such as #12, line 3, or # alone for every # in the program',
    watch: 'A cell such as [2], or pointer',
  },
  instructionsIn: writtenBrainfuck,
  resemblance: resemblesBrainfuck,
  parse(source): Program<BrainfuckMachine> {
    const commands = parseBrainfuck(source);
    const program = { ...commands, ...fold(commands) };
    const { eof, cells, tape } = commands.dialect;
    return {
      size: commands.commands.length,
      canonical: () => `${eof} ${cells} ${tape} ${commands.commands.join('')}`,
      start: (input, maxOutput) => new BrainfuckMachine(program, bytesOf(input), maxOutput),
      probe: (machine, asNumbers = false) => new BrainfuckProbe(machine, asNumbers),
      diagnose: diagnoseBrainfuck,
    };
  },
};
