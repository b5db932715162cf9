import { describe, expect, it } from 'vitest';
import { openScene, say } from '../../support/bot.js';
import { startContest } from '../../support/contest.js';
import { SLOW } from '../../support/programs.js';

const TEN = { code: 'abae il' };
const UPLOADING = /\n-# The (picture|file) is still uploading…$/;
const MISSING = /\n-# The (picture|file) is missing: the upload failed or took too long\.$/;
/** Every reply's text goes ahead of its files. */
const TEXT_FIRST = { timing: { quickUploadMs: 0 } };

const writes = (discord) => discord.requests.filter(({ path }) => /callback|webhooks|messages/.test(path));
const whenComplete = (discord, message) => discord.until(() => message.files.length > 0 && message);
const whenStalled = (discord, count = 1) => discord.until(() => discord.uplink.stalled.length >= count);

it('a small picture goes with its text, in one request for each step of the debugger', async () => {
  const { discord, ana } = await openScene();
  const { message } = await ana.slash('debug', TEN);
  discord.requests.length = 0;
  const { deferred } = await ana.click(message, 'Step');
  await discord.until(() => writes(discord).length >= (deferred ? 2 : 1));
  expect([writes(discord).length, message.edits, message.files.length]).toEqual([deferred ? 2 : 1, 1, 1]);
});

describe('an upload that breaks', () => {
  it('is made again after the text and buttons', async () => {
    const { discord, ana } = await openScene();
    discord.uplink.fail('cut', 'cut', 'stall');
    const { message } = await ana.slash('debug', TEN);
    expect([message.content, message.buttons]).toEqual([
      expect.stringMatching(UPLOADING),
      expect.arrayContaining(['Step']),
    ]);
    await whenStalled(discord);
    discord.uplink.stalled.pop()();
    expect((await whenComplete(discord, message)).content).not.toMatch(UPLOADING);
    expect(message.buttons).toContain('Step');
  });

  it('for good leaves an answer, an update, a mention and a post saying what is missing', async () => {
    const { discord, ana, host, posted } = await startContest();
    const end = (await host.slash('contest end')).message;
    const debug = (await ana.slash('debug', TEN)).message;
    for (const send of [
      async () => (await ana.slash('dump', TEN)).message,
      async () => (await ana.click(debug, 'Step')).message,
      () => discord.replyTo(ana.say('```kreslo +A $A out```', { mention: true })),
      () => host.click(end, 'End the contest').then(() => posted(/Final result/)),
    ]) {
      // With the text, and twice after it.
      discord.uplink.fail('cut', 'cut', 'cut');
      const message = await send();
      await discord.until(() => MISSING.test(message.content));
      expect([message.files, message.buttons.length > 0]).toEqual([[], true]);
    }
  });
});

it('a stalled upload is given up, and one that got through unanswered is not sent twice', async () => {
  const { discord, ana, bot } = await openScene({ faults: true, timing: { quickUploadMs: 150, uploadTimeoutMs: 150 } });
  discord.uplink.fail('stall', 'stall');
  const { message } = await ana.slash('dump', TEN);
  await discord.until(() => MISSING.test(message.content));

  const mention = ana.say('```kreslo +A $A out```', { mention: true });
  discord.uplink.fail('unanswered', 'unanswered');
  const [reply, dump] = await Promise.all([discord.replyTo(mention), ana.slash('dump', TEN)]);
  await bot.stop();
  expect(new Set(discord.messages())).toEqual(new Set([message, mention, reply, dump.message]));
  expect(bot.stdout).not.toContain('Could not answer');
});

it('a late picture gives way to a newer state, and a late file is not lost to a change of page', async () => {
  const { discord, ana } = await openScene(TEXT_FIRST);
  discord.uplink.fail('stall');
  const { message } = await ana.slash('debug', TEN);
  await whenStalled(discord);
  await ana.click(message, 'Step');
  const { content, files } = await whenComplete(discord, message);
  // At this speed the loopback notices that the bot has hung up.
  discord.uplink.bitsPerSecond = 1e9;
  discord.uplink.stalled.pop()();
  await say(ana, 'run', TEN);
  expect(message).toMatchObject({ content, files });

  discord.uplink.fail('stall');
  const trace = (await ana.slash('trace', { ...SLOW, steps: 100 })).message;
  await whenStalled(discord);
  await ana.click(trace, 'Next');
  expect((await whenComplete(discord, trace)).content).toMatch(/^Steps 16/);
});

it('a bot that stops says in a follow-up that its file is missing', async () => {
  const { discord, ana, bot } = await openScene({ timing: { ...TEXT_FIRST.timing, deferAfterMs: 0 } });
  const run = await ana.slash('run', { code: 'ab il '.repeat(600), private: true });
  await discord.until(() => !run.message.content.includes('uploading'));
  discord.uplink.fail('stall');
  const { message } = await ana.click(run.message, 'Source');
  expect(message.ephemeral).toBe(true);
  await whenStalled(discord);
  await bot.stop();
  await discord.until(() => MISSING.test(message.content));
});
