import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { DEFAULT_TIMING } from '../../src/common/timing.js';
import { openDiscord, openScene, say, spawnBot } from '../support/bot.js';
import { roundOf } from '../support/challenge.js';
import { scratchFolder } from '../support/cli.js';
import { newDatabaseUrl, openTestDatabase } from '../support/database.js';
import { GCD } from '../support/programs.js';

it('two shards share one database, and one finishes the contests when the other is killed', async () => {
  const discord = await openDiscord({ shards: 2 });
  const env = { DATABASE_URL: await newDatabaseUrl(), RUNEBOX_SHARD_COUNT: '2' };
  const bots = ['0', '1'].map((shard) => spawnBot(discord, scratchFolder(), { ...env, RUNEBOX_SHARDS: shard }));
  await Promise.all(bots.map((bot) => bot.logged(/Ready/)));

  const posts = ({ channelId }) =>
    discord
      .messages(channelId)
      .filter(({ interaction }) => !interaction)
      .map(({ content }) => content);
  for (const [index, guild] of discord.guilds.entries()) {
    const host = discord.user({ guild, permissions: ['ManageGuild'] });
    await say(host, 'contest create', { name: `Cup ${index}` });
    await say(host, 'contest add', { puzzle: 'gcd' });
    await say(host, 'team create', { name: `Team ${index}` });
    await say(host, 'contest start', { duration: '12s' });
    expect(await say(host, 'puzzle submit', { puzzle: 'gcd', code: GCD })).toContain(`Counts in Cup ${index}`);
  }
  await discord.until(() => discord.guilds.every((guild) => posts(guild).length > 0));
  await bots[0].stop();

  await discord.until(() =>
    discord.guilds.every((guild) => posts(guild).some((content) => content.includes('Final result'))),
  );
  for (const [index, guild] of discord.guilds.entries()) {
    const patterns = [
      /has started/,
      /Standings/,
      /First to solve/,
      new RegExp(`Final result[^]*\\*\\*300\\*\\* Team ${index}`),
    ];
    expect(posts(guild)).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
  }
  // A post that is tried twice is dropped by its nonce, which would hide two processes doing the same work.
  const finals = discord.requests.filter(
    ({ method, body }) => method === 'POST' && body?.content?.includes('Final result'),
  );
  expect([finals.length, discord.refusals]).toEqual([2, []]);
});

/** A relay in front of the database that can be made to drop connections, or to swallow what it is sent. */
async function openRelay(url: URL) {
  const sockets = new Set();
  const relay = { mode: 'pass', url: '', cut: () => sockets.forEach((socket) => void socket.destroy()) };
  const server = createServer((client) => {
    if (relay.mode === 'refuse') return client.destroy();
    const database = connect(Number(url.port), url.hostname);
    client.on('data', (data) => relay.mode === 'pass' && database.write(data));
    database.pipe(client);
    for (const socket of [client, database]) sockets.add(socket.on('error', () => undefined));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    relay.cut();
    server.close();
  });
  relay.url = url.href.replace(url.port, String(server.address().port));
  return relay;
}

it('a database that is away leaves /run without buttons and takes no submission, until it is back', async () => {
  const relay = await openRelay(new URL(await newDatabaseUrl()));
  const { readWaitMs, saveWaitMs } = DEFAULT_TIMING;
  const { ana } = await openScene({ env: { DATABASE_URL: relay.url }, timing: { readWaitMs, saveWaitMs } });
  const submit = () => say(ana, 'puzzle submit', { puzzle: 'gcd', code: GCD });
  for (const mode of ['swallow', 'refuse']) {
    relay.mode = mode;
    expect((await ana.slash('run', { code: 'abae il' })).message).toMatchObject({
      content: expect.stringContaining('10'),
      buttons: [],
    });
    expect((await ana.autocomplete('puzzle show', { puzzle: 'g' }, 'puzzle')).choices).toEqual([]);
    relay.cut();
  }
  expect(await submit()).toContain('My database is not available');
  relay.mode = 'pass';
  expect(await submit()).toMatch(/Accepted[\s\S]*Practice/);
});

it('two shards run challenges side by side, and one finishes them when the other is killed', async () => {
  const discord = await openDiscord({ shards: 2 });
  const env = { DATABASE_URL: await newDatabaseUrl(), RUNEBOX_SHARD_COUNT: '2' };
  const db = await openTestDatabase(env.DATABASE_URL);
  const bots = ['0', '1'].map((shard) => spawnBot(discord, scratchFolder(), { ...env, RUNEBOX_SHARDS: shard }));
  await Promise.all(bots.map((bot) => bot.logged(/Ready/)));

  const posts = ({ channelId }) => discord.messages(channelId).filter(({ interaction }) => !interaction);
  for (const guild of discord.guilds) {
    const host = discord.user({ guild, name: 'host', permissions: ['ManageGuild'] });
    await host.click(
      (await host.slash('challenge', { repeat: 'daily', at: '4:00 UTC', kind: 'write' })).message,
      'Start one now',
    );
    const { board, solve } = await roundOf(db, await discord.until(() => posts(guild)[0]));
    await solve(discord.user({ guild }), 1);
    await solve(host);
    await discord.until(() => posts(guild).length === 2 && board.content.includes('2 solved'));
  }
  await bots[0].stop();
  await db.updateTable('contests').set({ ends_at: Date.now(), due_at: 0 }).execute();
  await db.updateTable('repeats').set({ next_at: Date.now() }).execute();

  await discord.until(() => discord.guilds.every((guild) => posts(guild).length >= 4));
  const patterns = [/Challenge 1:[\s\S]*Ended/, /new record/, /host wins/, /Challenge 2:/];
  for (const guild of discord.guilds)
    expect(posts(guild).map(({ content }) => content)).toEqual(patterns.map((one) => expect.stringMatching(one)));
  const sent = discord.requests.filter(({ method, path }) => method === 'POST' && path.endsWith('/messages'));
  expect([sent.length, discord.refusals]).toEqual([8, []]);
});
