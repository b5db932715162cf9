import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, expect, onTestFinished } from 'vitest';
import { type Discord, startDiscord } from '../loopback/index.js';
import { MAIN, scratchFolder } from './cli.js';
import { newDatabaseUrl } from './database.js';

/** Starts `runebox serve` as its own process, pointed at a loopback server. It is killed when the test ends. */
export function spawnBot(discord: Discord, folder: string, env = {}, wrapper = [], atEnd = onTestFinished) {
  const [command, ...args] = [...wrapper, process.execPath, MAIN, 'serve'];
  const child = spawn(command, args, {
    cwd: folder,
    env: { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl, ...env },
  });
  const bot = {
    child,
    stdout: '',
    stderr: '',
    exited: once(child, 'close').then(([code]) => code),
    logs: () =>
      bot.stdout
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
    async logged(pattern: RegExp) {
      while (!pattern.test(bot.stdout)) {
        const ended = bot.exited.then(() => Promise.reject(new Error(`The bot exited: ${bot.stderr}${bot.stdout}`)));
        await Promise.race([once(child.stdout, 'data'), ended]);
      }
    },
    async stop(signal: NodeJS.Signals = 'SIGKILL') {
      child.kill(signal);
      return bot.exited;
    },
  };
  child.stdout.setEncoding('utf8').on('data', (text) => {
    bot.stdout += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    bot.stderr += text;
  });
  atEnd(() => bot.stop());
  return bot;
}

export async function openDiscord(options = {}, atEnd = onTestFinished) {
  const discord = await startDiscord({ timeoutMs: 40_000, ...options });
  atEnd(() => discord.close());
  return discord;
}

async function startStage({ env = {}, wrapper = [] }, atEnd) {
  const discord = await openDiscord({}, atEnd);
  const database = env.DATABASE_URL ?? (await newDatabaseUrl(atEnd));
  const folder = scratchFolder({}, atEnd);
  const bots = [];
  const start = async () => {
    bots.push(
      spawnBot(discord, folder, { RUNEBOX_USER_BURST: '1000', DATABASE_URL: database, ...env }, wrapper, atEnd),
    );
    await bots.at(-1).logged(/Ready/);
  };
  await start();
  return { discord, database, bots, start };
}

let shared;
const endOfFile = [];
afterAll(async () => {
  for (const cleanUp of endOfFile.reverse()) await cleanUp();
});

/**
 * A loopback server with the real bot on it, two people and an organiser. The test fails if the server refused anything
 * or the bot logged an error, unless it has `faults`.
 *
 * Starting a bot takes longer than most tests, so those of one file share one, each in new servers. A test that gives
 * any option, be it only `alone`, gets its own.
 */
export async function openScene(options?) {
  if (!options) shared ??= startStage({}, (cleanUp) => endOfFile.push(cleanUp));
  const { discord, database, bots, start } = await (options ? startStage(options, onTestFinished) : shared);
  if (!options) await discord.startOver();
  const logs = () => bots.flatMap((bot) => bot.logs());
  const earlier = logs().length;
  onTestFinished(() => {
    if (!options?.faults)
      expect([
        ...discord.refusals,
        ...logs()
          .slice(earlier)
          .filter(({ level }) => level >= 50),
      ]).toEqual([]);
  });
  /** What the bot has posted unasked. */
  const posts = (pattern) =>
    discord.messages().filter(({ content, interaction }) => !interaction && pattern.test(content));
  return {
    discord,
    database,
    get bot() {
      return bots.at(-1);
    },
    ana: discord.user({ name: 'ana' }),
    ben: discord.user({ name: 'ben' }),
    host: discord.user({ name: 'host', permissions: ['ManageGuild'] }),
    posts,
    posted: (pattern) => discord.until(() => posts(pattern)[0]),
    /** Kills the bot, runs `meanwhile`, and starts another on the same database. */
    async restart(meanwhile?) {
      await bots.at(-1).stop();
      await meanwhile?.();
      await start();
    },
  };
}

/** The text of a command's answer. */
export async function say(person, command: string, options = {}) {
  return (await person.slash(command, options)).message.content;
}
