import { expect, it } from 'vitest';
import { forget, say } from '../../support/bot.js';
import { openGame, padded, submitWrong } from '../../support/challenge.js';
import { allRows } from '../../support/traces.js';

const ADD = 'read 1\nread\nplus $1\nwrite $';
/** Solves the puzzle add with a program that is `extra` larger than the par of 4. */
const add = async (person, extra) =>
  (await person.slash('puzzle submit', { puzzle: 'add', language: 'runes', code: padded(ADD, extra) })).message;
const daily = async (host) =>
  (await host.slash('challenge', { repeat: 'daily', at: '4:00 Europe/Prague', kind: 'write' })).message;

it('a verdict gives the par or the record to beat, and a chart once there is something to compare', async () => {
  const { discord, ana, ben } = await openGame();
  const first = await add(ana, 3);
  expect([first.content, first.files]).toEqual([
    expect.stringContaining("🏅 You hold this server's record.\nSize to beat: 4, the par."),
    [],
  ]);
  const second = await add(ben, 5);
  expect(second.content).toContain(`Size to beat: 7, this server's record by ana. Par is 4.`);
  expect(second.files).toMatchObject([{ name: 'trade-offs.png', description: expect.stringContaining('size 9') }]);
  expect((await add(ben, 0)).content).toContain(`A new record! ana's was 7.\nSize to beat: 4, the par, which`);
  expect((await add(ben, 1)).content).toContain('Size to beat: 4, your own record.');
  expect((await add(discord.user({ dm: true }), 2)).content).toMatch(/language\.\nSize to beat: 4, the par/);
});

it('Share posts a solve for all, without its code, and leads to the puzzle', async () => {
  const { discord, ben } = await openGame();
  const star = discord.user({ nick: '*ana* @everyone' });
  const shared = (await star.click(await add(star, 1), 'Share')).message;
  expect([shared.ephemeral, shared.content]).toEqual([
    false,
    expect.stringMatching(
      /^🎉 \*\*\\\*ana\\\* @\u200beveryone\*\* solved .* in Runes.\nSize 5 \(par 4\), \d+ steps. 🏅 This server's record.$/,
    ),
  ]);
  expect((await ben.click(shared, 'Try it')).message).toMatchObject({
    ephemeral: true,
    buttons: expect.arrayContaining(['Try']),
  });
});

it('a broken record is posted where a challenge repeats: not a tie, and further gains edit the post', async () => {
  const { discord, ana, ben, cy, host, posts, posted, shows } = await openGame();
  await add(ana, 9);
  await add(cy, 8);
  await daily(host.with({ channel: 'daily' }));
  await add(cy, 8);
  await add(ben, 8);
  expect((await add(ben, 6)).content).toContain('Your record is posted in');
  const post = await posted(/new record/);
  expect([post.channel.name, post.content]).toEqual([
    'daily',
    expect.stringContaining(`**size 10**, by ben. The old one was 12, by cy.`),
  ]);
  await add(ana, 6);
  await add(ben, 4);
  await shows(post, /size 8\*\*.*was 12/);
  await add(ana, 3);
  await discord.until(() => posts(/size 7/)[0]);
  expect(posts(/new record/)).toHaveLength(2);
});

it('a repeating round ranks by size, posts its records, leaves onlookers their runs, and can be stopped', async () => {
  const { ana, ben, cy, host, posted, shows, roundNumbered } = await openGame();
  await host.click(await daily(host), 'Start one now');
  const { board, solve } = await roundNumbered(1);
  expect(board.content).toMatch(/smallest program wins[\s\S]*A new one every day at 4\\?:00, Europe\/Prague/);
  await solve(ana, 2);
  await solve(ben, 1);
  expect((await cy.click(await posted(/new record/), 'Beat it')).message.content).toContain('New to Runes');
  expect((await host.slash('run', { code: 'write 1' })).message.ephemeral).toBe(false);
  for (const label of ['End', 'Stop repeating'])
    expect((await ana.click(board, label)).message.content).toContain('Manage Server');
  await host.click(board, 'Stop repeating');
  await shows(board, /at the end\.$/);
  expect(board.buttons).toEqual(['Solve', 'Cheat sheet', 'End']);
});

