import { expect, it } from 'vitest';
import { scoresIn } from '../../src/challenges/scores.js';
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
