import { type Insertable, type Selectable, sql, type Updateable } from 'kysely';
import { idsOf } from '../common/words.js';
import { type Code, isExact } from '../formats/request.js';
import type { Solution } from '../formats/verdict.js';
import { puzzlesOf } from './contest-puzzles.js';
import type { Contest } from './contests.js';
import { letOthersRun } from './event-loop.js';
import { pieceOf } from './pieces.js';
import { leftToRejudge } from './rejudging.js';
import type { Database, Tables } from './schema.js';
import { hasVoid, makeVoid, programMarks, undoVoid, voidWithMarks } from './voiding.js';

// Any number of processes may judge, and two columns keep them from getting in each other's way.
//
// A *claim* says "leave this to me until `claimed_until`". It saves work, and nothing depends on it: if its process
// dies, the time passes and another takes over. A *revision* counts how often the submission has been sent back to be
// judged again. A verdict is stored only under the revision that its judging began with. For example:
//
//     0 s  A stores it as pending, with revision 0 and a claim until 15 s, and starts judging.
//     2 s  The organiser mends the puzzle: revision 1, no claim.
//     3 s  B claims it, and judges it on the mended puzzle.
//     4 s  B's verdict is stored.
//     9 s  A's verdict, on the old puzzle, is for revision 0 and is dropped.

export type StoredSubmission = Selectable<Tables['submissions']>;

export type NewSubmission = Insertable<Tables['submissions']>;

const submissions = (db: Database) => db.selectFrom('submissions').selectAll();

/** The same submission, or the same code from the same person. */
export function findSame(db: Database, { id, fingerprint }: NewSubmission): Promise<StoredSubmission | undefined> {
  return submissions(db)
    .where((eb) => eb.or([eb('id', '=', id), eb('fingerprint', '=', fingerprint)]))
    .executeTakeFirst();
}

/** Stores a submission unless the same is there already. */
export async function insertSubmission(
  db: Database,
  values: NewSubmission,
): Promise<{ submission: StoredSubmission; isNew: boolean }> {
  const inserted = await db
    .insertInto('submissions')
    .values(values)
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .executeTakeFirst();
  const submission = inserted ?? (await findSame(db, values));
  if (!submission) throw new Error('A submission was erased while it was being stored');
  return { submission, isNew: inserted !== undefined };
}

/** How many of its submissions for a puzzle a team has used. */
export async function countUsed(
  db: Database,
  { contest_id, team_id, puzzle_id }: Pick<StoredSubmission, 'contest_id' | 'team_id' | 'puzzle_id'>,
): Promise<number> {
  const { count } = await db
    .selectFrom('submissions')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where('contest_id', '=', contest_id)
    .where('team_id', '=', team_id)
    .where('puzzle_id', '=', puzzle_id)
    .where('is_rejected', '=', 0)
    .executeTakeFirstOrThrow();
  return count;
}

export type Result = Updateable<Tables['submissions']> & { readonly scored_version?: number };

/**
 * Does nothing if the submission has been sent back for rejudging, or forgotten, since it was read. A void submission
 * stays so, and a new one is void from the start if it repeats a program that its team has had voided.
 */
export async function storeResult(
  db: Database,
  submission: StoredSubmission,
  result: Result,
  isFrozen = false,
): Promise<void> {
  const { id } = submission;
  const version = result.scored_version;
  // Most contests have nothing void, and are spared reading the code once more.
  const current =
    version !== undefined && (await hasVoid(db, submission.contest_id)) ? await findSubmission(db, id) : undefined;
  if (version === undefined || !current?.request) return writeResult(db, submission, result, isFrozen);
  const marks = programMarks({ ...current, verdict: result.verdict ? JSON.parse(result.verdict) : null });
  const [twin] = current.share === null ? await voidWithMarks(db, marks) : [];
  const isVoid = current.void_reason !== null || twin !== undefined;
  const program = current.void_program ?? twin?.void_program ?? marks[0];
  if (isVoid) await undoVoid(db, [id], version, isFrozen);
  await writeResult(db, submission, result, isFrozen);
  if (isVoid) await makeVoid(db, [id], { reason: 'organiser', version, program });
}

