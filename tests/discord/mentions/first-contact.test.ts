import { describe, expect, it } from 'vitest';
import { LANGUAGE_IDS } from '../../../src/machines/contract.js';
import { forget, openScene, say } from '../../support/bot.js';
import { formVia, openGame } from '../../support/challenge.js';
import { startContest } from '../../support/contest.js';
import { fill, formOf } from '../../support/forms.js';
import { doublePack } from '../../support/packs.js';
import { allRows } from '../../support/traces.js';

const F = '```';
const asking = (discord) => (person, text) => discord.replyTo(person.say(text, { mention: true }));

async function openLesson(person, language, title) {
  const { message } = await person.slash('learn', { language });
  const menu = message.components.at(-1).components[0];
  await person.select(message, menu.options.find(({ label }) => label.includes(title)).value);
  return message;
}

describe('nothing typed is dropped', () => {
  const LOOP = 'read\nlabel again\nwrite $\nminus 1\nif\ngo to again';

  it("in a lesson's form, where Fix then passes the lesson", async () => {
    const { ana } = await openScene();
    const lesson = await openLesson(ana, 'runes', 'Go round again');
    await fill(ana, lesson, 'Edit', { code: LOOP });
    expect(lesson.content).toMatch(/Line 6.*\n```\ngo to again[\s\S]*Fix: change “go to” to “goto”/);
    expect(formOf(await ana.click(lesson, 'Edit')).code).toBe(LOOP);
    expect((await ana.click(lesson, 'Fix')).message.content).toContain('That works!');
  });

  it("in a submission's option, whose line comes first in the verdict and back in the form", async () => {
    const { ana, discord } = await openScene();
    const file = discord.file('countdown.txt', LOOP);
    const { message } = await ana.slash('puzzle submit', { puzzle: 'countdown', file });
    expect(message.content.match(/.*left out of the program: “go to again”.*\n.*/g)).toEqual([
      expect.stringMatching(/```runes$/),
    ]);
    expect(formOf(await ana.click(message, 'Try')).code).toBe(LOOP);
  });

  it("in a mention, whose Edit never shows the bot's id", async () => {
    const { ana, discord } = await openScene();
    const ask = asking(discord);
    expect(formOf(await ana.click(await ask(ana, `${LOOP}\ninput: 2`), 'Edit')).code).toBe(LOOP);
    const unread = await ask(ana, `${F}\nlorem ipsum, dolor?\n${F}`);
    expect(formOf(await ana.click(unread, 'Edit')).code).toBe(`${F}\nlorem ipsum, dolor?\n${F}`);
    expect((await ana.click(unread, 'Source')).message.content).not.toContain(discord.botId);
  });

  it('by a change of the board', async () => {
    const { ana, discord } = await openScene();
    const run = await asking(discord)(ana, 'in. dup v\n7 dup v\nend out <');
    const changed = await fill(ana, run, 'Change a square', { changes: 'r1c1 8' });
    expect(formOf(await ana.click(changed, 'Edit')).code).toMatch(/^in\. dup v\n8 +dup +v\nend +out +<$/);
  });

  it('by a fix of another line, and a fix that puts the line back does so once', async () => {
    const { ana, discord } = await openScene();
    const run = await asking(discord)(ana, LOOP.replace('read', 'get 3').replace('minus', 'minsu'));
    await ana.click(run, 'Fix');
    expect(run.content).toContain('left out of the program: “go to again”');
    expect(formOf(await ana.click(run, 'Edit')).code).toBe(LOOP.replace('read', 'get 3'));
    await ana.click(run, 'Fix');
    expect(run.content).not.toContain('left out');
    expect(formOf(await ana.click(run, 'Edit')).code).toBe(LOOP.replace('read', 'get 3').replace('go to', 'goto'));
  });
});

it('Python gets a program of ours that runs, and ways in', async () => {
  const { ana, discord } = await openScene();
  const code = `${F}python\nprint("Hello")\n${F}`;
  const replies = [await asking(discord)(ana, code), (await ana.slash('run', { code, language: 'runes' })).message];
  for (const reply of replies) {
    expect(reply.content).toMatch(/^Runebox does not run Python\./);
    expect(reply.buttons.slice(0, 2)).toEqual(['Start', 'Examples']);
  }
  const [sample, input, output] = /```runes.*```|(?<=input )\d+|(?<=prints )\d+/gs[Symbol.match](replies[0].content);
  expect(await say(ana, 'run', { code: sample, input })).toContain(`\n${output}\n`);
  expect((await ana.click(replies[0], 'Examples')).message.buttons).toContain('Run');
});

