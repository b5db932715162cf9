import { sql } from 'kysely';
import Sqlite from 'libsql';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Scrubber } from '../../src/store/scrubber.js';
import { newDatabaseUrl, openTestDatabase } from '../support/database.js';
import { restoreFixture } from '../support/fixtures.js';
import { allBytes } from '../support/traces.js';

/** Drafts that grow and shrink at random, so that SQLite moves them between pages. Every other one is deleted at the end. */
async function churn(db) {
  await sql`insert into drafts select value, 'task', null, '' from json_each(${JSON.stringify([...Array(600).keys()])})`.execute(
    db,
  );
  for (let round = 1; round <= 6; round++) {
    await sql`update drafts set request = replace(hex(zeroblob(1 + (user_id * user_id * 31 + ${round} * user_id * 17) % 89)),
      '00', iif(user_id % 2, 'secret', 'public')) where (user_id / 2 + ${round}) % 3 > 0`.execute(db);
  }
  await sql`delete from drafts where user_id % 2`.execute(db);
}

describe.skipIf(process.env.TEST_POSTGRES_URL)('scrubbing', () => {
  it('removes the copies that SQLite leaves behind, also those of a killed process, and harms no row', async () => {
    const path = await newDatabaseUrl();
    const db = await openTestDatabase(path);
    await churn(db);
    new Sqlite(path).exec('pragma wal_checkpoint(truncate)');
    expect(allBytes(path).includes('secret')).toBe(true);
    const rows = () => db.withoutPlugins().selectFrom('drafts').selectAll().execute();
    const before = await rows();

    const scrubber = await Scrubber.start(db, path);
    onTestFinished(() => scrubber.close());
    await scrubber.tend();
    expect(allBytes(path).includes('secret')).toBe(false);
    expect(await rows()).toEqual(before);
    expect(new Sqlite(path).prepare('pragma integrity_check').pluck().all()).toEqual(['ok']);
  });

  it('an upgrade clears what an earlier one left in free pages', async () => {
    const { path } = restoreFixture('007-read-once');
    new Sqlite(path).exec(`insert into seeds values ('a', '${'secret'.repeat(9000)}'); delete from seeds`);
    expect(allBytes(path).includes('secret'.repeat(2))).toBe(true);
    const scrubber = await Scrubber.start(await openTestDatabase(path), path);
    onTestFinished(() => scrubber.close());
    await scrubber.tend();
    expect(allBytes(path).includes('secret'.repeat(2))).toBe(false);
  });
});
