import { describe, expect, it } from 'vitest';
import { openScene, say } from '../../support/bot.js';
import { GCD, SLOW } from '../../support/programs.js';

const TEN = { code: 'abae il' };

describe('the gateway', () => {
  it('is resumed after a drop or a request to reconnect, and identified anew after an invalid session', async () => {
    const { discord, ana } = await openScene({ alone: true });
    const { gateway } = discord;
    gateway.drop();
    const missed = ana.say('abae il', { mention: true });
    expect((await discord.replyTo(missed)).content).toContain('10');
    gateway.requestReconnect();
    await discord.until(() => gateway.resumes === 2);
    expect(await say(ana, 'run', TEN)).toContain('10');
    gateway.invalidateSession();
    await discord.until(() => gateway.identifies === 2);
    await discord.ready();
    expect(await say(ana, 'run', TEN)).toContain('10');
  });

  it.each([
    [4004, /^Discord rejected the token\..*4004\)\n$/],
    [4014, /^Discord does not allow.*4014\)\n$/],
  ])('closing with %i ends the process with one line', async (code, line) => {
    const { discord, bot } = await openScene({ faults: true, ownProcess: true });
    discord.gateway.drop(code);
    expect([await bot.exited, bot.stderr]).toEqual([1, expect.stringMatching(line)]);
  });
});

describe('REST', () => {
  it.each([429, 500, 502])('answering %i is retried, and the reply comes once', async (status) => {
    const { discord, ana } = await openScene();
    discord.failNext({ path: /callback/, status, retryAfter: 0.1 });
    expect(await say(ana, 'run', TEN)).toContain('10');
    discord.failNext({ method: 'POST', path: /channels/, status, retryAfter: 0.1, times: 2 });
    await discord.replyTo(ana.say('abae il', { mention: true }));
    expect(discord.messages()).toHaveLength(3);
    expect(discord.requests.filter((request) => request.status === status)).toHaveLength(3);
  });

  it.each([
    ['an expired token', 401, 50027, /Could not answer/],
    ['an unknown message', 404, 10008, undefined],
  ])('answering a late edit with %s costs only that reply', async (_, status, code, logged) => {
    const { discord, ana, bot } = await openScene({ faults: Boolean(logged), timing: { deferAfterMs: 0 } });
    discord.failNext({ method: 'PATCH', path: /webhooks/, status, code });
    ana.slash('run', { ...SLOW, steps: 2_000_000 }).catch(() => undefined);
    await discord.until(() => discord.requests.some((request) => request.status === status));
    if (logged) await bot.logged(logged);
    expect((await discord.replyTo(ana.say('abae il', { mention: true }))).content).toContain('10');
    expect(discord.requests.filter(({ method }) => method === 'PATCH')).toHaveLength(1);
  });

  it('without Attach Files gets text that says why, whether that is known in advance or not', async () => {
    const { discord, ana } = await openScene();
    const limited = ana.with({ appPermissions: ['ViewChannel', 'SendMessages', 'ReadMessageHistory'] });
    const textOnly = {
      files: [],
      content: expect.stringContaining('Text only: I need the Attach Files permission here.'),
    };
    expect((await limited.slash('dump', TEN)).message).toMatchObject({ ...textOnly, embeds: [] });
    expect(await discord.replyTo(limited.say('```kreslo +A $A out```', { mention: true }))).toMatchObject(textOnly);
    discord.failNext({ path: /callback/, status: 403, code: 50013 });
    expect((await ana.slash('dump', TEN)).message).toMatchObject(textOnly);
  });

  it("refusing a contest's channel, or edits of its board, loses no announcement", async () => {
    const { discord, bot } = await openScene({ alone: true });
    const host = discord.user({ permissions: ['ManageGuild'] });
    const posted = (text) => discord.until(() => discord.messages().find(({ content }) => content.includes(text)));
    discord.failNext({ method: 'POST', path: /channels/, status: 403, code: 50013 });
    await say(host, 'contest create', { name: 'Cup' });
    // A pasted command carries the suggestion's name, not its value.
    const [{ name: puzzle }] = (await host.autocomplete('contest add', { puzzle: 'gcd' }, 'puzzle')).choices;
    await say(host, 'contest add', { puzzle });
    await say(host, 'contest start', { duration: '1h' });
    await bot.logged(/channel could not be updated/);
    await say(host, 'team create', { name: 'Red' });
    await posted('has started');
    await posted('Standings');

    discord.failNext({ method: 'PATCH', path: /channels/, status: 403, code: 50013, times: 9 });
    await say(host, 'puzzle submit', { puzzle, code: GCD });
    expect((await posted('First to solve')).content).toContain('Red');
    expect(discord.requests).toContainEqual(expect.objectContaining({ method: 'PATCH', status: 403 }));
  });
});

it('a large file is uploaded only after the interaction has been acknowledged', async () => {
  const { ana } = await openScene();
  const { deferred, message } = await ana.slash('run', {
    language: 'kreslo',
    code: 'in → 1 + dup out ↓; . ↑ . . . . ←',
    input: SLOW.input,
  });
  expect([deferred, message.files[0].data.length]).toEqual([true, 10_000 * 152]);
});

it.each([
  ['stalls', { fault: 'stall' }, 'it took too long'],
  ['is cut short', { fault: 'cut' }, 'the connection broke'],
  ['is shorter than declared', { declaredSize: 9999 }, 'it was cut short'],
  ['redirects', { fault: 'redirect' }, 'Discord answered 30'],
  ['is far larger than declared', { declaredSize: 10 }, 'over the limit', 300_000],
])('a download that %s is refused privately, never run in part', async (_, fault, message, repeats = 50) => {
  // A stall outlasts the deferral, as it does with the real waits.
  const impatient = { timing: { deferAfterMs: 50, downloadTimeoutMs: 300 } };
  const { discord, ana } = await openScene(fault.fault === 'stall' ? impatient : undefined);
  await ana.slash('run', { file: discord.file('a.runes', 'il '.repeat(repeats), fault) });
  await discord.until(() => discord.messages().length === 1 && discord.messages()[0].ephemeral);
  expect(discord.messages()[0].content).toContain(message);
});
