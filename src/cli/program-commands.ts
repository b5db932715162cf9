import type { Command } from 'commander';
import { addRunFlags, addSourceFlags } from './flags.js';
import type { Session } from './session.js';

/** A command that works on one program. The command line and the playground both offer all of these. */
export interface ProgramCommand {
  readonly name: string;
  readonly description: string;
  addFlags(command: Command): Command;
  /** Imported when it is called, so that a quick run loads nothing it does not need. Its result is the exit status. */
  load(): Promise<(session: Session, flags: never) => Promise<number>>;
}

export const PROGRAM_COMMANDS: readonly ProgramCommand[] = [
  {
    name: 'run',
    description: 'run a program',
    addFlags: (command) => addRunFlags(command).option('--json', 'print the whole result as JSON'),
    load: async () => (await import('./commands/run.js')).run,
  },
  {
    name: 'convert',
    description: 'rewrite a program in another notation',
    addFlags: (command) =>
      addSourceFlags(command).option('--to <form>', 'mnemonics, runes, letters, long, short, aligned or listing'),
    load: async () => (await import('./commands/convert.js')).convert,
  },
];
