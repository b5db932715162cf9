import type { Written } from '../contract.js';
import { splitWords } from '../source.js';
import { afterShebang, dialectLine } from './dialect.js';
import { COMMANDS, DIALECT_ENTRY, INSTRUCTIONS } from './instructions.js';

/** The commands, and the label and known words of a `dialect:` line. A word that is not known stays a comment. */
export function writtenBrainfuck(source: string): Written[] {
  const start = afterShebang(source);
  const commands = splitWords({ text: source.slice(start), start, end: source.length }, /[-+<>.,[\]]/g).map(
    (command): Written => ({
      ...command,
      entry: INSTRUCTIONS[COMMANDS.indexOf(command.text)],
      role: '[]'.includes(command.text) ? 'flow' : '.,'.includes(command.text) ? 'io' : 'data',
    }),
  );
  const line = dialectLine(source);
  if (!line) return commands;
  const words = [line.label, ...line.words.filter(({ choice }) => choice)].map(
    ({ text, start, end }): Written => ({ text, start, end, entry: DIALECT_ENTRY, role: 'flow' }),
  );
  return [...words, ...commands].sort((a, b) => a.start - b.start);
}
