import { describe, expect, it } from 'vitest';
import { roundBrief } from '../../../src/discord/puzzles/round-task.js';
import { LANGUAGE_IDS } from '../../../src/machines/contract.js';
import { freshPuzzle } from '../../../src/puzzles/fresh/choose.js';
import { FAMILIES } from '../../../src/puzzles/fresh/families/index.js';
import { testsOf } from '../../../src/puzzles/judge.js';
import { inputFor } from '../../../src/puzzles/values.js';
import { putPuzzle } from '../../../src/store/contest-puzzles.js';
import { say } from '../../support/bot.js';
import { formVia, openGame } from '../../support/challenge.js';
import { fill, formOf } from '../../support/forms.js';
import { GCD } from '../../support/programs.js';
import { allRows } from '../../support/traces.js';

const menuOf = (message) => message.components[0].components[0].options.map(({ label }) => label);

it('a newcomer gets a verdict in three taps, and the round ends in a ranking, a picture and Again', async () => {
  const { ana, ben, cy, start, shows, posted, roundNumbered } = await openGame();
  const { board, puzzle, row, solve, runOut } = await start(ana);
  expect([board.ephemeral, row.ends_at - row.starts_at]).toEqual([false, expect.closeTo(600_000, -3)]);
  expect(board.content).toMatch(/Runes ★\n[\s\S]*first to solve it wins[\s\S]*Solutions are shown to all at the end/);

  const welcome = (await ben.click(board, 'Solve')).message;
  expect([welcome.ephemeral, welcome.buttons]).toEqual([true, ['Solve', 'Learn Runes', 'Hint']]);
  expect(welcome.content).toMatch(/New to Runes[\s\S]*jump to label[\s\S]*A whole program/);
  const form = await ben.click(welcome, 'Solve');
  expect(formOf(form)).toMatchObject({ language: undefined, text: expect.stringContaining(' → ') });
  const verdict = (await ben.submit(form, { code: `${puzzle.reference.source}\n` })).message;
  expect([verdict.ephemeral, verdict.buttons]).toEqual([true, ['Improve', 'Share']]);
  expect(verdict.content).toMatch(/Accepted[\s\S]*You are #1 of 1/);
  expect(await solve(ana, 1)).toMatchObject({ content: expect.stringContaining('You are #2 of 2') });

  await shows(board, /🥇 ben.*\n🥈 ana/);
  expect(board.content).not.toContain('```runes');
  expect((await cy.click(board, 'End')).message.content).toContain('Only whoever started it');
  await runOut();
  const result = await posted(/is over/);
  expect(result.content).toMatch(/ben wins[\s\S]*🥈 ana[\s\S]*```runes/);
  expect([result.files.map(({ name }) => name), board.buttons]).toEqual([['solution.gif'], ['Practise it']]);
  const other = (await cy.select(result, '2. ana')).message;
  expect([other.ephemeral, other.content]).toEqual([true, expect.stringContaining('\nget 0\n```')]);
  expect((await cy.click(other, 'Debug')).message.files).toHaveLength(1);
  const late = await fill(ben, verdict, 'Improve', {});
  expect(late.content).toContain('Practice only: Challenge 1 has ended');

  await cy.click(result, 'Again');
  const next = await roundNumbered(2);
  expect(next.puzzle.title).not.toBe(puzzle.title);
  expect((await ben.click(next.board, 'Solve')).modal.title).toMatch(/^Solve: /);
});

it.each(LANGUAGE_IDS.slice(1))('a round in %s can be joined, solved and shown', async (language) => {
  const { ana, start, posted } = await openGame();
  const { board, solve } = await start(ana, { language, difficulty: 3 });
  expect((await solve(ana)).content).toContain('Accepted');
  await ana.click(board, 'End');
  expect(await posted(/ana solved it/)).toMatchObject({
    content: expect.stringContaining(`\`\`\`${language}`),
    files: [{}],
  });
});

it('by size, the board gives the figure to beat, and a tie goes to the earlier', async () => {
  const { ana, ben, cy, start, shows, posted } = await openGame();
  const { board, puzzle, solve, runOut } = await start(ana, { goal: 'smallest' });
  expect(board.content).toContain('The smallest program wins. A tie goes to the earlier.');
  const par = puzzle.par.runes;
  await solve(ana, 5);
  expect((await solve(ben, 2)).content).toContain(`A new record! ana's was ${par + 5}`);
  expect((await solve(cy, 2)).content).toContain(
    `#2 of 3 so far.** A tie goes to the earlier.\nSize to beat: ${par + 2}, this round's record by ben, which you have matched`,
  );
  await solve(ben, 9);
  await shows(board, new RegExp(`🥇 ben.*\n🥈 cy.*\n🥉 ana.*\nTo beat: \\*\\*size ${par + 2}\\*\\*. Par is ${par}`));
  await runOut();
  expect((await posted(/is over/)).content).toMatch(/ben wins[\s\S]*🥉 ana.*\nA tie goes to the earlier/);
});

it("by steps, a side's best counts, and only those who solved it share its win", async () => {
  const { ana, ben, cy, dee, start, shows, posted } = await openGame();
  const { board, solve, runOut } = await start(ana, { goal: 'fastest', teams: 3 });
  const [red, blue] = board.buttons;
  await ana.click(board, blue);
  await solve(ana, 4, red);
  expect((await solve(ben, 6, blue)).content).toMatch(/#2 of 2 so far.\*\* Steps to beat: \d/);
  const shared = (await cy.click(await solve(cy, 1, blue), 'Share')).message;
  expect((await ana.click(board, blue)).message.content).toContain('You have submitted for Red');
  const choice = (await dee.click(shared, 'Solve')).message;
  await dee.click(choice, blue);
  await shows(board, /Blue \(ben, cy and dee\): \*\*.* steps\*\*\n🔴 Red \(ana\).*\n🟢 Green: nobody/);
  await runOut();
  await posted(/Blue wins/);
  const wins = async (person) => /(\d) challenges? won/.exec(await say(person, 'profile'))[1];
  expect([await wins(ana), await wins(ben), await wins(cy), await wins(dee)]).toEqual(['0', '1', '1', '0']);
});

it('a mystery keeps its words until the end, and answers no input of your own', async () => {
  const { discord, ana, start, posted } = await openGame();
  const { board, row, puzzle } = await start(ana, { mystery: true });
  const { title, statement } = row.challenge.secret;
  expect(board.content.match(/→/g)).toHaveLength(5);
  const values = { code: puzzle.reference.source, input: puzzle.examples[0].input };
  const tried = (await ana.submit(await formVia(ana, board), values)).message;
  expect([tried.content.includes('expected'), tried.buttons.includes('Hint')]).toEqual([false, false]);
  expect((await ana.click(tried, 'Submit')).message.content).toContain('Accepted');
  const sent = JSON.stringify(discord.requests.map(({ body }) => body));
  expect([sent.includes(title), sent.includes(statement.slice(-30))]).toEqual([false, false]);
  await ana.click(board, 'End');
  expect((await posted(/is over/)).content).toContain(
    `${title}** is over. **ana solved it.** A win needs a rival who has submitted.\nThe rule: `,
  );
});

it("no mystery's examples are cut short", () => {
  for (const { id } of FAMILIES.filter(({ isGuessable }) => isGuessable)) {
    const used = FAMILIES.map((family) => family.id).filter((other) => other !== id);
    expect(roundBrief(freshPuzzle({ seed: id, isMystery: true, used }).puzzle)).not.toContain('…');
  }
});

it("a program that passes only the examples is shown an input that it fails, which is none of the round's", async () => {
  const { db, ana, start } = await openGame();
  const { id, board, puzzle, row } = await start(ana);
  const range = { min: 0, max: 255 };
  const echo = {
    ...puzzle,
    examples: [{ input: '0 0 0', output: '0' }],
    tests: [],
    draw: { count: 30, input: [range, range, range] },
    reference: { language: 'runes', source: 'read\nwrite $' },
  };
  await putPuzzle(db, id, echo);
  // It is right for 0 and for 255, which every draw starts with.
  const code = 'read\nand 1\nset 1\nget 0\nminus $1\nwrite $';
  const { content } = (await ana.submit(await formVia(ana, board), { code })).message;
  expect(content).toMatch(/0 of 100 points[\s\S]*hidden +\d+ of 30 passed[\s\S]*An input that it fails/);
  const shown = /input +(.*)/.exec(content)[1];
  expect(testsOf(echo, row.seed).map(({ input }) => inputFor('runes', input))).not.toContain(shown);
});

describe('starting', () => {
  it('gives a channel one at a time, also when several ask at once', async () => {
    const { discord, ana, ben, cy, dee, posts, roundNumbered } = await openGame();
    const elsewhere = discord.user({ channel: 'other' });
    const answers = await Promise.all([ana, ben, cy, dee, elsewhere].map((person) => person.slash('challenge')));
    expect(answers.filter(({ message }) => /is on in this channel/.test(message.content))).toHaveLength(3);
    expect(answers.map(({ message }) => message.buttons)).toEqual(Array(5).fill(['Solve']));
    const [one, two] = [await roundNumbered(1), await roundNumbered(2)];
    expect([posts(/🎲/).length, one.puzzle.title === two.puzzle.title]).toEqual([2, false]);
  });

  it('says so beforehand where the bot cannot post', async () => {
    const { discord, db } = await openGame({ faults: true });
    const places = {
      'I may not write there': { appPermissions: ['ViewChannel'] },
      'not my bot': { commandsOnly: true },
      'thread is locked': { thread: { locked: true } },
    };
    for (const [why, place] of Object.entries(places)) {
      const host = discord.user({ ...place, permissions: ['ManageGuild'] });
      for (const values of [{}, { repeat: 'daily', at: '18:00 UTC' }])
        expect(await say(host, 'challenge', values)).toMatch(new RegExp(`${why}.*\nNo challenge was started`));
    }
    await db.deleteFrom('servers').execute();
    expect(await allRows(db)).toMatch(/^[[\],]*$/);
  });

  it('refuses options that do not go together, or that need Manage Server', async () => {
    const { ana, host, posts } = await openGame();
    const at = '18:00 Europe/Prague';
    const refusals = [
      [ana, { repeat: 'daily', at }, 'Manage Server'],
      [ana, { repeat: 'stop' }, 'Manage Server'],
      [ana, { minutes: 121 }, 'over 120 minutes'],
      [ana, { at }, 'goes with repeat'],
      [host, { repeat: 'daily' }, 'needs a time and its zone'],
      [host, { repeat: 'weekly', at, goal: 'first' }, 'ranks by size'],
      [host, { repeat: 'stop' }, 'No challenge repeats'],
    ];
    for (const [person, values, why] of refusals) expect(await say(person, 'challenge', values)).toContain(why);
    expect(posts(/./)).toEqual([]);
  });
});

it('is in the way of no contest command, in the same channel', async () => {
  const { ana, ben, host, start, posted } = await openGame();
  const { solve, runOut } = await start(ana);
  await solve(ana);
  expect(await say(ana, 'team create', { name: 'Ants' })).toContain('This server has no contest');
  expect(await say(ana, 'puzzle list')).toContain('Practice puzzles');
  expect(await say(ana, 'puzzle show', { puzzle: 'challenge' })).toContain('There is no puzzle');
  await say(host, 'contest create', { name: 'Cup' });
  await say(host, 'contest add', { puzzle: 'gcd' });
  expect((await host.autocomplete('contest status', { contest: '' }, 'contest')).choices).toMatchObject([
    { name: '1. Cup' },
  ]);
  await say(ana, 'team create', { name: 'Ants' });
  await say(host, 'contest start', { duration: '1h' });
  expect(await say(ana, 'puzzle submit', { puzzle: 'gcd', code: GCD })).toContain('Counts in Cup');
  expect((await ana.slash('team submissions')).message.buttons).toEqual([]);
  expect((await solve(ben)).content).toContain('Counts in Challenge 1');
  await runOut();
  await posted(/ana wins/);
  expect(await say(ben, 'standings')).toMatch(/Cup: Standings[\s\S]*Ends[\s\S]*\*\*300\*\* Ants/);
});

it("keeps its players' runs private anywhere in the server, and everybody's in its channel, until it ends", async () => {
  const { ana, ben, start } = await openGame();
  const { board } = await start(ana);
  await ana.click(board, 'Solve');
  const people = [ana, ana.with({ channel: 'other' }), ben, ben.with({ channel: 'other' })];
  const privacy = () =>
    Promise.all(people.map(async (one) => (await one.slash('run', { code: 'write 1' })).message.ephemeral));
  expect(await privacy()).toEqual([true, true, true, false]);
  await ana.click(board, 'End');
  expect(await privacy()).toEqual([false, false, false, false]);
});

it('outlasts a restart, ends while the bot is down, and posts its result once after a crash', async () => {
  const scene = await openGame({ alone: true });
  const { discord, ana, ben, start, restart, posts, posted, shows } = scene;
  const { board, solve } = await start(ana, { goal: 'smallest' });
  await solve(ana);
  await restart();
  await solve(ben);
  await shows(board, /2 solved/);
  await restart((db) => db.updateTable('contests').set({ ends_at: Date.now(), due_at: 0 }).execute());
  const result = await posted(/ana wins/);
  expect(menuOf(result)).toEqual(['1. ana', '2. ben', "Runebox's solution"]);

  await restart(async (db) => {
    await db.deleteFrom('announcements').execute();
    await db.updateTable('contests').set({ due_at: 0 }).execute();
    discord.forgetNoncesAfter(0);
  });
  await expect.poll(scene.notedResults, { timeout: 20_000 }).toHaveLength(1);
  expect(posts(/./)).toEqual([board, result]);
});
