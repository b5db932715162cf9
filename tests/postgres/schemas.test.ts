import pg from 'pg';
import { expect, it } from 'vitest';
import { examineDatabase } from '../../src/store/open.js';
import { seedFor } from '../../src/store/seeds.js';
import { newDatabaseUrl, openTestDatabase } from '../support/database.js';

async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(text).finally(() => client.end());
}

it.each([
  ['other', 'public'],
  ['public', 'ours,public'],
])("another program's migrations in %s are left alone, with the search path %s", async (theirs, path) => {
  const url = `${await newDatabaseUrl()}?options=${encodeURIComponent(`-c search_path=${path}`)}`;
  await query(
    url,
    `create schema other; create schema ours; create table ${theirs}.kysely_migration as select 'theirs' as name`,
  );
  const seed = await seedFor(await openTestDatabase(url), 'a');
  expect([await seedFor(await openTestDatabase(url), 'a'), await examineDatabase(url)]).toEqual([seed, []]);
  expect((await query(url, `select name from ${theirs}.kysely_migration`)).rows).toEqual([{ name: 'theirs' }]);
});

it('tables that stand further down the search path are found, not made again', async () => {
  const url = await newDatabaseUrl();
  const seed = await seedFor(await openTestDatabase(url), 'a');
  await query(url, 'create schema runebox');
  expect(await seedFor(await openTestDatabase(url), 'a')).toBe(seed);
});