async function writeResult(
  db: Database,
  { id, revision }: StoredSubmission,
  result: Result,
  isFrozen: boolean,
): Promise<void> {
  const share = result.share ?? null;
  await db
    .updateTable('submissions')
    .set({
      ...result,
      frozen_share: isFrozen ? sql`coalesce(frozen_share, ${share})` : sql`coalesce(${share}, frozen_share)`,
    })
    .where('id', '=', id)
    .where('revision', '=', revision)
    .where('status', '!=', 'judged')
    .where('request', 'is not', null)
    .execute();
}

/** Takes pending submissions that nobody is judging, oldest first. */
export async function claimPending(
  db: Database,
  now: number,
  until: number,
  limit: number,
  exceptUsers: readonly string[] = [],
): Promise<StoredSubmission[]> {
  const deleted = db.selectFrom('contests').select('id').where('is_deleted', '=', sql.lit(1));
  const idle = await db
    .selectFrom('submissions')
    .select('id')
    .where('status', '=', sql.lit('pending' as const))
    .where((eb) => eb.or([eb('contest_id', 'is', null), eb('contest_id', 'not in', deleted)]))
    .where('claimed_until', '<=', now)
    .$if(exceptUsers.length > 0, (query) => query.where('user_id', 'not in', exceptUsers))
    .orderBy('contest_id')
    .orderBy('arrived_at')
    .limit(limit)
    .execute();
  if (idle.length === 0) return [];
  return db
    .updateTable('submissions')
    .set({ claimed_until: until })
    .where('id', 'in', idsOf(idle))
    .where('claimed_until', '<=', now)
    .returningAll()
    .execute();
}

export async function renewClaim(db: Database, { id, revision }: StoredSubmission, until: number): Promise<void> {
  const update = db.updateTable('submissions').set({ claimed_until: until });
  await update.where('id', '=', id).where('revision', '=', revision).execute();
}

/**
 * Has the frozen board's shares catch up with what was rejudged during an earlier freeze, for one piece of the
 * submissions. Call it under the contest's lock. Returns how many it changed.
 */
export async function freezeShares(db: Database, { id, version }: Contest): Promise<number> {
  const ids = await pieceOf(
    db.selectFrom('submissions').where('contest_id', '=', id).where(sql<boolean>`frozen_share <> share`),
  );
  if (ids.length === 0) return 0;
  const update = db.updateTable('submissions').set({ frozen_share: sql`share`, scored_version: version });
  await update.where('id', 'in', ids).execute();
  return ids.length;
}

/** How many of a contest's submissions have a status, and when the first of them arrived. */
export async function countWithStatus(
  db: Database,
  contestId: string,
  status: 'pending' | 'fault',
): Promise<{ count: number; earliest: number | null }> {
  return db
    .selectFrom('submissions')
    .select(({ fn }) => [fn.countAll<number>().as('count'), fn.min<number | null>('arrived_at').as('earliest')])
    .where('status', '=', status)
    .where('contest_id', '=', contestId)
    .executeTakeFirstOrThrow();
}

/** How many of a contest's submissions are pending, or about to be made so by a rejudge. */
export async function countAwaitingVerdict(db: Database, contestId: string): Promise<number> {
  const left = await leftToRejudge(db, contestId);
  const { count } = await countWithStatus(db, contestId, 'pending');
  return [...left.values()].reduce((sum, one) => sum + one, count);
}

/** @param only a team's, or those that are void */
export function latestSubmissions(
  db: Database,
  contestId: string,
  only: { readonly teamId: string } | 'void' | undefined,
  offset: number,
  limit: number,
): Promise<StoredSubmission[]> {
  const page = db
    .selectFrom('submissions')
    .select('id')
    .where('contest_id', '=', contestId)
    .$call((query) => (typeof only === 'object' ? query.where('team_id', '=', only.teamId) : query))
    .$if(only === 'void', (query) => query.where('void_reason', 'is not', null))
    .orderBy('arrived_at', 'desc')
    .orderBy('id', 'desc')
    .limit(limit)
    .offset(offset);
  return submissions(db).where('id', 'in', page).orderBy('arrived_at', 'desc').orderBy('id', 'desc').execute();
}

