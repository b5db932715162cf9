import { reject } from '../common/problem.js';
import { LANGUAGES, languageNamed } from '../machines/registry.js';
import { loadExamples } from '../package/examples.js';
import { cheatSheet } from '../render/help.js';
import { outputLine, statusLine } from '../render/run-text.js';
import { Command, CommanderError } from './commander.js';
import { judge, puzzles } from './commands/puzzles.js';
import { readEntries } from './entries.js';
import { addJudgeFlags, addPackFlags } from './flags.js';
import { print, tellFailure } from './io.js';
import { PROGRAM_COMMANDS } from './program-commands.js';
import { type ProgramFlags, type Runner, type Session, sessionFor, withRunner } from './session.js';

/** The program that commands apply to: the last one pasted or opened. */
interface CurrentProgram {
  text?: string;
  flags?: ProgramFlags;
}

export function playground(): Promise<void> {
  return withRunner(async (runner) => {
    await showExamples(runner);
    if (!process.stdin.isTTY) return;
    print(
      '\nPaste a program or a chat message, then press Enter on an empty line.\n/help lists commands; Ctrl-D leaves.',
    );
    const current: CurrentProgram = {};
    await readEntries((entry) => answer(entry, current, runner));
  });
}

async function showExamples(runner: Runner): Promise<void> {
  for (const { name, source, input } of loadExamples().filter(({ name }) => name.startsWith('hello.'))) {
    const { report } = await (await sessionFor({ name, text: source }, { input }, runner)).job('run', {});
    const code = source.split('\n').filter((line) => /^\s*[^#\s]/.test(line));
    print(
      `\nexamples/${name}\n${code.map((line) => `    ${line}\n`).join('')}→ ${outputLine(report).trimEnd()}   (${statusLine(report)})`,
    );
  }
}

async function answer(entry: string, current: CurrentProgram, runner: Runner): Promise<void> {
  const command = /^\/([a-z].*)$/.exec(entry.trim())?.[1];
  if (!command) Object.assign(current, { text: entry, flags: {} });
  const words = (command ?? 'run').match(/"[^"]*"|\S+/g) ?? [];
  try {
    await commands(current, runner).parseAsync(
      words.map((word) => word.replace(/^"(.*)"$/, '$1')),
      { from: 'user' },
    );
  } catch (error) {
    if (!(error instanceof CommanderError)) tellFailure(error);
  }
}

/** Built anew for each entry, because commander keeps the flags of its last parse. */
function commands(current: CurrentProgram, runner: Runner): Command {
  const root = new Command('/').usage('command [options]').helpCommand(false).exitOverride();
  const session = (flags: ProgramFlags): Promise<Session> => {
    const text = current.text ?? reject('no-program', 'Paste a program first, or open one with /example.');
    return sessionFor({ text }, { ...current.flags, ...flags }, runner);
  };
  for (const { name, description, addFlags, load } of PROGRAM_COMMANDS) {
    addFlags(root.command(name).description(description)).action(async (flags: ProgramFlags) => {
      await (await load())(await session(flags), flags as never);
    });
  }
  addPackFlags(root.command('puzzles [puzzle]').description('list the puzzles, or show one')).action(
    async (id, flags) => {
      await puzzles(id, flags, runner.runJob);
    },
  );
  addJudgeFlags(root.command('judge <puzzle>').description('judge the program as a solution')).action(
    async (id, flags) => {
      await judge(await session(flags), id, flags);
    },
  );
  root
    .command('example [name]')
    .description('list the examples, or open one')
    .action((name?: string) => {
      const examples = loadExamples();
      const found = examples.find((example) => example.name === name);
      if (found) Object.assign(current, { text: found.source, flags: { lang: found.language, input: found.input } });
      print(
        found
          ? `${found.source}\n/run runs it.`
          : examples.map((one) => `${one.name.padEnd(22)}${one.title}`).join('\n'),
      );
    });
  root
    .command('help [language]')
    .description("list the commands, or show a language's cheat sheet")
    .action((name?: string) => {
      const id = languageNamed(name);
      print(id ? `${LANGUAGES[id].overview}\n\n${cheatSheet(LANGUAGES[id])}` : root.helpInformation());
    });
  return root;
}
