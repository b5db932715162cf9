import type { Puzzle } from '../formats/puzzle.js';
import { builtInPuzzles } from '../package/library.js';
import { isRound } from '../store/challenges.js';
import { findContest } from '../store/contests.js';
import { lockPerson } from '../store/erasures.js';
import { randomId } from '../store/ids.js';
import {
  dueRecordPosts,
  insertRecordPost,
  latestRecordPost,
  lowerRecordPost,
  moveRecordPost,
} from '../store/record-posts.js';
import { activeRepeats, lockRepeat, type Repeat } from '../store/repeats.js';
import type { Database } from '../store/schema.js';
import { type SizeReached, sizesReached } from '../store/solutions.js';
import type { StoredSubmission } from '../store/submissions.js';

// A *record* is the smallest size in one language, among a server's solutions to a built-in puzzle or those in one
// round. It belongs to whoever reached it first.

/** An accepted submission, with its measures. */
export type Accepted = Pick<StoredSubmission, 'scope' | 'contest_id' | 'practice_of' | 'puzzle_id'> & SizeReached;

/** The record that a solution broke. Undefined for a first solution, a tie, or one that is not the record. */
export function recordBrokenBy(own: SizeReached, all: readonly SizeReached[]): SizeReached | undefined {
  const [record, ...rest] = all.filter(({ language }) => language === own.language);
  const isRecord = record?.user_id === own.user_id && record.size === own.size && record.at === own.at;
  return isRecord ? rest.find(({ size, at }) => size > own.size && at < own.at) : undefined;
}

function isBuiltIn(puzzleId: string): boolean {
  return builtInPuzzles().some(({ id }) => id === puzzleId);
}

/** The repeating challenge whose channel hears of a record: the round's own, or for a built-in puzzle the oldest. */
async function repeatToTell(
  db: Database,
  { scope, contest_id, practice_of, puzzle_id }: Accepted,
): Promise<Repeat | undefined> {
  const repeats = practice_of === null ? await activeRepeats(db, scope) : [];
  if (contest_id === null) return isBuiltIn(puzzle_id) ? repeats[0] : undefined;
  const contest = repeats.length > 0 ? await findContest(db, contest_id) : undefined;
  return repeats.find(({ id }) => isRound(contest) && contest.challenge.repeatId === id);
}

/** The old holder is stored too, so their `/forget` has to come wholly before the transaction or wholly after it. */
async function lockedRecordBrokenBy(trx: Database, own: Accepted, locked?: string): Promise<SizeReached | undefined> {
  const old = recordBrokenBy(own, await sizesReached(trx, own));
  if (!old || old.user_id === locked) return old;
  await lockPerson(trx, old.user_id, 'writer');
  return lockedRecordBrokenBy(trx, own, old.user_id);
}

/**
 * If a solution has broken a record, has that posted where a repeating challenge is on. Calling it twice does no harm.
 * Call it in a transaction that `/forget` cannot overtake.
 *
 * @returns the id of the channel that will hear of it
 */
export async function noteRecord(trx: Database, own: Accepted, { title }: Puzzle): Promise<string | undefined> {
  const repeat = await repeatToTell(trx, own);
  if (!repeat || own.at < repeat.made_at || !(await lockRepeat(trx, repeat.id))) return undefined;
  const old = await lockedRecordBrokenBy(trx, own);
  if (!old) return undefined;
  const { user_id, language, size } = own;
  const key = { repeat_id: repeat.id, board: own.contest_id ?? own.puzzle_id, language };
  const latest = await latestRecordPost(trx, key);
  if (latest && latest.size <= size) return undefined;
  if (latest?.user_id === user_id && old.user_id === user_id) {
    await lowerRecordPost(trx, latest.id, size);
    return repeat.channel_id;
  }
  const unposted = { id: randomId(), message_id: null, is_due: 1, claimed_until: 0 };
  await insertRecordPost(trx, {
    ...key,
    ...unposted,
    title,
    user_id,
    size,
    old_user_id: old.user_id,
    old_size: old.size,
  });
  return repeat.channel_id;
}

/** Gives the server's records that a repeating challenge cannot post to another of the server's, if one can. */
export async function passOnRecords(db: Database, from: Repeat): Promise<void> {
  const to = (await activeRepeats(db, from.guild_id)).find(({ id, post_failure }) => id !== from.id && !post_failure);
  const posts = (await dueRecordPosts(db, from.id)).filter(({ board }) => isBuiltIn(board));
  if (!to || posts.length === 0) return;
  await db.transaction().execute(async (trx) => {
    if (await lockRepeat(trx, to.id)) for (const { id } of posts) await moveRecordPost(trx, id, to.id);
  });
}
