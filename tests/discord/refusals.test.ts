import { describe, expect, it } from 'vitest';
import { openScene } from '../support/bot.js';

const RUDE = { code: 'write 666' };
const BLOCKED = { ephemeral: true, content: expect.stringMatching(/^This server's AutoMod blocked my answer[^.]*\.$/) };

describe.each([
  ['at once', undefined],
  ['after a deferral', { timing: { deferAfterMs: 0 } }],
])('an answer that AutoMod refuses %s', (_, options) => {
  it.each([
    ['in public', 'run', RUDE],
    ['in private', 'run', { ...RUDE, private: true }],
    ['with a picture', 'dump', RUDE],
  ])('%s leaves one private sentence, and nothing else', async (_, command, values) => {
    const { discord, ana } = await openScene(options);
    discord.guilds[0].blockedWords = /666/;
    await ana.slash(command, values);
    await discord.until(() => discord.messages().length === 1 && /AutoMod/.test(discord.messages()[0].content));
    expect(discord.messages()).toMatchObject([BLOCKED]);
  });

  it('leaves the message that it was to change as it is', async () => {
    const { discord, ana } = await openScene(options);
    const { message } = await ana.slash('run', { code: 'write 1' });
    const before = message.content;
    discord.guilds[0].blockedWords = /Runes/;
    const answer = await ana.click(message, 'Debug');
    expect([answer.message, message.content]).toMatchObject([BLOCKED, before]);
  });
});

it('a mention whose answer AutoMod refuses is told so', async () => {
  const { discord, ana } = await openScene();
  discord.guilds[0].blockedWords = /```/;
  expect((await discord.replyTo(ana.say(RUDE.code, { mention: true }))).content).toEqual(BLOCKED.content);
});

it.each([
  [{ status: 400, code: 50035 }, 'Discord refused my form with error 50035, so I cannot show it.'],
  [{ status: 503, times: 4 }, 'Discord failed to take my form, so please try again in a moment.'],
])('a form that meets %o is answered with a sentence, and logged', async (fault, content) => {
  const { discord, ana, bot } = await openScene({ faults: true });
  discord.failNext({ path: /callback/, ...fault });
  expect((await ana.slash('run')).message).toMatchObject({ ephemeral: true, content });
  expect(bot.logs()).toContainEqual(expect.objectContaining({ level: 50, msg: 'Discord refused an answer' }));
});
