import { puzzlesOf } from '../dist/store/contest-puzzles.js';
import { lockContest } from '../dist/store/contests.js';
import { teamsOf } from '../dist/store/teams.js';
import { numbers } from './support.js';

const TESTS = 20;

/**
 * Adds judged submissions, spread at random over a contest's teams, puzzles and 21 possible scores.
 *
 * @param more gives the columns that differ, for the submission with an index
 */
export async function fillContest(db, contest, count: number, more = (_index: number) => ({})) {
  const [teams, puzzles] = [await teamsOf(db, contest.id), await puzzlesOf(db, contest.id)];
  const source = 'il '.repeat(60);
  const rows = numbers(count, 1e9).map((random, index) => {
    const passed = random % (TESTS + 1);
    const share = passed * 50_000;
    const team = teams[(random >> 5) % teams.length];
    const tests = Array.from({ length: TESTS }, (_, test) => (test < passed ? 'accepted' : 'wrong-answer'));
    const measures = { size: 10 + (random % 50), steps: random % 9999 };
    return {
      id: `${contest.id}-${String(index).padStart(7, '0')}`,
      fingerprint: `${random}-${contest.id}-${index}`,
      scope: contest.guild_id,
      contest_id: contest.id,
      team_id: team.id,
      user_id: `member-of-${team.id}`,
      user_name: team.name,
      puzzle_id: puzzles[(random >> 15) % puzzles.length].id,
      request: JSON.stringify({ parts: [{ text: source }] }),
      solution: JSON.stringify({ language: 'runes', source, input: '' }),
      verdict: JSON.stringify({ language: 'runes', tests, total: TESTS, notes: [], ...measures }),
      arrived_at: contest.starts_at + Math.floor((index / count) * 1000),
      status: 'judged',
      revision: 0,
      claimed_until: 0,
      language: 'runes',
      passed,
      total: TESTS,
      share,
      frozen_share: share,
      ...(passed === TESTS && measures),
      ...more(index),
    };
  });
  for (let start = 0; start < count; start += 1000) {
    await lockContest(db, contest.id, (trx, { version }) =>
      trx
        .insertInto('submissions')
        .values(rows.slice(start, start + 1000).map((row) => ({ ...row, scored_version: version })))
        .execute(),
    );
  }
}
