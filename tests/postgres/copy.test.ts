import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { expect, it } from 'vitest';
import { MIGRATIONS } from '../../src/store/migrate.js';
import { runebox, scratchFolder } from '../support/cli.js';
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
  const copied = (await openTestDatabase(url)).withoutPlugins().selectFrom('runs').selectAll();
  expect(await copied.execute()).toMatchObject(rows.runs);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(runebox(['copy-database', path, url])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already has rows'),
  });
});

/** As on Windows, where a file that libsql has opened cannot be removed. */
const NO_REMOVING = `
  const fs = require('node:fs');
  fs.rmSync = fs.unlinkSync = () => { throw Object.assign(new Error('resource busy or locked'), { code: 'EBUSY' }); };
  require('node:module').syncBuiltinESMExports();`;

it.each(Object.keys(MIGRATIONS).slice(-2))(
  'it copies schema %s from a file: URL, and makes no file to remove',
  async (version) => {
    const { path, rows } = restoreFixture(version);
    const folder = scratchFolder({ 'windows.cjs': NO_REMOVING });
    const env = { TMPDIR: folder, NODE_OPTIONS: `--require ${join(folder, 'windows.cjs')}` };
    const url = await newDatabaseUrl();
    expect(runebox(['copy-database', `file:${path}`, url], { env })).toMatchObject({ status: 0, stderr: '' });
    expect(readdirSync(folder)).toEqual(['windows.cjs']);
    const db = await openTestDatabase(url);
    for (const table of Object.keys(rows))
      expect(await db.selectFrom(table).selectAll().execute()).toHaveLength(rows[table].length);
  },
);

it('runebox backup names an incomplete copy that it cannot remove', () => {
  const path = join(scratchFolder(), 'a.db');
  new Sqlite(path).exec('create table notes as select 1');
  // The schema on the first page can be read, so the copy is begun.
  const files = { 'windows.cjs': NO_REMOVING, 'a.db': readFileSync(path).fill(1, 4096) };
  const env = { DATABASE_URL: 'a.db', NODE_OPTIONS: '--require ./windows.cjs' };
  const { status, stderr, folder } = runebox(['backup', 'b.db'], { files, env });
  expect([status, stderr]).toEqual([2, expect.stringContaining('Cannot copy a.db to b.db')]);
  expect(stderr).toContain('is left at b.db');
  expect(readdirSync(folder)).toContain('b.db');
});
