import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { startDiscord } from '../loopback/index.js';

/** Starts the bot with a command, uses it, and stops it with a SIGTERM to that command alone. */
export async function checkBot(folder: string, [command, ...args]: string[], whileRunning = (_pid: number) => {}) {
  const discord = await startDiscord({ timeoutMs: 60_000 });
  const env = {
    PATH: process.env.PATH,
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    LOG_LEVEL: 'warn',
    npm_config_update_notifier: 'false',
  };
  const bot = spawn(command, args, { cwd: folder, env, stdio: 'inherit' });
  try {
    await discord.ready();
    whileRunning(bot.pid);
    const person = discord.user();
    const example = await person.slash('example', { name: 'hello.kreslo' });
    const { message } = await person.click(example.message, 'Run');
    assert.match(message.content, /^```\n42\n/);
    assert.equal((await person.click(message, 'Dump')).message.files.length, 1);
    assert.match((await person.slash('puzzle show', { puzzle: 'gcd' })).message.content, /divisor/);
    const verdict = await person.slash('puzzle submit', { puzzle: 'add', code: 'in in + out end' });
    assert.match(verdict.message.content, /Accepted/);
    const exited = once(bot, 'exit');
    bot.kill('SIGTERM');
    assert.deepEqual(await exited, [0, null]);
  } finally {
    bot.kill('SIGKILL');
    await discord.close();
  }
}
