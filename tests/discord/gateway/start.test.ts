import { describe, expect, it } from 'vitest';
import { openDiscord, openScene, spawnBot } from '../../support/bot.js';
import { scratchFolder } from '../../support/cli.js';

describe('starting', () => {
  it('registers its commands for servers, users and DMs, and logs its invite link', async () => {
    const { discord, bot } = await openScene();
    const run = discord.commands.find(({ name }) => name === 'run');
    expect(run.options.map(({ name }) => name)).toEqual(['code', 'language', 'input', 'file', 'steps', 'private']);
    expect(run).toMatchObject({ integration_types: [0, 1], contexts: [0, 1, 2] });
    expect(bot.logs().find(({ invite }) => invite).invite).toMatch(/oauth2\/authorize\?client_id=\d+&scope=bot/);
  });

  it('falls back to servers only when the application has no user install', async () => {
    const discord = await openDiscord();
    discord.failNext({ method: 'PUT', path: /commands/, status: 400, code: 50035 });
    await spawnBot(discord, scratchFolder()).logged(/Ready/);
    expect(discord.commands[0].integration_types).toEqual([0]);
  });

  it('says in one line that the token was rejected', async () => {
    const bot = spawnBot(await openDiscord(), scratchFolder(), { DISCORD_TOKEN: 'not-the-token' });
    expect(await bot.exited).toBe(1);
    expect(bot.stderr).toMatch(/^Discord rejected the token\..*\n$/);
    expect(bot.stdout + bot.stderr).not.toContain('not-the-token');
  });
});
