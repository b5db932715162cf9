import { findContest, lockContest } from '../../src/store/contests.js';
import { teamsOf } from '../../src/store/teams.js';

/** Stores judged submissions for `secret-double`, dealt to the contest's teams one after another. */
export async function storeSubmissions(db, id: string, count: number, more = (_index: number) => ({})) {
  const [{ guild_id, starts_at }, teams] = [await findContest(db, id), await teamsOf(db, id)];
  const rows = Array.from({ length: count }, (_, index) => ({
    id: `${id}-${index}`,
    fingerprint: `${id}-${index}`,
    scope: guild_id,
    contest_id: id,
    team_id: teams[index % teams.length].id,
    user_id: 'somebody',
    puzzle_id: 'secret-double',
    request: JSON.stringify({ parts: [{ text: `code ${index}` }] }),
    // Several arrive in each millisecond, so that a piece may end among them.
    arrived_at: starts_at + Math.floor(index / 7),
    status: 'judged',
    revision: 0,
    claimed_until: 0,
    share: 500_000,
    frozen_share: 500_000,
    ...more(index),
  }));
  await lockContest(db, id, (trx, { version }) =>
    trx
      .insertInto('submissions')
      .values(rows.map((row) => ({ ...row, scored_version: version })))
      .execute(),
  );
}

/**
 * Runs `action` on a new handle on the database, and returns its queries: each with the pass of the event loop in which
 * it ran and how many rows it read or changed. `onQuery` may throw, as a crash would end the work there.
 */
export async function watchQueries(db, action, onQuery = (_query) => undefined) {
  const queries = [];
  const compiled = new Map();
  let pass = 0;
  let immediate = setImmediate(function count() {
    pass++;
    immediate = setImmediate(count);
  });
  const watched = db.withPlugin({
    transformQuery({ node, queryId }) {
      compiled.set(queryId, db.getExecutor().compileQuery(node, queryId));
      return node;
    },
    async transformResult({ result, queryId }) {
      const { sql, parameters } = compiled.get(queryId);
      queries.push({ sql, parameters, pass, rows: result.rows.length || Number(result.numAffectedRows ?? 0) });
      onQuery(queries.at(-1));
      return result;
    },
  });
  await action(watched, queries).finally(() => clearImmediate(immediate));
  return queries;
}
