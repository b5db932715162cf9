import { sql, type Updateable } from 'kysely';
import { idsOf } from '../common/words.js';
import { type Contest, freezeTime, lockContest } from './contests.js';
import { inPieces, pieceOf } from './pieces.js';
import type { Database, Tables } from './schema.js';
import { countToLapse, lapsePiece } from './voiding.js';

// A rejudge is ordered in one transaction, by setting the puzzle's `rejudge_after`. Its submissions are then made
// pending in pieces, in the order of their ids, and `rejudge_after` follows, so any process can go on after a crash.
// Old scores stand until the new verdicts replace them. Where the tests have changed, the erased submissions lapse first.

function withCodeAfter(db: Database, contestId: string, puzzleId: string, id: string) {
  return db
    .selectFrom('submissions')
    .where('contest_id', '=', contestId)
    .where('puzzle_id', '=', puzzleId)
    .where('request', 'is not', null)
    .where('id', '>', id);
}

async function setProgress(
  db: Database,
  contestId: string,
  puzzleId: string,
  changes: Updateable<Tables['contest_puzzles']>,
): Promise<void> {
  const update = db.updateTable('contest_puzzles').set(changes);
  await update.where('contest_id', '=', contestId).where('puzzle_id', '=', puzzleId).execute();
}

async function countAfter(db: Database, contestId: string, puzzleId: string, id: string): Promise<number> {
  const { count } = await withCodeAfter(db, contestId, puzzleId, id)
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .executeTakeFirstOrThrow();
  return count;
}

/** Call it under the contest's lock. Returns how many submissions will be judged again. */
export async function orderRejudge(db: Database, contestId: string, puzzleId: string): Promise<number> {
  const count = await countAfter(db, contestId, puzzleId, '');
  if (count > 0) await setProgress(db, contestId, puzzleId, { rejudge_after: '' });
  return count;
}

/** Call it under the contest's lock, beside {@link orderRejudge}. Returns how many submissions will lapse. */
export async function noteNewTests(db: Database, contestId: string, puzzleId: string, now: number): Promise<number> {
  const count = await countToLapse(db, contestId, puzzleId);
  const order = count > 0 && { is_lapsing: 1, rejudge_after: '' };
  await setProgress(db, contestId, puzzleId, { tests_changed_at: now, ...order });
  return count;
}

/** Of some submissions, those whose points were earned on tests that have changed since. */
export async function withOutdatedPoints(db: Database, ids: readonly string[]): Promise<string[]> {
  const rows = await db
    .selectFrom('submissions as one')
    .leftJoin('contest_puzzles as puzzle', (join) =>
      join.onRef('puzzle.contest_id', '=', 'one.contest_id').onRef('puzzle.puzzle_id', '=', 'one.puzzle_id'),
    )
    .select('id')
    .where('id', 'in', ids)
    .where('share', '>', 0)
    .where(sql<boolean>`(status <> 'judged' or id > rejudge_after)`)
    .where(sql<boolean>`(puzzle.puzzle_id is null or tests_changed_at >= arrived_at)`)
    .execute();
  return idsOf(rows);
}

function unfinished(db: Database) {
  return db
    .selectFrom('contest_puzzles')
    .select(['contest_id', 'puzzle_id', 'rejudge_after'])
    .where('rejudge_after', 'is not', null)
    .$narrowType<{ rejudge_after: string }>();
}

function unfinishedIn(db: Database, contestId: string) {
  return unfinished(db).select('is_lapsing').where('contest_id', '=', contestId).execute();
}

export async function isLapsing(db: Database, contestId: string, puzzleId: string): Promise<boolean> {
  return (await unfinishedIn(db, contestId)).some(({ puzzle_id, is_lapsing }) => puzzle_id === puzzleId && is_lapsing);
}

/** By puzzle: how many submissions a rejudge has still to make pending, or to make lapse. */
export async function leftToRejudge(db: Database, contestId: string): Promise<Map<string, number>> {
  const left = new Map<string, number>();
  for (const { puzzle_id, rejudge_after, is_lapsing } of await unfinishedIn(db, contestId)) {
    const lapsing = is_lapsing ? await countToLapse(db, contestId, puzzle_id) : 0;
    left.set(puzzle_id, lapsing + (await countAfter(db, contestId, puzzle_id, rejudge_after)));
  }
  return left;
}

async function markPiece(db: Database, contest: Contest): Promise<number> {
  const contestId = contest.id;
  for (const { puzzle_id, rejudge_after, is_lapsing } of await unfinishedIn(db, contestId)) {
    const lapsed = is_lapsing && (await lapsePiece(db, contest, puzzle_id, freezeTime(contest, Date.now()) !== null));
    if (lapsed > 0) return lapsed;
    const ids = await pieceOf(withCodeAfter(db, contestId, puzzle_id, rejudge_after).orderBy('id'));
    await setProgress(db, contestId, puzzle_id, { rejudge_after: ids.at(-1) ?? null, is_lapsing: 0 });
    if (ids.length === 0) continue;
    await db
      .updateTable('submissions')
      .set({ status: 'pending', revision: sql`revision + 1`, claimed_until: 0 })
      .where('id', 'in', ids)
      .execute();
    return ids.length;
  }
  return 0;
}

/** Makes pending all the submissions for which a rejudge has been ordered. */
export async function finishRejudgeOrders(db: Database, contestId: string, signal?: AbortSignal): Promise<void> {
  const piece = async (trx: Database, contest?: Contest): Promise<number> => (contest ? markPiece(trx, contest) : 0);
  await inPieces(() => lockContest(db, contestId, piece), signal);
}

export async function contestsWithRejudgeOrders(db: Database): Promise<string[]> {
  return [...new Set((await unfinished(db).execute()).map(({ contest_id }) => contest_id))];
}
