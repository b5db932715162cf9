#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { KINDS } from '../formats/puzzle.js';
import { packageFile } from '../package/files.js';
import { MAX_FRESH_DIFFICULTY } from '../puzzles/fresh/family.js';
import { MAX_PUZZLES } from '../puzzles/sizes.js';
import { Command, CommanderError, Option } from './commander.js';
import { addJudgeFlags, addPackFlags, addSeedFlag, addUnlimitedFlag, wholeNumber } from './flags.js';
import { EXIT_MISUSE, tellFailure } from './io.js';
import { PROGRAM_COMMANDS } from './program-commands.js';
import { type ProgramFlags, withRunner } from './session.js';
import { withProgram } from './with-program.js';

const { version, description } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as Record<
  string,
  string
>;
const cli = new Command('runebox').description(description).version(version).exitOverride();

for (const { name, description, addFlags, load } of PROGRAM_COMMANDS) {
  const command = cli
    .command(name)
    .description(description)
    .argument('<file>', 'a program or a whole chat message; - for standard input');
  // `--unlimited` is added here so that the playground lacks it: there, Ctrl-C would end more than the run.
  if (name === 'run') addUnlimitedFlag(command);
  addFlags(command).action(async (path: string, flags: ProgramFlags) => {
    const action = await load();
    process.exitCode = await withProgram(path, flags, (session) => action(session, flags as never));
  });
}

addJudgeFlags(cli.command('judge <puzzle> <file>').description("judge a program against a puzzle's tests"))
  .option('--json', 'print the verdict as JSON')
  .action(async (id, path, flags) => {
    const { judge } = await import('./commands/puzzles.js');
    process.exitCode = await withProgram(path, flags, (session) => judge(session, id, flags));
  });

addPackFlags(cli.command('puzzles [puzzle]').description('list the puzzles, or show one')).action(async (id, flags) => {
  const { puzzles } = await import('./commands/puzzles.js');
  process.exitCode = await withRunner(({ runJob }) => puzzles(id, flags, runJob));
});

addSeedFlag(cli.command('check <pack>').description('validate a puzzle pack')).action(async (path, flags) => {
  const { check } = await import('./commands/puzzles.js');
  process.exitCode = await withRunner(({ runJob }) => check(path, flags, runJob));
});

cli
  .command('fresh')
  .description('make a new puzzle, and print it as a pack')
  .option('--seed <text>', 'decides the puzzle; random if left out')
  .option('--lang, --language <language>', 'its only language; all that suit it if left out')
  .option('--difficulty <n>', `1 to ${MAX_FRESH_DIFFICULTY}; any if left out`, wholeNumber(1, MAX_FRESH_DIFFICULTY))
  .addOption(new Option('--kind <kind>', 'what players start from; write, from nothing, if left out').choices(KINDS))
  .option('--count <n>', `up to ${MAX_PUZZLES}, as a new server would be dealt them`, wholeNumber(1, MAX_PUZZLES))
  .action(async (flags) => (await import('./commands/fresh.js')).fresh(flags));

cli
  .command('serve')
  .description('run the Discord bot')
  .action(async () => {
    // Faulty settings are reported without waiting for discord.js to load.
    const settings = (await import('../settings.js')).loadSettings();
    await (await import('./commands/serve.js')).serve(settings);
  });

cli
  .command('start')
  .description('run the bot if DISCORD_TOKEN is set, and otherwise the terminal playground')
  .action(async () => {
    process.exitCode = await (await import('./commands/start.js')).start();
  });

cli
  .command('web')
  .description('serve the workbench on this computer, or write it as a static site')
  .option('--port <n>', 'the port on 127.0.0.1; 0 for any free one', wholeNumber(0, 65_535))
  .option('--out <folder>', 'write the site there instead')
  .action(async (flags) => (await import('./commands/web.js')).web(flags));

cli
  .command('doctor')
  .description('check the settings, the database, the workers and the Discord application')
  .option('--live <channel>', "also post, edit and delete samples there: a channel's id, link or mention")
  .action(async (flags) => {
    process.exitCode = await (await import('./commands/doctor.js')).doctor(flags);
  });

cli
  .command('backup <file>')
  .description("copy the bot's SQLite database to a new file, also while it runs")
  .action(async (file) => (await import('./commands/database.js')).backup(file));

cli
  .command('export [contest]')
  .description("write a contest's standings, submissions and pack to a folder, or list the contests")
  .option('--out <folder>', 'where to write them; by default export-ID')
  .option('--force', 'replace files that are there')
  // A contest's id may begin with a dash.
  .allowUnknownOption()
  .action(async (contest, flags) => (await import('./commands/export.js')).exportToFolder(contest, flags));

cli
  .command('erase-server [id]')
  .description('erase all that is stored of a Discord server, or list the servers')
  .option('--yes', 'erase it; without this, only show what would go')
  .action(async (id, flags) => (await import('./commands/erase-server.js')).eraseServerCommand(id, flags));

cli
  .command('copy-database <sqlite-file> <postgres-url>')
  .description('copy a SQLite database into an empty PostgreSQL one')
  .action(async (file, url) => (await import('./commands/database.js')).copy(file, url));

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await cli.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) tellFailure(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT_MISUSE;
}
