import { expect, it } from 'vitest';
import { readPack } from '../../../src/puzzles/pack.js';
import { openScene, say } from '../../support/bot.js';

it('adding a built-in puzzle offers a fresh one, which is stored, exported and solved like any other', async () => {
  const { ana, host } = await openScene();
  await say(host, 'contest create', { name: 'Cup', team_size: 1 });
  expect((await host.autocomplete('contest add', { puzzle: '' }, 'puzzle')).choices[0].value).toBe('fresh');
  const added = (await host.slash('contest add', { puzzle: 'gcd' })).message;
  expect(added.content).toContain('their solutions are public');
  const offered = (await host.click(added, 'Add a fresh puzzle')).message;
  expect([offered.ephemeral, offered.content.includes('public')]).toEqual([true, false]);
  expect((await host.click(offered, offered.buttons[0])).message.content).toContain('A trial for Cup');
  const two = (await host.slash('contest add', { puzzle: 'fresh, Fresh', language: 'cpu', difficulty: 2 })).message;
  await host.click(two, 'Add another fresh one');
  expect(await say(host, 'contest add', { puzzle: 'add', language: 'cpu' })).toContain('are only for a fresh puzzle');
  expect(await say(host, 'contest add', { puzzle: 'fresh frsh' })).toContain('Did you mean');

  const pack = (await host.slash('contest export')).message.files.find(({ name }) => name === 'pack.yaml');
  const { puzzles } = readPack(String(pack.data));
  expect(new Set(puzzles.map(({ title }) => title)).size).toBe(5);
  expect(puzzles.slice(2)).toMatchObject(Array(3).fill({ languages: ['cpu'], difficulty: 2 }));
  const { id, reference } = puzzles[4];
  expect(await say(ana, 'puzzle show', { puzzle: id })).toContain('There is no puzzle');
  await say(host, 'contest start', { duration: '1h' });
  expect(await say(ana, 'puzzle submit', { puzzle: id, code: reference.source })).toMatch(
    /Accepted[\s\S]*Counts in Cup/,
  );
});

it('a contest takes fresh puzzles of any kind, and Add another keeps the kind', async () => {
  const { host } = await openScene();
  await say(host, 'contest create', { name: 'Cup', team_size: 1 });
  expect(await say(host, 'contest add', { puzzle: 'add', kind: 'gaps' })).toContain('are only for a fresh puzzle');
  await host.click(
    (await host.slash('contest add', { puzzle: 'fresh', kind: 'gaps' })).message,
    'Add another fresh one',
  );
  const pack = (await host.slash('contest export')).message.files.find(({ name }) => name === 'pack.yaml');
  const starts = readPack(String(pack.data)).puzzles.map(({ start, languages }) => start[languages[0]]);
  expect(starts).toEqual(Array(2).fill(expect.stringContaining('❓')));
});
