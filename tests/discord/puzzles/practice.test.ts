import { describe, expect, it } from 'vitest';
import { forget, openScene, say } from '../../support/bot.js';
import { GCD } from '../../support/programs.js';

describe('practice', () => {
  it('lists, shows and judges through the form, privately, with a Debug button on a failed example', async () => {
    const { ana } = await openScene();
    const list = (await ana.slash('puzzle list', { language: 'azimuth' })).message;
    await ana.click(list, 'Next');
    expect(list.content).toContain('Page 2 of');
    expect((await ana.click(list, 'Hailstones')).message.content).toContain('In Azimuth it');
    await ana.select(list, 'CPU');
    expect(list.content.match(/^`.*/gm)).toEqual(list.content.match(/^`.*CPU.*/gm));
    expect(list.content).toContain('Page 1 of');
    const shown = (await ana.slash('puzzle show', { puzzle: 'gcd' })).message;
    expect((await ana.select(shown, 'In Azimuth')).message.content).toContain(
      'In Azimuth it starts with A=84 B=36, halts with Z=12.',
    );

    const { message } = await ana.submit(await ana.click(shown, 'Submit'), { code: 'h il' });
    expect(message).toMatchObject({
      ephemeral: true,
      content: expect.stringContaining('input    84 36\nexpected 12\nactual   84'),
    });
    expect((await ana.click(message, 'Debug')).message).toMatchObject({
      ephemeral: true,
      files: [{ description: expect.stringContaining('Input left: 84 36') }],
    });
  });

  it('keeps boards per server and language, and counts a double click once', async () => {
    const { discord, ana, ben, db } = await openScene({ alone: true });
    const first = await ana.slash('puzzle submit', { puzzle: 'gcd', code: GCD });
    first.redeliver();
    expect(await say(ana, 'puzzle submit', { puzzle: 'gcd', code: GCD })).toContain('counts once');
    expect(await say(ben, 'puzzle submit', { puzzle: 'gcd', code: GCD.replace('I;', 'I; FS;') })).toContain(
      '#2 by size and #2 by steps, of 2 solvers',
    );
    expect(await say(ana, 'puzzle top', { puzzle: 'gcd' })).toContain(`__Azimuth__\nBy size: #1 ana 8 · #2 ben 9`);
    for (const place of [{ guild: discord.guilds[1] }, { dm: true }])
      expect(await say(ana.with(place), 'puzzle top', { puzzle: 'gcd' })).not.toContain('<@');

    expect(await forget(ana)).toContain('1 submission,');
    expect(await db.selectFrom('submissions').select('user_id').execute()).toEqual([{ user_id: ben.id }]);
  });
});
