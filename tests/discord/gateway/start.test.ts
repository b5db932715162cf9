import { REST } from 'discord.js';
import { describe, expect, it } from 'vitest';
import { FEATURES } from '../../../src/discord/features.js';
import { registerCommands } from '../../../src/discord/gateway/registration.js';
import { parseSettings } from '../../../src/settings.js';
import { openDiscord, openScene, say, spawnBot, startBotHere } from '../../support/bot.js';
import { scratchFolder } from '../../support/cli.js';

describe('starting', () => {
  it('registers its commands for servers, users and DMs, and logs its invite link', async () => {
    const { discord, bot } = await openScene();
    const run = discord.commands.find(({ name }) => name === 'run');
    expect(run.options.map(({ name }) => name)).toEqual(['code', 'language', 'input', 'file', 'steps', 'private']);
    expect(run).toMatchObject({ integration_types: [0, 1], contexts: [0, 1, 2] });
    expect(bot.logs().find(({ invite }) => invite).invite).toMatch(
      /^https:\/\/discord\.com\/oauth2\/authorize\?client_id=\d+&scope=bot/,
    );
  });

  it('falls back to servers only when the application has no user install', async () => {
    const discord = await openDiscord();
    discord.failNext({ method: 'PUT', path: /commands/, status: 400, code: 50035 });
    await startBotHere(discord);
    await discord.ready();
    expect(discord.commands[0].integration_types).toEqual([0]);
  });

  it('registers its commands again only if they have changed', async () => {
    const discord = await openDiscord();
    const puts = () => discord.requests.filter(({ method }) => method === 'PUT').length;
    const register = async (env = {}) => {
      const rest = new REST({ api: discord.apiUrl }).setToken(discord.token);
      await registerCommands({ rest, application: { id: discord.botId } }, { settings: parseSettings(env) }, FEATURES);
      return puts();
    };
    expect([await register(), await register(), await register({ RUNEBOX_MAX_STEPS: '5000' })]).toEqual([1, 1, 2]);
    discord.commands[0].options[0].description = 'From an older release';
    expect(await register({ RUNEBOX_MAX_STEPS: '5000' })).toBe(3);
  });

  it('posts and judges while registering is held up, and registers after failures', async () => {
    const { discord, host, ana, posted, restart } = await openScene({ faults: true });
    await say(host, 'contest create', { name: 'Cup' });
    await say(host, 'contest add', { puzzle: 'add' });
    await say(host, 'contest start', { duration: '1h' });
    discord.failNext({ path: /commands/, status: 429, retryAfter: 600 });
    await restart((db) => db.updateTable('contests').set({ ends_at: Date.now(), due_at: 0 }).execute());
    await posted(/Final result/);

    discord.commands.pop();
    const { length } = discord.commands;
    discord.failNext({ path: /commands/, status: 503, times: 8 });
    await restart();
    expect(await say(ana, 'run', { code: 'write 7' })).toContain('7');
    await discord.until(() => discord.commands.length === length + 1);
  });

  it("keeps an Activity's entry point, and stops without a word of reconnecting", async () => {
    const discord = await openDiscord();
    const launch = { id: '1', type: 4, name: 'launch', description: 'Launch an activity', handler: 2 };
    discord.commands.push(launch);
    const bot = spawnBot(discord, scratchFolder());
    await bot.logged(/Ready/);
    await discord.until(() => discord.commands.length > 1);
    expect(discord.commands).toEqual(
      expect.arrayContaining([launch, { name: 'run' }].map((one) => expect.objectContaining(one))),
    );
    expect([await bot.stop('SIGTERM'), bot.stdout.includes('Reconnecting'), discord.refusals]).toEqual([0, false, []]);
  });

  it('says in one line that the token was rejected', async () => {
    const bot = spawnBot(await openDiscord(), scratchFolder(), { DISCORD_TOKEN: 'not-the-token' });
    expect(await bot.exited).toBe(1);
    expect(bot.stderr).toMatch(/^Discord rejected the token\..*\n$/);
    expect(bot.stdout + bot.stderr).not.toContain('not-the-token');
  });
});
