import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import Sqlite from 'libsql';
import { expect, it } from 'vitest';
import { sqlitePath } from '../../src/store/address.js';
import { examineDatabase, openDatabase, syncDatabase } from '../../src/store/open.js';
import { seedFor } from '../../src/store/seeds.js';
import { openScene, say } from '../support/bot.js';
import { runebox, scratchFolder } from '../support/cli.js';
import { openTestDatabase } from '../support/database.js';
import { GCD } from '../support/programs.js';

it.each([
  'file:DIR/a.db',
  'file://DIR/a.db',
  'file://localhostDIR/a.db?mode=rwc&cache=shared&connection_limit=1',
  'file:DIR/a%20%C4%8D%3F.db#part',
  'file:DIR/100%.db',
])('%s is the file that SQLite itself takes it for', async (pattern) => {
  const url = pattern.replace('DIR', scratchFolder());
  const seed = await seedFor(await openTestDatabase(url), 'a');
  await syncDatabase(url);
  expect(await examineDatabase(url)).toEqual([]);
  expect(new Sqlite(url).prepare('select seed from seeds').pluck().all()).toEqual([seed]);
});

it.each(['file:./a.db', 'file:a.db', 'a.db'])('%s is in the working folder', (url) => {
  expect(sqlitePath(url)).toBe(resolve('a.db'));
});

it.each([':memory:', 'file::memory:', 'file:a?mode=memory'])('%s is no file', async (url) => {
  expect(sqlitePath(url)).toBe(':memory:');
  await syncDatabase(url);
  expect(await examineDatabase(url)).toContain('001-runs');
});

it.each([
  ['sqlite:./a.db', 'without sqlite:'],
  ['sqlite:///a.db', 'without sqlite:'],
  ['file://a.db', 'names no host'],
  ['file:', 'names no file'],
  ['file:a.db?mode=ro', 'mode=ro is not supported'],
  ['file:a.db?immutable=1', 'immutable is not supported'],
  ['postgres:/user:secret@127.0.0.1/db', "a file's path or a postgres:// URL"],
])('%s is refused by the bot and by doctor alike', async (url, why) => {
  for (const use of [openDatabase, examineDatabase]) await expect(use(url)).rejects.toThrow(why);
});

it('a file whose name starts with sqlite: is still found', () => {
  const options = { files: { 'sqlite:a.db': '' }, env: { DATABASE_URL: 'sqlite:a.db' } };
  expect(runebox(['backup', 'b.db'], options).status).toBe(0);
});

it('with a file: URL, a submission gets its verdict and the database can be backed up', async () => {
  const env = { DATABASE_URL: `file:${scratchFolder()}/new%20folder/a.db?cache=private` };
  const { ana } = await openScene({ env });
  expect(await say(ana, 'puzzle submit', { puzzle: 'gcd', code: GCD })).toContain('Accepted');
  expect(existsSync(join(runebox(['backup', 'b.db'], { env }).folder, 'b.db'))).toBe(true);
});
