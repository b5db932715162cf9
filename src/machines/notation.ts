import type { InstructionEntry } from './contract.js';

export function term(spellings: string, brief: string, rule: string, source: string, input?: string): InstructionEntry {
  return { spellings: spellings.split(' '), brief, rule, example: { source, input } };
}

/** The notation that every language which is read in rows shares, shown on one of its programs. */
export function rowNotation(program: string, withInput: [source: string, input: string]): InstructionEntry[] {
  return [
    term('# //', 'comment', 'Starts a comment, which runs to the end of the line.', `# Not run.\n${program}`),
    term(
      ';',
      'new line',
      'Acts as a line break, so that any program fits on one line.',
      program.replaceAll('\n', '; '),
    ),
    term('input:', 'give input', 'In a message, a line such as input: 4 gives the program its input.', ...withInput),
  ];
}
