import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from '../dist/store/open.js';
import { startDiscord } from '../tests/loopback/index.js';

export const MAIN = join(import.meta.dirname, '../dist/bin/runebox.js');

/**
 * Runs `action` with the real bot, in its own process, on the loopback server. Only the allowance is raised.
 *
 * @param options `prepare` fills the database before the bot starts
 */
export async function withBot(action, { keepHistory = false, prepare = undefined } = {}) {
  const discord = await startDiscord({ keepHistory, timeoutMs: 180_000 });
  const folder = mkdtempSync(join(tmpdir(), 'runebox-bench-'));
  const env = {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    LOG_LEVEL: 'warn',
    RUNEBOX_USER_BURST: '1000000',
  };
  const database = join(folder, 'data/runebox.db');
  if (prepare) {
    const db = await openDatabase(database);
    await prepare(db, discord);
    await db.destroy();
  }
  const child = spawn(process.execPath, [MAIN, 'serve'], { cwd: folder, env, stdio: 'inherit' });
  try {
    await discord.ready();
    await action({ discord, pid: child.pid, database });
    if (discord.refusals.length > 0) throw new Error(`Refused: ${JSON.stringify(discord.refusals[0])}`);
  } finally {
    child.kill();
    await once(child, 'close');
    await discord.close();
    rmSync(folder, { recursive: true });
  }
}

/** Guards against timing an error message. */
export function expectReply(exchange, pattern: RegExp) {
  if (!pattern.test(exchange.message.content)) throw new Error(`Unexpected reply: ${exchange.message.content}`);
  return exchange;
}
