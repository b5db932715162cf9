import Sqlite from 'libsql';
import { describe, expect, it } from 'vitest';
import { readOldSubmissions } from '../../src/contests/judge-submission.js';
import { loadStandings } from '../../src/contests/standings.js';
import { contestsOf } from '../../src/store/contests.js';
import { copyDatabase, TABLES } from '../../src/store/copy.js';
import { MIGRATIONS } from '../../src/store/migrate.js';
import { namesIn } from '../../src/store/names.js';
import { isDatabaseDown, openDatabase } from '../../src/store/open.js';
import { dropExpiredRuns, findRun, saveRun } from '../../src/store/runs.js';
import { seedFor } from '../../src/store/seeds.js';
import { newDatabaseUrl, openTestDatabase } from '../support/database.js';
import { restoreFixture, restoreOnAnyDatabase } from '../support/fixtures.js';
import { jobHere } from '../support/jobs.js';

const DAY = 86_400_000;

async function expectRows(db, rows) {
  for (const [table, expected] of Object.entries(rows)) {
    expect(expected.length).toBeGreaterThan(0);
    const found = await db.withoutPlugins().selectFrom(table).selectAll().execute();
    expect(found).toHaveLength(expected.length);
    expect(found).toEqual(expect.arrayContaining(expected.map((row) => expect.objectContaining(row))));
  }
}

it('a run keeps any text exactly, for 30 days', async () => {
  const db = await openTestDatabase();
  const run = {
    userId: '1',
    authorId: '2',
    isPrivate: true,
    code: { parts: [{ text: "'); drop table runs; --\0\ud800♒" }] },
  };
  const id = await saveRun(db, run, 0);
  await dropExpiredRuns(db, 30 * DAY - 1);
  expect([await findRun(db, id, 30 * DAY - 1), await findRun(db, id, 30 * DAY)]).toEqual([{ ...run, id }, undefined]);
  await dropExpiredRuns(db, 30 * DAY);
  expect(await findRun(db, id, 0)).toBeUndefined();
});

it('each scope gets one seed, also in a race', async () => {
  const db = await openTestDatabase();
  expect(new Set(await Promise.all(['a', 'a', 'a', 'b'].map((scope) => seedFor(db, scope)))).size).toBe(2);
});

it.skipIf(process.env.TEST_POSTGRES_URL)(
  'SQLite commits again after it has met a lock, and refuses text that it would cut',
  async () => {
    const url = await newDatabaseUrl();
    const db = await openTestDatabase(url);
    const other = new Sqlite(url);
    other.exec('begin immediate');
    await expect(seedFor(db, 'lost')).rejects.toSatisfy(isDatabaseDown);
    await expect(db.transaction().execute((trx) => seedFor(trx, 'lost'))).rejects.toSatisfy(isDatabaseDown);
    other.exec('rollback');
    await seedFor(db, 'alone');
    await db.transaction().execute((trx) => seedFor(trx, 'in a transaction'));
    await expect(seedFor(db, 'cut\0off')).rejects.toThrow('NUL character');
    expect(other.prepare('select scope from seeds order by scope').pluck().all()).toEqual([
      'alone',
      'in a transaction',
    ]);
  },
);

it.each(['ENOTFOUND', 'EAI_AGAIN', 'EHOSTUNREACH', 'ENETUNREACH', 'ECONNREFUSED', '25006', '57P01'])(
  '%s means that the database is away',
  (code) => {
    expect([code, '23505'].map((one) => isDatabaseDown(Object.assign(new Error('failed'), { code: one })))).toEqual([
      true,
      false,
    ]);
  },
);

it('a database from a newer release is refused', async () => {
  const url = await newDatabaseUrl();
  const db = await openTestDatabase(url);
  await db.insertInto('kysely_migration').values({ name: '999-future', timestamp: '2099' }).execute();
  await expect(openDatabase(url)).rejects.toThrow('written by a newer Runebox (schema 999-future)');
});

it('an address of another kind is refused without being repeated', async () => {
  await expect(openDatabase('mysql://user:secret@127.0.0.1/db')).rejects.toThrow(
    /^Cannot open the database: its address must be a file's path or a postgres:\/\/ URL\.$/,
  );
});

describe.each(Object.keys(MIGRATIONS))('the fixture of schema %s', (version) => {
  it('migrates whole', async () => {
    const { path, rows } = restoreFixture(version);
    const db = await openTestDatabase(path);
    await expectRows(db, rows);
    expect((await findRun(db, rows.runs[0].id, rows.runs[0].created_at))?.code).toMatchObject({
      language: 'runes',
      source: 'abae il',
    });
  });

  it('is copied whole into an empty database, and into no other', async () => {
    const { path, rows } = restoreFixture(version);
    const [source, target] = [await openTestDatabase(path), await openTestDatabase()];
    await copyDatabase(source, target);
    await expect(copyDatabase(source, target)).rejects.toThrow('already has rows');
    await expectRows(target, rows);
  });
});

it('a stored contest still gives its standings, and the copy knows every table', async () => {
  const { path, rows } = restoreFixture('002-contests');
  const db = await openTestDatabase(path);
  const { teams } = await loadStandings(db, (await contestsOf(db, rows.contests[0].guild_id))[0], null);
  expect(teams.map(({ team, score }) => [team.name, score])).toEqual([
    ['Červená', 30_000],
    ['Blue', 0],
  ]);
  expect((await contestsOf(db, rows.contests[0].guild_id))[0]).toMatchObject({
    rules: 'original',
    max_submissions: null,
  });
  expect((await db.introspection.getTables()).map(({ name }) => name).sort()).toEqual(TABLES.toSorted());
});

it('submissions of a released database are read once, each in the language that it was judged in', async () => {
  const db = await openTestDatabase(restoreFixture('006-classes').path);
  const request = JSON.stringify({ parts: [{ text: '```bf\nia # +.\n```' }] });
  await db.updateTable('submissions').set({ request }).where('id', '=', '1583937074652774461').execute();
  await readOldSubmissions(db, jobHere, new AbortController().signal);
  const all = await db.selectFrom('submissions').selectAll().execute();
  expect(all.map(({ solution }) => solution.language)).toEqual(['azimuth', 'azimuth', 'runes', 'runes']);
});

it('an upgrade knows the servers that the bot has posted in, and the names that rounds have stored', async () => {
  const db = await openTestDatabase(await restoreOnAnyDatabase('011-homework', async () => undefined));
  const [{ guild_id }] = await db.selectFrom('repeats').select('guild_id').execute();
  expect(await db.selectFrom('servers').selectAll().execute()).toContainEqual({
    guild_id,
    removed_at: null,
    has_commands: 0,
  });
  const solvers = (await db.selectFrom('challenge_results').select('user_id').execute()).map(({ user_id }) => user_id);
  expect([...(await namesIn(db, guild_id, solvers)).keys()].sort()).toEqual([...new Set(solvers)].sort());
});
