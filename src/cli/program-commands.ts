import { MAX_FRAMES, MAX_TRACE_ROWS } from '../jobs/limits.js';
import type { Command } from './commander.js';
import { run } from './commands/run.js';
import { addRunFlags, addSourceFlags, wholeNumber } from './flags.js';
import type { Session } from './session.js';

/** A command that works on one program. The command line and the playground both offer all of these. */
interface ProgramCommand {
  readonly name: string;
  readonly description: string;
  addFlags(command: Command): Command;
  /** Imports the command only now, so that a quick run loads nothing it does not need. It gives an exit status. */
  load(): Promise<(session: Session, flags: never) => Promise<number>>;
}

export const PROGRAM_COMMANDS: readonly ProgramCommand[] = [
  {
    name: 'run',
    description: 'run a program',
    addFlags: (command) => addRunFlags(command).option('--json', 'print the whole result as JSON'),
    load: async () => run,
  },
  {
    name: 'trace',
    description: 'list what each step did',
    addFlags: (command) =>
      addRunFlags(command)
        .option('--from <step>', 'the first step to list', wholeNumber(1))
        .option('--rows <n>', `how many steps to list, up to ${MAX_TRACE_ROWS}`, wholeNumber(1, MAX_TRACE_ROWS))
        .option('--phases', 'for CPU, narrate the four phases of each step')
        .option('--out <file>', 'write the trace to a file'),
    load: async () => (await import('./commands/inspect.js')).trace,
  },
  {
    name: 'dump',
    description: 'show the machine at the end of the run, or at a step',
    addFlags: (command) =>
      addRunFlags(command)
        .option('--at <step>', 'after this many steps', wholeNumber(0))
        .option('--out <file>', 'also draw it as a PNG'),
    load: async () => (await import('./commands/inspect.js')).dump,
  },
  {
    name: 'debug',
    description: 'run forwards or backwards to a stop, and show the machine there',
    addFlags: (command) =>
      addRunFlags(command)
        .option('--at <step>', 'where to set out from', wholeNumber(0))
        .option('--reverse', 'run backwards, from the end unless --at is given')
        .option('--place <place>', 'stop at an instruction, such as 3, r2c5 or T')
        .option('--output', 'stop at a print')
        .option('--watch <name>', 'stop at a write to a cell or register')
        .option('--out <file>', 'also draw it as a PNG'),
    load: async () => (await import('./commands/inspect.js')).debug,
  },
  {
    name: 'animate',
    description: 'draw the run as a GIF',
    addFlags: (command) =>
      addRunFlags(command)
        .requiredOption('--out <file>', 'the GIF to write')
        .option('--from <step>', 'the first step to show', wholeNumber(0))
        .option('--to <step>', 'the last step to show', wholeNumber(0))
        .option('--frames <n>', `at most this many frames, up to ${MAX_FRAMES}`, wholeNumber(2, MAX_FRAMES)),
    load: async () => (await import('./commands/inspect.js')).animate,
  },
  {
    name: 'convert',
    description: 'rewrite a program in another notation',
    addFlags: (command) =>
      addSourceFlags(command).option('--to <form>', 'mnemonics, runes, letters, long, short, aligned or listing'),
    load: async () => (await import('./commands/convert.js')).convert,
  },
];
