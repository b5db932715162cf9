import { setImmediate } from 'node:timers/promises';
import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { changeSettings } from '../../src/contests/organise.js';
import { ask } from '../../src/contests/questions.js';
import { forgetMember, removeMember, removeTeam } from '../../src/contests/removal.js';
import { createTeam, joinTeam } from '../../src/contests/teams.js';
import { currentErasures, ERASURE_KEPT_MS, noteErasure, unlessForgotten } from '../../src/store/erasures.js';
import { forgetSubmissions } from '../../src/store/forget.js';
import { dropExpiredRuns, forgetRuns, saveRun } from '../../src/store/runs.js';
import { personalScope, seedFor } from '../../src/store/seeds.js';
import { teamsOf } from '../../src/store/teams.js';
import { openTestDatabase } from '../support/database.js';
import { restoreOnAnyDatabase } from '../support/fixtures.js';
import { DOUBLE } from '../support/packs.js';
import { openContest, person } from '../support/stored-contest.js';
import { allRows } from '../support/traces.js';

const runBy = (userId, text = '') => ({ userId, authorId: userId, isPrivate: false, code: { parts: [{ text }] } });

describe("a personal team's name", () => {
  it.each([1500, 3000])('goes from every team that the person was removed from, at time %i', async (now) => {
    const { db, at, send, look } = await openContest();
    await changeSettings(at(0), { teamSize: 1 });
    await send('zelda', DOUBLE, 1100);
    await removeMember(at(1150), 'zelda');
    await send('zelda', DOUBLE, 1200);
    await removeTeam(at(1250), 'zelda 2');
    await send('zelda', DOUBLE, 1300);
    await removeMember(at(1350), 'zelda', true);
    expect(String(await look(now))).toContain('zelda 3');
    await forgetMember(db, 'zelda', now);
    await forgetSubmissions(db, 'zelda');
    expect(await allRows(db)).not.toContain('zelda');
    expect(await look(now)).toEqual([expect.stringMatching(/^board Player.* 120, Player.* 120/)]);
  });

  it('stays when somebody who joined later is forgotten', async () => {
    const { db, id, at, send, board } = await openContest();
    await changeSettings(at(0), { teamSize: 1 });
    await send('zelda', DOUBLE, 1100);
    await changeSettings(at(1150), { teamSize: 2 });
    await joinTeam(at(1200), person('cy'), (await teamsOf(db, id)).at(-1).code);
    await forgetMember(db, 'cy', 1300);
    expect(await board(1300)).toContain('zelda');
  });

  it('goes also where a released version stored it', async () => {
    const url = await restoreOnAnyDatabase('006-classes', async (db) => {
      const [one] = await db.selectFrom('submissions').selectAll().where('contest_id', 'is not', null).execute();
      const { contest_id } = one;
      for (const name of ['Removed', 'Forgotten', 'Idle', 'Member', 'Other', 'Player']) {
        const team = { id: name, contest_id, name, name_key: name.toLowerCase(), code: name };
        await db
          .insertInto('teams')
          .values({ ...team, is_removed: 0, is_personal: 1 })
          .execute();
      }
      for (const [team_id, user_id] of Object.entries({ Removed: 'zelda', Forgotten: null, Other: 'cy' }))
        await db
          .insertInto('submissions')
          .values({ ...one, id: team_id, fingerprint: team_id, team_id, user_id })
          .execute();
      await db
        .insertInto('members')
        .values({ contest_id, team_id: 'Member', user_id: 'zelda', has_submitted: 0 })
        .execute();
    });
    const db = await openTestDatabase(url);
    await forgetMember(db, 'zelda', Date.now());
    const teams = await db.selectFrom('teams').select('name_key').where('is_personal', '=', 1).execute();
    expect(
      teams
        .map(({ name_key }) => name_key)
        .sort()
        .join(' '),
    ).toBe('other player player2 player3 player4 player5');
  });
});

describe('an erasure', () => {
  it('keeps earlier requests from joining or asking', async () => {
    const { db, at, red } = await openContest();
    await noteErasure(db, 'cy', 500);
    await expect(createTeam(at(400), person('cy'), 'Green')).rejects.toThrow('/forget');
    await expect(joinTeam(at(400), person('cy'), red.code)).rejects.toThrow('/forget');
    await expect(ask(at(400), person('cy'), 'Why?')).rejects.toThrow('/forget');
    await joinTeam(at(501), person('cy'), red.code);
  });

  it('is dropped once the requests that it overtook may store nothing anyway', async () => {
    const db = await openTestDatabase();
    const then = Date.now() - ERASURE_KEPT_MS;
    await noteErasure(db, 'ana', then);
    expect(await currentErasures(db, then + ERASURE_KEPT_MS - 1)).toHaveLength(1);
    await currentErasures(db);
    await unlessForgotten({ db, userId: 'ana', arrivedAt: then }, (trx) => saveRun(trx, runBy('ana')));
    await seedFor(db, personalScope('ana'));
    expect(await allRows(db)).not.toContain('{');
  });

  it.runIf(process.env.TEST_POSTGRES_URL)('waits for a write that has passed its check', async () => {
    const db = await openTestDatabase();
    let forgetting: Promise<number>;
    await unlessForgotten({ db, userId: 'ana', arrivedAt: Date.now() }, async (trx) => {
      forgetting = noteErasure(db, 'ana', Date.now()).then(() => forgetRuns(db, 'ana'));
      const waiting = sql`select from pg_locks where locktype = 'advisory' and not granted
        and database = (select oid from pg_database where datname = current_database())`;
      await expect.poll(async () => (await waiting.execute(trx)).rows, { timeout: 10_000 }).toHaveLength(1);
      await saveRun(trx, runBy('ana'));
    });
    expect(await forgetting).toBe(1);
  });
});

describe('erasing', () => {
  const LARGE = 'x'.repeat(300_000);

  it.each([
    ['runs', (db) => forgetRuns(db, 'ana')],
    ['runs', (db) => dropExpiredRuns(db)],
    ['submissions', (db) => forgetSubmissions(db, 'ana')],
  ])('large %s lets other work run between pieces', async (table, erase) => {
    const { db, commit } = await openContest();
    for (let index = 0; index < 8; index++)
      await (table === 'runs' ? saveRun(db, runBy('ana', LARGE), 0) : commit('ana', LARGE + index, 1100));
    const left = new Set();
    const erasing = erase(db);
    while (!left.has(0)) {
      left.add((await db.selectFrom(table).select('id').where('user_id', '=', 'ana').execute()).length);
      await setImmediate();
    }
    await erasing;
    // PostgreSQL works on while we look, so only SQLite's steps are sure to be seen.
    if (!process.env.TEST_POSTGRES_URL) expect([...left]).toEqual([8, 4, 0]);
  });

  it('takes any number of rows, also misdated ones, and spares those that have come since', async () => {
    const db = await openTestDatabase();
    const now = Date.now();
    for (const time of [...Array(150).fill(now - 2), now, now + 86_400_000]) await saveRun(db, runBy('ana'), time);
    expect(await forgetRuns(db, 'ana', now - 1)).toBe(151);
  });
});
