#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { ProblemError } from '../machines/problem.js';
import { takesRun } from './flags.js';
import { EXIT_MISUSE, tell } from './io.js';
import type { ProgramFlags, Session } from './session.js';

type ProgramAction<Flags> = (session: Session, flags: Flags) => Promise<number>;

/** Each command is imported when it is called, so a quick run never loads the bot or the canvas. */
function onProgram<Flags extends ProgramFlags>(
  load: () => Promise<ProgramAction<Flags>>,
): (path: string, flags: Flags) => Promise<void> {
  return async (path, flags) => {
    const [{ withProgram }, action] = await Promise.all([import('./session.js'), load()]);
    process.exitCode = await withProgram(path, flags, (session) => action(session, flags));
  };
}

const { version, description } = JSON.parse(
  readFileSync(new URL('../../package.json', import.meta.url), 'utf8'),
) as Record<string, string>;
const cli = new Command('runebox').description(description).version(version).exitOverride();

takesRun(cli.command('run').description('run a program'))
  .option('--json', 'print the whole result as JSON')
  .action(onProgram(async () => (await import('./commands/run.js')).run));

cli
  .command('serve')
  .description('run the Discord bot')
  .action(async () => {
    const [{ serve }, { loadSettings }] = await Promise.all([import('./commands/serve.js'), import('../settings.js')]);
    await serve(loadSettings());
  });

cli
  .command('start')
  .description('run the bot if DISCORD_TOKEN is set, and otherwise the terminal playground')
  .action(async () => {
    process.exitCode = await (await import('./commands/start.js')).start();
  });

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await cli.parseAsync();
} catch (error) {
  if (error instanceof ProblemError) tell([error.message, error.problem.hint].filter(Boolean).join('\n'));
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT_MISUSE;
}