/** A person's latest for a puzzle, in a contest or in practice. */
export function latestOf(
  db: Database,
  userId: string,
  puzzleId: string,
  contestId?: string,
): Promise<StoredSubmission | undefined> {
  return submissions(db)
    .where('user_id', '=', userId)
    .where('puzzle_id', '=', puzzleId)
    .where('contest_id', contestId ? '=' : 'is', contestId ?? null)
    .orderBy('arrived_at', 'desc')
    .limit(1)
    .executeTakeFirst();
}

/** The language of a person's latest submission to any puzzle, among these, and when that was. */
export function latestLanguage(
  db: Database,
  userId: string,
  languages: readonly string[],
): Promise<{ language: string | null; arrived_at: number } | undefined> {
  const own = db.selectFrom('submissions').where('user_id', '=', userId);
  // Rows are wide and the index has no language, so only the last few rows are read.
  return own
    .select(['language', 'arrived_at'])
    .where('arrived_at', 'in', own.select('arrived_at').orderBy('arrived_at', 'desc').limit(5))
    .where('language', 'in', languages)
    .orderBy('arrived_at', 'desc')
    .limit(1)
    .executeTakeFirst();
}

/** The first after `id` whose solution has not been read. */
export function nextUnread(db: Database, id: string): Promise<StoredSubmission | undefined> {
  const unread = submissions(db).where('solution', 'is', null).where('request', 'is not', null);
  return unread.where('id', '>', id).orderBy('id').limit(1).executeTakeFirst();
}

/** Does nothing if it has been read, or forgotten, meanwhile. */
export async function storeSolution(db: Database, id: string, solution: Solution): Promise<void> {
  const update = db.updateTable('submissions').set({ solution: JSON.stringify(solution) });
  await update.where('id', '=', id).where('solution', 'is', null).where('request', 'is not', null).execute();
}

/** Its program or, if it has none, what was sent. Undefined once it has been forgotten. */
export function codeOf({ solution, request }: StoredSubmission): Code | undefined {
  return solution && isExact(solution) ? solution : (request ?? undefined);
}

export function findSubmission(db: Database, id: string): Promise<StoredSubmission | undefined> {
  return submissions(db).where('id', '=', id).executeTakeFirst();
}

/** All of a contest's submissions in the order of their arrival, letting others run before each piece. */
export async function* submissionsInPieces(db: Database, contestId: string): AsyncGenerator<StoredSubmission[]> {
  const all = db.selectFrom('submissions').where('contest_id', '=', contestId).orderBy('arrived_at').orderBy('id');
  for (let rest = all; ; ) {
    await letOthersRun();
    const ids = await pieceOf(rest);
    if (ids.length === 0) return;
    const piece = await submissions(db).where('id', 'in', ids).orderBy('arrived_at').orderBy('id').execute();
    const last = piece.at(-1);
    if (last) rest = all.where(sql<boolean>`(arrived_at, id) > (${last.arrived_at}, ${last.id})`);
    yield piece;
  }
}

/** The latest submission that its puzzle failed on: one left without a verdict, or one with a `checkerFault`. */
export async function latestPackFault(db: Database, contestId: string): Promise<StoredSubmission | undefined> {
  const newestFirst = submissions(db).orderBy('arrived_at', 'desc').limit(1);
  let latest = await newestFirst
    .where('status', '=', sql.lit('fault' as const))
    .where('contest_id', '=', contestId)
    .where('is_rejected', '=', 1)
    .executeTakeFirst();
  // A checker's fault is only in the verdict, which has no index, so those of puzzles with a checker are read in pieces.
  for (const { id } of (await puzzlesOf(db, contestId)).filter(({ checker }) => checker)) {
    const all = db
      .selectFrom('submissions')
      .where('contest_id', '=', contestId)
      .where('puzzle_id', '=', id)
      .where('request', 'is not', null)
      .orderBy('id');
    for (let ids = await pieceOf(all); ids.length > 0; ids = await pieceOf(all.where('id', '>', ids[ids.length - 1]))) {
      const faulted = newestFirst.where('id', 'in', ids).where(sql<boolean>`verdict like '%"checkerFault":%'`);
      const found = await faulted.executeTakeFirst();
      if (found && (!latest || found.arrived_at > latest.arrived_at)) latest = found;
      await letOthersRun();
    }
  }
  return latest;
}
