import { expect, it } from 'vitest';
import { LANGUAGE_IDS } from '../../../src/machines/contract.js';
import { courseFor } from '../../../src/package/course.js';
import { forget, openScene, say } from '../../support/bot.js';
import { startContest } from '../../support/contest.js';
import { fill, formOf, stateIn } from '../../support/forms.js';

it('a newcomer has a first success in four interactions, in one private message', async () => {
  const { discord, ana } = await openScene();
  const welcome = await discord.replyTo(ana.say('how do i play?', { mention: true }));
  const lesson = (await ana.click(welcome, 'Start')).message;
  const form = await ana.click(lesson, 'Edit');
  expect(formOf(form)).toMatchObject({ code: 'write 7', text: expect.stringContaining('print 42') });
  expect((await ana.submit(form, { code: 'write 42' })).message).toBe(lesson);
  expect(lesson).toMatchObject({ ephemeral: true, content: expect.stringMatching(/^✅.*\n\n\*\*Runes 2 of/) });
});

it('Start is wherever a lost person ends up', async () => {
  const { discord, ana, posted } = await startContest();
  const inDm = ana.with({ dm: true });
  for (const [person, message] of [
    [ana, (await ana.slash('help')).message],
    [inDm, await discord.replyTo(inDm.say('hello?'))],
    [ana, await posted(/has started/)],
  ])
    expect((await person.click(message, 'Start')).message).toMatchObject({
      ephemeral: true,
      content: expect.stringContaining('Runes 1 of'),
    });
});

it.each(LANGUAGE_IDS)('the %s course leads through hints and solutions to a puzzle', async (language) => {
  const { ana } = await openScene();
  const { message } = await ana.slash('learn', { language });
  for (const { title, hints, solution } of courseFor(language)) {
    for (const _ of hints) await ana.click(message, 'Hint');
    await ana.click(message, 'Solution');
    // Nothing has been cut to fit.
    expect(message.content).toMatch(/Your code:\n```[^`]*```$/);
    for (const part of [title, ...hints, solution]) expect(message.content).toContain(part);
    await fill(ana, message, 'Edit', { code: solution });
  }
  expect(message.content).toContain('You have finished');
  expect((await ana.click(message, message.buttons[0])).message.buttons).toEqual([
    'Try',
    'Submit',
    'Hint',
    'Cheat sheet',
  ]);
});

it('a failed task shows its board, and the debugger and one changed square lead on, all in place', async () => {
  const { ana } = await openScene();
  const { message } = await ana.slash('learn', { language: 'kreslo' });
  await ana.select(message, 'kreslo.arrows');
  expect(message.content).toContain('Tap **Change a square**.');
  await ana.click(message, 'Step through the example');
  await ana.click(message, 'Step');
  expect(stateIn(message)).toContain('Last: 5 at r1c1');
  await ana.click(message, 'Back to the lesson');
  await fill(ana, message, 'Change a square', { changes: 'r2c3 <' });
  expect(message).toMatchObject({ content: expect.stringMatching(/actual {3}0[\s\S]*are no arrows/), files: [{}] });
  await ana.click(message, 'Debug');
  expect(formOf(await ana.click(message, 'Edit')).code).toBe('in  dup v\nend out <');
  await ana.click(message, 'Back to the lesson');
  await fill(ana, message, 'Change a square', { changes: 'r2c3 <-' });
  expect(message).toMatchObject({ content: expect.stringContaining('Kreslo 6 of'), files: [] });
});

it('progress and drafts outlast a restart, and not /forget', async () => {
  const { ana, restart } = await openScene();
  const { message } = await ana.slash('learn', { language: 'cpu' });
  await fill(ana, message, 'Edit', { code: 'KAX VA' });
  await fill(ana, message, 'Edit', { code: 'VB VB' });
  await restart();
  expect(await say(ana.with({ dm: true }), 'learn')).toMatch(/^\*\*CPU 2 of[\s\S]*VB VB/);
  await forget(ana);
  expect(await say(ana, 'learn', { language: 'cpu' })).toContain('CPU 1 of');
  await ana.click(message, 'Lesson');
  expect(message.content).not.toContain('VB VB');
});

it('a question that names a language leads to that course', async () => {
  const { ana, discord } = await openScene();
  const greeting = await discord.replyTo(ana.say('how do i play kreslo?', { mention: true }));
  expect((await ana.click(greeting, 'Start')).message.content).toContain('Kreslo 1 of');
  expect((await ana.click(greeting, 'Cheat sheet')).message.content).toContain('**Kreslo.**');
});

it('a hint keeps the failed attempt in view, and a bad change leads back to its form', async () => {
  const { ana } = await openScene();
  const { message } = await ana.slash('learn', { language: 'kreslo' });
  await fill(ana, message, 'Edit', { code: '6 * 7 out end' });
  await ana.click(message, 'Hint');
  expect(message.content).toMatch(/6 \* 7 out end.*too few numbers on the stack.*💡/s);
  const refusal = await fill(ana, message, 'Change a square', { changes: 'out' });
  expect(formOf(await ana.click(refusal, 'Change a square')).text).toContain('c5');
});

it('passing only the last lesson leads back to the first, and finishes nothing', async () => {
  const { ana } = await openScene();
  const last = courseFor('runes').at(-1);
  const { message } = await ana.slash('learn', { language: 'runes' });
  await ana.select(message, last.id);
  await fill(ana, message, 'Edit', { code: last.solution });
  expect(message.content).toMatch(/^✅.*\n\n\*\*Runes 1 of/);
  expect(await say(ana, 'learn')).toContain('Runes 1 of');
});

it('Start over brings back the first code and puts the hints away', async () => {
  const { ana } = await openScene();
  const { message } = await ana.slash('learn', { language: 'cpu' });
  const fresh = message.content;
  expect(message.buttons).not.toContain('Start over');
  await fill(ana, message, 'Edit', { code: 'KBQ VB' });
  await ana.click(message, 'Hint');
  await ana.click(message, 'Start over');
  expect(message.content).toBe(fresh);
  expect(formOf(await ana.click(message, 'Edit')).code).toBe('KAH VA');
});

it('somebody in mid-course who asks for help is offered their lesson, and a stranger the first', async () => {
  const { discord, ana, ben } = await openScene();
  const { message } = await ana.slash('learn', { language: 'kreslo' });
  await fill(ana, message, 'Edit', { code: '9 out end' });
  const answerTo = (person, text) => {
    const sent = person.say(text, { mention: true });
    return discord.until(() => discord.messages().find(({ replyTo }) => replyTo === sent));
  };
  for (const text of ['i am stuck', 'hi']) {
    const answer = await answerTo(ana, text);
    expect(answer.content).toContain('You are at **Kreslo 2 of 10');
    expect((await ana.click(answer, 'Continue')).message.content).toContain('Sums on a stack');
  }
  expect((await ana.click(await answerTo(ana, 'help me'), 'Hint')).message.content).toContain('💡 42 is 6 times 7.');
  expect((await answerTo(ben, 'i am stuck')).content).toContain('New here?');
});