it("a profile and the server's board add up puzzles and challenges, each puzzle once and in its first month", async () => {
  const { db, discord, ana, ben, cy, dee, host, start, posted } = await openGame();
  await add(ana, 2);
  await db.updateTable('submissions').set({ arrived_at: 1000 }).where('user_id', '=', ana.id).execute();
  await add(ana, 1);
  await add(ben, 3);
  await add(cy.with({ dm: true }), 0);
  const { id, solve, runOut } = await start(ben, { difficulty: 2 });
  await solve(ben);
  await submitWrong(db, dee, id);
  await runOut();
  await posted(/is over/);

  const scores = `\\*\\*300\\*\\* ben 🏆 1`;
  expect(await say(cy, 'standings')).toMatch(
    new RegExp(
      `^\\*\\*This month.*\n. 1. ${scores}\n\\*\\*All time\\*\\*\n. 1. ${scores}\n. 2. \\*\\*100\\*\\* ana\n-#`,
    ),
  );
  const profile = (await ana.slash('profile')).message;
  expect(profile.content).toMatch(
    /100 points\*\* in this server, #2 of 2. This month: 0.\n.*1 of \d+ practice.*\n.*1 record\*\*: .* \(Runes, 5\)\n.*0 challenges won/,
  );
  expect((await ana.click(profile, 'Next puzzle')).message.buttons).toContain('Try');
  expect(await say(cy, 'profile')).toMatch(/0 points[\s\S]*solved, 0 of them here/);
  expect(await say(cy.with({ dm: true }), 'profile')).toContain('100 points** outside servers');

  const lesson = (await host.click((await host.slash('profile')).message, 'Start the course')).message;
  await host.submit(await host.click(lesson, 'Edit'), { code: 'write 42' });
  const learner = (await host.slash('profile')).message;
  expect([learner.content, learner.buttons[0]]).toEqual([expect.stringContaining('Runes 1 of 12'), 'Go on with Runes']);
  expect((await discord.user().click(learner, "Server's board")).message.ephemeral).toBe(true);
});

it("the standings are a contest's until a week after its end, and then the server's", async () => {
  const { db, ana, host } = await openGame();
  await say(host, 'contest create', { name: 'Old Cup' });
  expect((await ana.slash('standings')).message).toMatchObject({
    content: expect.stringContaining('Old Cup'),
    buttons: ["Server's board"],
  });
  await db.updateTable('contests').set({ starts_at: 1000, ends_at: 2000 }).where('name', '=', 'Old Cup').execute();
  const board = (await ana.slash('standings')).message;
  expect(board.content).toContain('All time');
  expect((await ana.click(board, 'Last contest')).message.content).toContain('Old Cup');
  expect(await say(ana, 'standings', { contest: 'Old Cup' })).toContain('Old Cup');
});

it('/forget takes a person out of rounds, results, records and their posts, and no result is posted again', async () => {
  const { db, discord, ben, host, start, posts, posted, shows } = await openGame();
  const zelda = discord.user({ name: 'zelda' });
  await daily(host.with({ channel: 'daily' }));
  for (const [person, extra] of [
    [ben, 3],
    [zelda, 2],
    [ben, 1],
  ])
    await add(person, extra);
  const over = await start(zelda);
  await over.solve(zelda, 17);
  await over.solve(ben);
  await over.runOut();
  const result = await posted(/zelda wins/);
  const running = await start(zelda, { teams: 2 });
  const [red, blue] = running.board.buttons;
  await running.solve(zelda, 17, red);
  await shows(running.board, /🥇 🔴 zelda/);

  await forget(zelda);
  await shows(running.board, /0 solved/);
  expect(await allRows(db)).not.toMatch(new RegExp(`zelda|${zelda.id}|(get 0.{2,3}){17}`));
  expect((await ben.select(result, '1. zelda')).message.content).toContain('no longer there');
  expect(await say(ben, 'standings')).not.toMatch(new RegExp(`zelda|${zelda.id}`));
  expect((await zelda.click(running.board, blue)).message.content).toContain('You have submitted for Red');
  expect(posts(/is over/)).toEqual([result]);
});
