import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { type Discord, startDiscord } from '../loopback/index.js';
import { MAIN, scratchFolder } from './cli.js';

/** Starts `runebox serve` as its own process, pointed at a loopback server. It is killed when the test ends. */
export function spawnBot(discord: Discord, folder: string, env = {}, wrapper = []) {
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
  onTestFinished(() => bot.stop());
  return bot;
}

export async function openDiscord(options = {}) {
  const discord = await startDiscord({ timeoutMs: 40_000, ...options });
  onTestFinished(() => discord.close());
  return discord;
}

/**
 * A loopback server with the real bot on it, and two people. The test fails if the server refused anything or the bot
 * logged an error, unless it has `faults`.
 */
export async function openScene({ env = {}, faults = false, wrapper = [] } = {}) {
  const discord = await openDiscord();
  const folder = scratchFolder();
  const start = async () => {
    const bot = spawnBot(discord, folder, { RUNEBOX_USER_BURST: '1000', ...env }, wrapper);
    await bot.logged(/Ready/);
    onTestFinished(() => {
      if (!faults) expect([...discord.refusals, ...bot.logs().filter(({ level }) => level >= 50)]).toEqual([]);
    });
    return bot;
  };
  const scene = {
    discord,
    database: join(folder, 'data', 'runebox.db'),
    bot: await start(),
    ana: discord.user({ name: 'ana' }),
    ben: discord.user({ name: 'ben' }),
    /** Kills the bot, runs `meanwhile`, and starts another on the same database. */
    async restart(meanwhile?) {
      await scene.bot.stop();
      await meanwhile?.();
      scene.bot = await start();
    },
  };
  return scene;
}

/** The text of a command's answer. */
export async function say(person, command: string, options = {}) {
  return (await person.slash(command, options)).message.content;
}
