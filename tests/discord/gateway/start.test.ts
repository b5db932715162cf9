import { describe, expect, it } from 'vitest';
import { openDiscord, openScene, spawnBot, startBotHere } from '../../support/bot.js';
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
    expect(discord.commands[0].integration_types).toEqual([0]);
  });

  it("keeps an Activity's entry point, and stops without a word of reconnecting", async () => {
    const discord = await openDiscord();
    const launch = { id: '1', type: 4, name: 'launch', description: 'Launch an activity', handler: 2 };
    discord.commands.push(launch);
    const bot = spawnBot(discord, scratchFolder());
    await bot.logged(/Ready/);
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
