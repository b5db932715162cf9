import { describe, expect, it } from 'vitest';
import { openScene } from '../../support/bot.js';
import { SLOW } from '../../support/programs.js';

const GCD = 'INIT; LABEL S; IF B = 0; FACE EAST  Z <- A  HALT; C <- A % B; A <- B; B <- C; GOTO S';
const ENDLESS = { ...SLOW, steps: 100_000_000 };

describe('/run', () => {
  it('answers in all four languages, output first, in one request', async () => {
    const { ana } = await openScene();
    for (const [options, content] of [
      [{ language: 'runes', code: 'abae il' }, '```\n10\n```\n-# Runes · halted · 2 steps'],
      [{ language: 'kreslo', code: 'in dup * out end', input: '12' }, '```\n144\n```\n-# Kreslo · halted · 5 steps'],
      [{ code: '```cpu\nKAH VA JA VA\n```' }, '```\nHI\n```\n-# CPU · halted · 5 steps'],
      [
        { code: GCD, input: '84 36' },
        '```\n12\n```\nRegisters: A = 12, B = 0, C = 0, Z = 12\n-# Azimuth (detected) · halted · 18 steps',
      ],
    ]) {
      expect(await ana.slash('run', options)).toMatchObject({
        deferred: false,
        message: { content, ephemeral: false },
      });
    }
  });

  it('works in a DM and where only the user has installed it', async () => {
    const { ana } = await openScene();
    for (const place of [{ dm: true }, { userInstalled: true }]) {
      expect((await ana.with(place).slash('run', { code: 'abae il' })).message.content).toContain('10');
    }
  });

  it('opens a form when there is no code, and keeps the other options', async () => {
    const { ana } = await openScene();
    const form = await ana.slash('run', { language: 'kreslo', input: '7', steps: 3, private: true });
    const { message } = await ana.submit(form, { code: 'in +\n. out\n. end' });
    expect(message.ephemeral).toBe(true);
    expect(message.content).toContain('```\n7\n```');
    expect(message.content).toContain(
      'Stopped at the step cap of 3. Raise it with the steps option, up to 100,000,000.',
    );
  });

  it('keeps the output before a runtime error, and points at the instruction', async () => {
    const { ana } = await openScene();
    const { message } = await ana.slash('run', { code: '5 out 1 0 / end' });
    expect(message.content.split('\n')).toEqual([
      ...['```', '5', '```'],
      '❌ Line 1, column 11: Division by zero.',
      ...['```', '5 out 1 0 / end', '          ^', '```'],
      '💡 Test the divisor before dividing.',
      '-# Kreslo (detected) · runtime error · on step 5',
    ]);
  });

  it('cuts a long output with a count, and attaches it whole', async () => {
    const { ana } = await openScene();
    const { message } = await ana.slash('run', { code: '+A $A out', language: 'kreslo' });
    const shown = message.content.split('\n')[1].split(' ').length - 1;
    expect(message.content).toContain(`${(10_000 - shown).toLocaleString('en')} more values`);
    expect(message.content).toContain('Stopped at the output cap of 10,000 values.');
    expect(String(message.files[0].data)).toBe(Array.from({ length: 10_000 }, (_, index) => `${index + 1}\n`).join(''));
  });

  it('defers a slow run, answers others meanwhile, and says which limit ended it', async () => {
    const { ana, ben } = await openScene({ env: { RUNEBOX_JOB_MS: '4000' } });
    const slow = ana.slash('run', ENDLESS);
    expect((await Promise.race([slow, ben.slash('run', { code: 'abae il' })])).message.content).toContain('10');
    expect(await slow).toMatchObject({
      deferred: true,
      message: { content: expect.stringContaining('time limit of 4 s') },
    });
    expect((await ana.slash('run', { code: 'abae il' })).message.content).toContain('10');
  });

  it('refuses privately when the queue is full', async () => {
    const { discord, ana, ben } = await openScene({ env: { RUNEBOX_QUEUE_SIZE: '0', RUNEBOX_JOB_MS: '1500' } });
    const slow = [ana, ben].map((person) => person.slash('run', ENDLESS));
    const { message } = await discord.user().slash('run', { code: 'abae il' });
    expect(message).toMatchObject({
      ephemeral: true,
      content: expect.stringContaining('Too many programs are waiting'),
    });
    await Promise.all(slow);
  });

  it("refuses privately past a user's allowance, and says when to retry", async () => {
    const { ana, ben } = await openScene({ env: { RUNEBOX_USER_BURST: '2' } });
    const answers = await Promise.all([ana, ana, ana, ben].map((person) => person.slash('run', { code: 'abae il' })));
    expect(answers.map(({ message }) => message.ephemeral)).toEqual([false, false, true, false]);
    expect(answers[2].message.content).toContain('Try again in 1 second.');
  });

  it('logs a failed request without its token or the program, and lives on', async () => {
    const { discord, ana, bot } = await openScene({ faults: true, ownProcess: true });
    discord.failNext({ path: /callback/, status: 404, code: 10062 });
    ana.slash('run', { code: 'ibcbcbcx' }).catch(() => undefined);
    await bot.logged(/Could not answer/);
    const token = discord.requests
      .findLast(({ path }) => path.includes('callback'))
      .path.split('/')
      .at(-2);
    for (const secret of [token, discord.token, 'ibcbcbc']) expect(bot.stdout).not.toContain(secret);
    expect((await ana.slash('run', { code: 'abae il' })).message.content).toContain('10');
  });
});
