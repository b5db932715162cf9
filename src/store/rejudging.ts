import { sql } from 'kysely';
import { lockContest } from './contests.js';
import { inPieces, pieceOf } from './pieces.js';
import type { Database } from './schema.js';

// A rejudge is ordered in one transaction, by setting the puzzle's `rejudge_after`. Its submissions are then made
// pending in pieces, in the order of their ids, and `rejudge_after` follows, so any process can go on after a crash.
// Old scores stand until the new verdicts replace them.

function withCodeAfter(db: Database, contestId: string, puzzleId: string, id: string) {
  return db
    .selectFrom('submissions')
    .where('contest_id', '=', contestId)
    .where('puzzle_id', '=', puzzleId)
    .where('request', 'is not', null)
    .where('id', '>', id);
}

async function setProgress(db: Database, contestId: string, puzzleId: string, id: string | null): Promise<void> {
  const update = db.updateTable('contest_puzzles').set({ rejudge_after: id });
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
  if (count > 0) await setProgress(db, contestId, puzzleId, '');
  return count;
}

function unfinished(db: Database) {
  return db
    .selectFrom('contest_puzzles')
    .select(['contest_id', 'puzzle_id', 'rejudge_after'])
    .where('rejudge_after', 'is not', null)
    .$narrowType<{ rejudge_after: string }>();
}

/** By puzzle: how many submissions a rejudge has still to make pending. */
export async function leftToRejudge(db: Database, contestId: string): Promise<Map<string, number>> {
  const left = new Map<string, number>();
  for (const { puzzle_id, rejudge_after } of await unfinished(db).where('contest_id', '=', contestId).execute())
    left.set(puzzle_id, await countAfter(db, contestId, puzzle_id, rejudge_after));
  return left;
}

async function markPiece(db: Database, contestId: string): Promise<number> {
  for (const { puzzle_id, rejudge_after } of await unfinished(db).where('contest_id', '=', contestId).execute()) {
    const ids = await pieceOf(withCodeAfter(db, contestId, puzzle_id, rejudge_after).orderBy('id'));
    await setProgress(db, contestId, puzzle_id, ids.at(-1) ?? null);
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
  const piece = async (trx: Database, contest: unknown): Promise<number> => (contest ? markPiece(trx, contestId) : 0);
  await inPieces(() => lockContest(db, contestId, piece), signal);
}

export async function contestsWithRejudgeOrders(db: Database): Promise<string[]> {
  return [...new Set((await unfinished(db).execute()).map(({ contest_id }) => contest_id))];
}
