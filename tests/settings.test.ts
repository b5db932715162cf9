import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ENVIRONMENT, parseSettings } from '../src/settings.js';

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

it('.env.example and the docs list every setting, with its real default', () => {
  const example = Object.fromEntries(
    [...read('.env.example').matchAll(/^(?:# )?(\w+)=(.*)/gm)].map(([, name, value]) => [name, value]),
  );
  expect(Object.keys(example).sort()).toEqual(Object.keys(ENVIRONMENT.shape).sort());
  expect(parseSettings({ ...example, DISCORD_API_URL: '', RUNEBOX_WEB_URL: '' })).toEqual(parseSettings({}));
  for (const name of Object.keys(example)) expect(read('docs/operations.md')).toContain(`| \`${name}\` `);
});

it('reads shards as numbers and ranges, all of them by default', () => {
  expect(parseSettings({ RUNEBOX_SHARD_COUNT: '8', RUNEBOX_SHARDS: '0, 4-6' }).shards).toEqual({
    ids: [0, 4, 5, 6],
    count: 8,
  });
  expect(parseSettings({ RUNEBOX_SHARD_COUNT: '2' }).shards.ids).toEqual([0, 1]);
  for (const count of ['', '2'])
    expect(() => parseSettings({ RUNEBOX_SHARD_COUNT: count, RUNEBOX_SHARDS: '2' })).toThrow(
      'needs a RUNEBOX_SHARD_COUNT',
    );
});
