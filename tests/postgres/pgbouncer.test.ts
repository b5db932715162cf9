import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { createServer } from 'node:net';
import { sql } from 'kysely';
import { expect, it, onTestFinished } from 'vitest';
import { createContest } from '../../src/contests/organise.js';
import { lockContest } from '../../src/store/contests.js';
import { examineDatabase, openDatabase } from '../../src/store/open.js';
import { forget, openDiscord, say, spawnBot } from '../support/bot.js';
import { runebox, scratchFolder } from '../support/cli.js';
import { newDatabaseUrl, openTestDatabase } from '../support/database.js';
import { restoreFixture } from '../support/fixtures.js';
import { GCD } from '../support/programs.js';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The address of a new database behind a PgBouncer in transaction mode. */
async function pooledUrl(settings = '') {
  const url = new URL(await newDatabaseUrl());
  const port = await freePort();
  const folder = scratchFolder({
    users: `"${url.username}" ""\n`,
    'pgbouncer.ini': `[databases]\n* = host=${url.hostname} port=${url.port}\n[pgbouncer]
listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =
auth_type = trust\nauth_file = users\npool_mode = transaction\n${settings}\n`,
  });
  // PgBouncer refuses to run as root.
  chmodSync(folder, 0o755);
  const user = process.getuid() === 0 ? ['-u', 'nobody'] : [];
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const child = spawn('pgbouncer', [...user, 'pgbouncer.ini'], { cwd: folder, env });
  onTestFinished(() => void child.kill('SIGKILL'));
  await new Promise((resolve, reject) => {
    let log = '';
    child.stderr.on('data', (text) => {
      log += text;
      if (log.includes('process up')) resolve(undefined);
    });
    child.on('error', () => reject(new Error('PgBouncer is not installed. On Debian: apt-get install pgbouncer')));
    child.on('close', () => reject(new Error(log)));
  });
  url.port = String(port);
  return url.href;
}

it('two processes set up a database through PgBouncer, and run contests on it', async () => {
  const discord = await openDiscord({ shards: 2 });
  const env = { DATABASE_URL: await pooledUrl(), RUNEBOX_SHARD_COUNT: '2' };
  const bots = ['0', '1'].map((shard) => spawnBot(discord, scratchFolder(), { ...env, RUNEBOX_SHARDS: shard }));
  await Promise.all(bots.map((bot) => bot.logged(/Ready/)));
  for (const guild of discord.guilds) {
    const host = discord.user({ guild, permissions: ['ManageGuild'] });
    await say(host, 'contest create', { name: 'Cup', team_size: 1 });
    await say(host, 'contest add', { puzzle: 'gcd' });
    await say(host, 'contest start', { duration: '1h' });
    expect(await say(host, 'puzzle submit', { puzzle: 'gcd', code: GCD })).toContain('Counts in Cup');
    expect(await forget(host)).toContain('1 submission');
  }
  expect(bots.flatMap((bot) => bot.logs()).filter(({ level }) => level >= 40)).toEqual([]);
});

it('migrations that race, or fail, leave no lock in a pooled session', async () => {
  // Each transaction then gets another session than the last.
  const url = await pooledUrl('server_round_robin = 1');
  const [db] = await Promise.all(Array.from({ length: 4 }, () => openTestDatabase(url)));
  expect(await examineDatabase(url)).toEqual([]);
  await sql`delete from kysely_migration`.execute(db);
  await expect(openDatabase(url)).rejects.toThrow('already exists');
  const locks = sql`select from pg_locks join pg_database on pg_database.oid = database
    where locktype = 'advisory' and datname = current_database()`;
  expect((await locks.execute(db)).rows).toEqual([]);
});

it('a client that falls silent in mid-transaction loses its lock, and no session keeps the setting', async () => {
  const db = await openTestDatabase(await pooledUrl());
  const { id } = await createContest(db, { guildId: 'g', channelId: 'c', name: 'Cup', teamSize: 2 }, 0);
  expect((await sql`show idle_in_transaction_session_timeout`.execute(db)).rows).toEqual([
    { idle_in_transaction_session_timeout: '0' },
  ]);
  let name: string;
  const silent = lockContest(db, id, async () => {
    name = await lockContest(db, id, async (_, contest) => contest.name);
  });
  await expect(silent).rejects.toThrow();
  expect(name).toBe('Cup');
});

it('runebox copy-database works through PgBouncer', async () => {
  const { stdout } = runebox(['copy-database', restoreFixture('006-classes').path, await pooledUrl()]);
  expect(stdout).toContain('Copied.');
});
