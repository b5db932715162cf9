import { expect, it, vi } from 'vitest';
import { allServers, serversGoneSince } from '../../../src/store/servers.js';
import { openDiscord, say, startBotHere } from '../../support/bot.js';
import { openGame } from '../../support/challenge.js';
import { runebox } from '../../support/cli.js';
import { newDatabaseUrl } from '../../support/database.js';
import { allRows } from '../../support/traces.js';

const DAY = 86_400_000;
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

/** Leaves something of every kind in a server. */
async function fill({ discord, roundNumbered, posted }, guild, name) {
  const host = discord.user({ guild, name, permissions: ['ManageGuild'] });
  await say(host, 'puzzle submit', { puzzle: 'add', code: 'in in + out end' });
  await say(host, 'contest create', { name: `Cup of ${name}`, team_size: 1 });
  await say(host, 'contest add', { puzzle: 'add' });
  await say(host, 'contest start', { duration: '1h' });
  await say(host, 'puzzle submit', { puzzle: 'add', code: 'in in + out end' });
  await posted(new RegExp(`First to solve.*${name}`));
  await host.click(
    (await host.slash('challenge', { repeat: 'daily', at: '4:00 UTC', kind: 'write' })).message,
    'Start one now',
  );
  if (guild === 0) await (await roundNumbered(1)).solve(host);
  return host;
}

it('a server is erased the set number of days after it removed the bot, and no other is', async () => {
  const scene = await openGame({ env: { RUNEBOX_ERASE_AFTER_DAYS: '30' }, faults: true });
  const { db, discord } = scene;
  const [leaver, stayer] = [await fill(scene, 0, 'leaver'), await fill(scene, 1, 'stayer')];
  discord.removeBot();
  await eventually(async () => expect(await serversGoneSince(db, Date.now())).toEqual([leaver.guildId]));
  expect(await serversGoneSince(db, Date.now() - 30 * DAY)).toEqual([]);
  await db
    .updateTable('servers')
    .set({ removed_at: Date.now() - 30 * DAY })
    .where('removed_at', 'is not', null)
    .execute();
  await scene.bot.logged(/was erased/);
  const rows = await allRows(db);
  expect(rows).not.toMatch(new RegExp(`${leaver.guildId}|${leaver.channelId}|leaver`));
  expect(await say(stayer, 'standings')).toContain('Cup of stayer');
});

it('a removal is noticed also while the bot is away, but an outage or a return is none', async () => {
  const scene = await openGame({ alone: true });
  const { discord } = scene;
  const [away, broken, back] = [discord.addGuild(), discord.addGuild(), discord.addGuild()];
  const gone = () => serversGoneSince(scene.db, Date.now());
  discord.startOutage(broken);
  discord.removeBot(back);
  await eventually(async () => expect(await gone()).toEqual([back.id]));
  await scene.restart(() => {
    discord.removeBot(away);
    discord.bringBotBack(back);
  });
  await eventually(async () => expect(await gone()).toEqual([away.id]));
});

it("a process with one shard takes no other shard's server for gone", async () => {
  const discord = await openDiscord({ shards: 2 });
  const env = { DATABASE_URL: await newDatabaseUrl(), RUNEBOX_SHARD_COUNT: '2' };
  const all = await startBotHere(discord, env);
  await eventually(async () => expect(await allServers(all.db)).toHaveLength(2));
  await all.stop();
  discord.removeBot(discord.guilds[0]);
  const { db } = await startBotHere(discord, { ...env, RUNEBOX_SHARDS: '0' });
  await eventually(async () => expect(await serversGoneSince(db, Date.now())).toEqual([discord.guilds[0].id]));
});

it('a server that has the commands without the bot has not removed it', async () => {
  const { db, discord, ana } = await openGame({ alone: true });
  const [only, kept] = [discord.user({ commandsOnly: true }), ana.with({ commandsOnly: true, guild: 0 })];
  await say(only, 'run', { code: 'write 1' });
  discord.removeBot();
  await say(ana.with({ userInstalled: true, guild: 0 }), 'run', { code: 'write 1' });
  await eventually(async () => expect(await serversGoneSince(db, Date.now())).toEqual([ana.guildId]));
  await say(kept, 'run', { code: 'write 1' });
  await eventually(async () => expect(await serversGoneSince(db, Date.now())).toEqual([]));
  expect((await allServers(db)).map(({ guild_id }) => guild_id)).not.toContain(only.guildId);
});

it('by default nothing is erased, until the host does it from the command line', async () => {
  const scene = await openGame({ faults: true });
  const { guildId } = await fill(scene, 0, 'leaver');
  scene.discord.removeBot();
  await scene.bot.logged(/was removed/);
  await scene.db.updateTable('servers').set({ removed_at: 0 }).where('guild_id', '=', guildId).execute();
  await scene.restart();
  await scene.bot.stop();

  const erase = (...args) => runebox(['erase-server', ...args], { env: { DATABASE_URL: scene.database } });
  const line = `${guildId}: 1 contest, 1 challenge, 3 submissions; it removed the bot on 1970-01-01.\n`;
  expect(erase().stdout).toContain(line);
  expect(erase(guildId)).toMatchObject({ status: 2, stdout: line, stderr: expect.stringContaining('add --yes') });
  expect(erase('123', '--yes')).toMatchObject({ status: 2, stderr: expect.stringContaining('Nothing is stored') });
  expect(erase(guildId, '--yes')).toMatchObject({ status: 0, stdout: expect.stringContaining('Erased') });
  await scene.restart(async (db) => expect(await allRows(db)).not.toMatch(new RegExp(`${guildId}|leaver`)));
});
