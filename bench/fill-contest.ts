import { puzzlesOf } from '../dist/store/contest-puzzles.js';
import { teamsOf } from '../dist/store/teams.js';
import { numbers } from './support.js';

/** Adds judged submissions, spread at random over a contest's teams, puzzles and 21 possible scores. */
export async function fillContest(db, contest, count: number) {
  const [teams, puzzles] = [await teamsOf(db, contest.id), await puzzlesOf(db, contest.id)];
  const rows = numbers(count, 1e9).map((random, index) => {
    const share = (random % 21) * 50_000;
    return {
      id: `${contest.id}-${index}`,
      fingerprint: `${contest.id}-${index}`,
      scope: contest.guild_id,
      contest_id: contest.id,
      team_id: teams[(random >> 5) % teams.length].id,
      puzzle_id: puzzles[(random >> 15) % puzzles.length].id,
      request: JSON.stringify({ parts: [{ text: 'il '.repeat(60) }] }),
      arrived_at: contest.starts_at + Math.floor((index / count) * 1000),
      status: 'judged',
      revision: 0,
      claimed_until: 0,
      share,
      frozen_share: share,
    };
  });
  for (let start = 0; start < count; start += 1000)
    await db
      .insertInto('submissions')
      .values(rows.slice(start, start + 1000))
      .execute();
}