it('a question is answered before the lesson that was last seen', async () => {
  const { ana, discord } = await openScene();
  await say(ana, 'learn');
  const answers = {
    help: /^\*\*Runebox\*\* runs/,
    puzzles: /^\*\*Puzzles\*\* lists/,
    thanks: /^Any time/,
    'how do I loop in runes': /Go round again[\s\S]*goto again/,
    'how do I read the input in Kreslo?': /^\*\*Kreslo \d+ of \d+: Read the input/,
    'what does dup do?': /^\*\*Kreslo:\*\* dup/,
    'what does if do': /^\*\*Runes:\*\* .*if/,
    'what is azimuth': /^\*\*Azimuth\.\*\*/,
    'can you run java?': /does not run Java\./,
    'show me an example': /^\*\*Examples/,
    'delete my data': /`\/forget`/,
    'hi all': /^You are at \*\*Runes 1 of/,
    'i am stuck': /^You are at \*\*Runes 1 of/,
  };
  for (const [text, answer] of Object.entries(answers))
    expect([text, (await asking(discord)(ana, text)).content]).toEqual([text, expect.stringMatching(answer)]);
});

it.each(LANGUAGE_IDS)('%s has an answer to the usual questions on how to do something', async (language) => {
  const { ana, discord } = await openScene();
  for (const idea of ['loop', 'print', 'read input', 'compare numbers', 'use a variable', 'add numbers']) {
    const reply = await asking(discord)(ana, `how do I ${idea} in ${language}?`);
    expect([idea, reply.content]).toEqual([idea, expect.stringMatching(new RegExp(`^\\*\\*${language} \\d+ of`, 'i'))]);
  }
});

describe('a call for help', () => {
  it('goes to the puzzle or the lesson, whichever was last, and its hint is private', async () => {
    const { db, ana, discord } = await openScene();
    await say(ana, 'learn');
    await say(ana, 'puzzle show', { puzzle: 'gcd' });
    const reply = await asking(discord)(ana, 'hint');
    expect(reply.content).toMatch(/^You are at \*\*Greatest common divisor\*\*[^💡]*$/u);
    expect((await ana.click(reply, 'Hint')).message).toMatchObject({
      ephemeral: true,
      content: expect.stringContaining('💡'),
    });
    expect((await ana.click(reply, 'Try')).modal.title).toContain('Greatest');
    await say(ana, 'learn');
    expect((await asking(discord)(ana, 'i am stuck')).content).toContain('Runes 1 of');
    await forget(ana);
    expect(await allRows(db)).not.toContain(ana.id);
  });

  it('goes to a round that was joined, in its own server only, and /help speaks its language', async () => {
    const { ana, ben, cy, discord, start } = await openGame();
    await say(ana, 'learn', { language: 'cpu' });
    const compare = (person) => say(person, 'help', { instruction: 'compare' });
    const { board } = await start(ben, { language: 'runes' });
    expect([await compare(ana), await compare(cy)]).toEqual([
      expect.stringMatching(/^\*\*CPU/),
      expect.stringMatching(/^\*\*Runes/),
    ]);
    await formVia(ana, board);
    expect(await compare(ana)).toMatch(/^\*\*Runes/);
    const reply = await asking(discord)(ana, 'i am stuck');
    expect([reply.content, reply.buttons]).toEqual([
      expect.stringContaining('**Challenge 1**'),
      ['Hint', 'Solve', 'Cheat sheet'],
    ]);
    expect((await ana.click(reply, 'Hint')).message.ephemeral).toBe(true);
    expect((await asking(discord)(ana.with({ guild: 1 }), 'hint')).content).not.toContain('Challenge');
  });

  it("does not name a contest's puzzle in public", async () => {
    const { ana, discord } = await startContest();
    await say(ana, 'puzzle show', { puzzle: 'secret-double' });
    expect((await asking(discord)(ana, 'hint')).content).toMatch(/^You are at a puzzle of \*\*Cup\*\*\./);
  });
});

it('a program in a DM can be handed in for the lesson, or tried on the puzzle, that the person is at', async () => {
  const { ana, discord } = await openScene();
  const inDm = ana.with({ dm: true });
  const send = (text) => discord.replyTo(inDm.say(text));
  expect((await send('write 42')).buttons).not.toContain('Hand it in');
  await say(ana, 'learn');
  expect((await send('6 7 * out end')).buttons).not.toContain('Hand it in');
  expect((await inDm.click(await send('write 41'), 'Hand it in')).message.content).toContain('Not yet');
  expect((await inDm.click(await send('write 42'), 'Hand it in')).message.content).toMatch(
    /That works!.*\n\n\*\*Runes 2/,
  );
  await say(ana, 'puzzle show', { puzzle: 'add' });
  expect((await inDm.click(await send('in in + out end'), 'Try it on the puzzle')).message.content).toContain('2 of 2');
});

it('in a round, Fix says that it submits, and does', async () => {
  const { ana, start } = await openGame();
  const { board, puzzle } = await start(ana, { language: 'runes' });
  const code = `${puzzle.reference.source.trimEnd()}.`;
  const { message } = await ana.submit(await formVia(ana, board), { code });
  expect(message.content).toMatch(/🔧 Fix: .*\n-# If it then passes the examples, Fix submits it\./);
  expect((await ana.click(message, 'Fix')).message.content).toContain('Accepted');
});

it('a title that is a question gets no full stop', async () => {
  const { ana } = await startContest({ packs: [doublePack().replace(/title: .*/, 'title: Any luggage?')] });
  expect(await say(ana, 'puzzle submit', { puzzle: 'secret-double', code: 'in out end' })).toContain(
    '**Any luggage?** ',
  );
});
