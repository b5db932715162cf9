import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { runebox } from '../support/cli.js';
import { newDatabaseUrl, openTestDatabase } from '../support/database.js';
import { restoreFixture } from '../support/fixtures.js';

it('runebox copy-database fills PostgreSQL from an older SQLite file, which it leaves as it is', async () => {
  const { path, rows } = restoreFixture('001-runs');
  const before = readFileSync(path);
  const url = await newDatabaseUrl();
  expect(runebox(['copy-database', path, url])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('runs: 1 row'),
  });
  expect(await (await openTestDatabase(url)).selectFrom('runs').selectAll().execute()).toEqual(rows.runs);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(runebox(['copy-database', path, url])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already has rows'),
  });
});
