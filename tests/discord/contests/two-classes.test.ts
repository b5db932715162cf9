import { readFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';
import { unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { openScene, say } from '../../support/bot.js';
import { submit } from '../../support/contest.js';
import { fill } from '../../support/forms.js';
import { DOUBLE, doublePack } from '../../support/packs.js';

const PICTURE = createCanvas(8, 8).toBuffer('image/png');
const TRIANGLE = 'in dup 1 + * 2 / out end';

it('two classes run side by side, from creation to export', async () => {
  const { discord, posts, posted, ...people } = await openScene();
  const [first, ana] = [people.host, people.ana].map((one) => one.with({ channel: '7a' }));
  const second = discord.user({ name: 'second', permissions: ['ManageGuild'], channel: '7b' });
  const ben = people.ben.with({ channel: '7b' });
  const tap = async (person, message, label) => (await person.click(message, label)).message;
  const status = async (teacher) => (await teacher.slash('contest status')).message;

  // One class plays in teams, on a pack with a picture. The other has homework.
  await say(first, 'contest create', { name: 'Class A' });
  const yaml = readFileSync('puzzles/template/pack.yaml', 'utf8').replace('# image:', 'image:');
  const zip = Buffer.from(zipSync({ 'pack.yaml': Buffer.from(yaml), 'triangle.png': PICTURE }));
  expect(await say(first, 'contest upload', { file: discord.file('pack.zip', zip) })).toMatch(/Class A.*Added/s);
  expect(await submit(first, TRIANGLE, 'triangle')).toMatch(/Accepted.*does not count/s);
  expect(await submit(ana, TRIANGLE, 'triangle')).toContain('There is no puzzle');
  await say(ana, 'team create', { name: 'Ants' });
  await say(first, 'contest start', { duration: '1h', freeze: 10 });

  await say(second, 'contest create', { name: 'Class B', team_size: 1 });
  expect(await say(second, 'contest add', { puzzle: 'add' })).toMatch(/Class B.*Added/s);
  await say(second, 'contest upload', { file: discord.file('pack.yaml', doublePack()) });
  await say(second, 'contest start', { duration: '2h' });
  expect((await status(first)).content).toContain('5 puzzles: `double`, `triangle`, `two-parts`, `echo`, `passed`');

  // Away from both channels a teacher is asked, and a player means their own.
  const asked = (await people.host.slash('contest extend', { by: '5m' })).message;
  expect(asked.content).toContain('Which contest');
  expect((await people.host.select(asked, '2. Class B')).message.content).toContain('Class B');
  expect((await posted(/extended by 5 minutes/)).channel.name).toBe('7b');
  expect(await say(people.ana, 'team show')).toContain('Class A');

  const statement = (await ana.slash('puzzle show', { puzzle: 'triangle' })).message;
  expect([statement.content, statement.files[0].data]).toEqual([expect.stringContaining('You get **n**'), PICTURE]);
  expect(await submit(ana, TRIANGLE, 'triangle')).toMatch(/Class A.*Accepted|Accepted.*Class A/s);
  expect(await submit(ben, DOUBLE)).toMatch(/Class B.*Accepted|Accepted.*Class B/s);

  // A private answer reaches the team alone, without a DM.
  await say(ana, 'team ask', { text: 'May n be 0?' });
  const questions = await tap(first, await status(first), 'Questions');
  await fill(first, questions, 'Answer: May n be 0?', { answer: 'It may.' });
  const waiting = await posted(/an answer is waiting for Ants/);
  expect((await tap(ana, waiting, 'Questions')).content).toContain('It may.');
  expect((await tap(ben.with({ channel: '7a' }), waiting, 'Questions')).content).not.toContain('It may.');

  for (const teacher of [first, second])
    await tap(teacher, (await teacher.slash('contest end')).message, 'End the contest');
  await tap(first, await tap(first, await status(first), 'Publish solutions'), 'Publish');
  const solutions = await posted(/Class A: solutions to Triangular number/);
  expect([solutions.content, solutions.buttons]).toEqual([expect.stringContaining(TRIANGLE), ['Debug', 'Animate']]);
  expect((await tap(ana, solutions, 'Debug')).buttons).toContain('Step');
  await posted(/Class B.*(final|ended|over)/is);
  expect(posts(/Class A/).every(({ channel }) => channel.name === '7a')).toBe(true);
  expect(posts(/Class B/).every(({ channel }) => channel.name === '7b')).toBe(true);

  const [a, b] = await Promise.all(
    [first, second].map(async (teacher) =>
      Object.fromEntries((await teacher.slash('contest export')).message.files.map(({ name, data }) => [name, data])),
    ),
  );
  const rows = (csv) => String(csv).trim().split('\r\n').slice(1);
  expect([a, b].map((files) => rows(files['standings.csv']))).toEqual([
    [expect.stringMatching(/^1,Ants,200,/)],
    [expect.stringMatching(/^1,ben,120,/)],
  ]);
  expect(rows(a['submissions.csv'])).toHaveLength(1);
  expect(Buffer.from(unzipSync(a['pack.zip'])['triangle.png'])).toEqual(PICTURE);
});
