import { expect, it } from 'vitest';
import { openScene, say } from '../../support/bot.js';

const CODE = '```runes\nabae il\n```';

/** Homework in the first channel, and a newer contest elsewhere. Ana has joined neither. */
async function twoClasses() {
  const scene = await openScene();
  for (const [host, name, puzzle] of [
    [scene.host, 'Homework', 'add'],
    [scene.host.with({ channel: 'other' }), 'Other', 'gcd'],
  ]) {
    await say(host, 'contest create', { name, team_size: 1 });
    await say(host, 'contest add', { puzzle });
    await say(host, 'contest start', { duration: '1h' });
  }
  return scene;
}

it('a private thread that the bot is not in belongs to its channel, for every kind of interaction', async () => {
  const { ana, host } = await twoClasses();
  // A new thread each time, so that nothing is known from the interaction before.
  const inThread = (person) => person.with({ thread: { private: true } });
  expect(await say(inThread(ana), 'team questions')).toContain('**Homework: questions');
  expect((await inThread(ana).slash('run', { code: CODE })).message.ephemeral).toBe(true);
  const { choices } = await inThread(host).autocomplete('contest drop', { puzzle: '' }, 'puzzle');
  expect(choices.map(({ value }) => value)).toEqual(['add']);
  expect((await ana.messageCommand('Run code', inThread(ana).say(CODE))).message.ephemeral).toBe(true);

  const shown = (await inThread(ana).slash('run', { code: CODE, private: false })).message;
  const edited = await ana.submit(await ana.click(shown, 'Edit'));
  expect([shown.ephemeral, edited.message.ephemeral]).toEqual([false, true]);

  const elsewhere = ana.with({ channel: 'chat', thread: { private: true } });
  expect((await elsewhere.slash('run', { code: CODE })).message.ephemeral).toBe(false);
});

it('a mention in any thread of the channel is warned of rivals, and Discord is asked about a thread once', async () => {
  const { discord, ana } = await twoClasses();
  const answer = async (person) => (await discord.replyTo(person.say(CODE, { mention: true }))).content;
  const asked = ({ channelId }) => discord.requests.filter(({ path }) => path === `/channels/${channelId}`).length;
  const [open, closed, unheard] = [{}, { private: true }, { unheard: true }].map((thread) => ana.with({ thread }));
  for (const person of [open, closed, unheard, unheard]) expect(await answer(person)).toContain('Other teams can read');
  expect([asked(open), asked(unheard)]).toEqual([0, 1]);
  expect(await answer(ana.with({ channel: 'chat', thread: { unheard: true } }))).not.toContain('Other teams');
});

it("a thread's own contest comes before a newer one in its channel", async () => {
  const { host } = await openScene();
  const inThread = host.with({ thread: {} });
  await say(inThread, 'contest create', { name: 'Inner' });
  await say(host, 'contest create', { name: 'Outer' });
  expect(await say(inThread, 'team questions')).toContain('**Inner');
});
