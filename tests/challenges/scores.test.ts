import { afterEach, expect, it, vi } from 'vitest';
import { scoresIn } from '../../src/challenges/scores.js';
import { replaceResults } from '../../src/store/challenges.js';
import { insertContest } from '../../src/store/contests.js';
import { letOthersRun } from '../../src/store/event-loop.js';
import { openTestDatabase } from '../support/database.js';

it('those who ask at once share the work, and none misses a solve from before they asked', async () => {
  const db = await openTestDatabase();
  const early = scoresIn(db, 'g');
  await letOthersRun();
  await letOthersRun();
  const solve = { id: 'a', fingerprint: 'a', scope: 'g', user_id: 'ana', puzzle_id: 'add', language: 'runes' };
  await db
    .insertInto('submissions')
    .values({ ...solve, size: 4, steps: 9, arrived_at: 1, status: 'judged', revision: 0, claimed_until: 0 })
    .execute();
  const [one, other] = await Promise.all([scoresIn(db, 'g'), scoresIn(db, 'g')]);
  expect([one === other, one === (await early)]).toEqual([true, false]);
  expect([one.allTime, one.month]).toMatchObject([[{ userId: 'ana', points: 100 }], []]);
});

afterEach(() => vi.useRealTimers());

it("a month's board has only that month's puzzles and rounds, and equal points share a rank", async () => {
  const db = await openTestDatabase();
  const march = Date.parse('2027-03-01T00:00Z');
  vi.useFakeTimers({ toFake: ['Date'], now: march + 1000 });
  const round = { guild_id: 'g', channel_id: 'c', name: 'Round', team_size: 1, rules: 'contest', max_submissions: 1 };
  const rounds = [
    ['ana', 300, march - 1],
    ['ana', 100, march],
    ['ben', 100, march],
    ['cy', 200, march],
  ];
  for (const [index, [user_id, points, ends_at]] of rounds.entries()) {
    const stored = await insertContest(db, { ...round, number: -1 - index });
    await replaceResults(db, { ...stored, ends_at }, [{ user_id, points, is_winner: 0, is_solo: 0 }]);
  }
  for (const [user_id, arrived_at] of [
    ['dee', march - 1],
    ['eve', march],
  ]) {
    const solve = { id: user_id, fingerprint: user_id, scope: 'g', user_id, puzzle_id: 'add', language: 'runes' };
    const judged = { size: 4, steps: 9, arrived_at, status: 'judged', revision: 0, claimed_until: 0 };
    await db
      .insertInto('submissions')
      .values({ ...solve, ...judged })
      .execute();
  }
  const { month, allTime } = await scoresIn(db, 'g');
  const rows = (board) => board.map(({ rank, userId, points }) => `${rank} ${userId} ${points}`).sort();
  expect(rows(month)).toEqual(['1 cy 200', '2 ana 100', '2 ben 100', '2 eve 100']);
  expect(rows(allTime)).toEqual(['1 ana 400', '2 cy 200', '3 ben 100', '3 dee 100', '3 eve 100']);
});
