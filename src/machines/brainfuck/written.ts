import type { Written } from '../contract.js';
import { splitWords, wholeText } from '../source.js';
import { COMMANDS, INSTRUCTIONS } from './instructions.js';

export function writtenBrainfuck(source: string): Written[] {
  return splitWords(wholeText(source), /[-+<>.,[\]]/g).map((command) => ({
    ...command,
    entry: INSTRUCTIONS[COMMANDS.indexOf(command.text)],
    role: '[]'.includes(command.text) ? 'flow' : '.,'.includes(command.text) ? 'io' : 'data',
  }));
}
