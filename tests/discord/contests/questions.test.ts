import { expect, it } from 'vitest';
import { plainWithPicks, selfContained } from '../../../src/discord/messages/people-text.js';
import { openScene, say } from '../../support/bot.js';
import { fill } from '../../support/forms.js';

const ID = '123456789012345678';
const PICKS = `<#${ID}> <@${ID}> <@&${ID}> <:a_b_c:${ID}> <a:wave:${ID}> <t:1805112000:R> </team ask:${ID}> <id:guide>`;
const WRITTEN = `**Read** https://example.com/a_b_c, @everyone 👩‍💻\n- ${PICKS}\n1. [rules](https://example.com/x_y)`;

async function withQuestion(text = 'Zero?', name = 'Cup', options = undefined) {
  const scene = await openScene(options);
  await say(scene.host, 'contest create', { name });
  await say(scene.ana, 'team ask', { text });
  const second = scene.discord.user({ permissions: ['ManageGuild'] });
  const list = async (person) => (await person.slash('team questions')).message;
  const openForm = async (person) => {
    const message = await list(person);
    return person.click(message, message.buttons[0]);
  };
  return Object.assign(scene, { second, list, openForm });
}

const send = async (person, form, answer, to = 'team') => (await person.submit(form, { answer, to })).message;

it("an organiser's text shows as written, and a player's is text but for what they picked", async () => {
  const { host, ben, posted, list, openForm } = await withQuestion(`In <#${ID}>, is **0** ||ok||?`);
  const question = `> In <#${ID}>, is \\*\\*0\\*\\* \\|\\|ok\\|\\|?`;
  expect((await list(host)).buttons).toEqual(['Answer: In #channel, is **0** ||ok||?']);
  await say(host, 'contest announce', { text: WRITTEN });
  await send(host, await openForm(host), WRITTEN, 'all');
  expect((await posted(/📣/)).content).toBe(`📣 **Cup**\n>>> ${WRITTEN}`);
  expect((await posted(/for everybody/)).content).toContain(`\n${question}\nThe answer:\n>>> ${WRITTEN}`);
  const { content } = await list(ben);
  expect(content.split(`\n> ${WRITTEN.replaceAll('\n', '\n> ')}`)).toHaveLength(3);
  expect(content).toContain(question);
});

it.each([
  ['```\ncode', '```\ncode\n```'],
  ['a || b', 'a \\|\\| b'],
  ['**a** 2**8 `', '**a** 2\\*\\*8 \\`'],
  ['||a|| `b || c` https://example.com/a__b \\`', '||a|| `b || c` https://example.com/a__b \\`'],
  ['a\u2028b', 'a\nb'],
])('%j leaves nothing open', (text, expected) => {
  expect(selfContained(text)).toBe(expected);
});

it('a player can dress nothing up as a pick', () => {
  expect(plainWithPicks(PICKS)).toBe(PICKS);
  expect(plainWithPicks('\\<#1> </*a*:1> <https://a.b>')).toBe('\\\\<#1> \\</\\*a\\*\\:1\\> \\<https\\://a.b\\>');
});

it('the longest texts are posted and listed whole', async () => {
  const { discord, host, ben, posted, openForm } = await withQuestion(`${'*\n'.repeat(199)}**`, '*'.repeat(60));
  const [announcement, answer] = ['🐴'.repeat(900), '🦊'.repeat(400)];
  await send(host, await openForm(host), answer, 'all');
  await say(host, 'contest announce', { text: announcement });
  expect((await posted(/📣/)).content).toContain(announcement);
  expect((await posted(/for everybody/)).content).toContain(answer);
  const { message, followUps } = await ben.slash('team questions');
  await discord.until(() => followUps.at(-1)?.buttons.includes('Ask'));
  const shown = [message, ...followUps].flatMap(({ content }) => content.split('\n'));
  expect(shown).toEqual(expect.arrayContaining([`> ${announcement}`, `> ${answer}`]));
});

it('a second answer is held back until its writer decides, also over a restart', async () => {
  const { host, second, ana, ben, list, openForm, restart } = await withQuestion('Zero?', 'Cup', { alone: true });
  const form = await openForm(second);
  await send(host, await openForm(host), 'Yes.', 'all');
  const asked = await send(second, form, 'No.');
  expect(asked.content).toMatch(/answered meanwhile.*for everybody:\n> Yes\..*team only:\n> No\..*withdraw/s);
  expect((await list(ben)).content).toContain('Yes.');

  await restart();
  // Changing an answer that one has seen is one step, and Replace agrees only to what it showed.
  await send(host, await openForm(host), 'Yes, always.', 'all');
  await second.click(asked, 'Replace it');
  expect(asked.content).toMatch(/answered meanwhile.*Yes, always\..*No\./s);
  await second.click(asked, 'Replace it');
  expect((await list(ana)).content).toContain('Answered:\n> No.');
  expect((await list(ben)).content).toContain('None yet');
});

it('a held answer can be edited or dropped, and a form from an older release still answers', async () => {
  const { host, second, ben, list, openForm } = await withQuestion();
  const [old, form] = [await openForm(host), await openForm(second)];
  old.modal.custom_id = old.modal.custom_id.split(':').slice(0, 3).join(':');
  await send(host, old, 'Yes.', 'all');
  expect((await send(second, form, 'Yes.', 'all')).content).not.toContain('meanwhile');

  await fill(second, await send(second, form, 'No.', 'all'), 'Edit mine', {});
  expect((await list(ben)).content).toContain('everybody:\n> No.');

  const asked = await send(host, old, 'Maybe.');
  await host.click(asked, 'Keep it');
  expect([asked.buttons, asked.content]).toEqual([['Change: Zero?'], expect.stringContaining('everybody:\n> No.')]);
});
