import { isRound } from '../store/challenges.js';
import { lockPerson } from '../store/erasures.js';
import { randomId } from '../store/ids.js';
import { insertRecordPost, latestRecordPost, lowerRecordPost } from '../store/record-posts.js';
import { activeRepeats, lockRepeat, type Repeat } from '../store/repeats.js';
import type { Database } from '../store/schema.js';
import { practiceScope } from '../store/seeds.js';
import { type SizeReached, sizesReached } from '../store/solutions.js';
import { contestOf, modeOf, type OpenPuzzle, practiceOf } from './modes.js';

// A *record* is the smallest size in one language among a server's solutions to a built-in puzzle or a round's puzzle.
// It belongs to whoever reached it first. A round's record can still be beaten in practice after the round's end.

/** The solutions that one in practice or in a round is measured against, in its language, the smallest first. */
export async function rivalSizes(
  db: Database,
  scope: string,
  open: OpenPuzzle,
  language: string,
): Promise<SizeReached[]> {
  const holder = open.contest ?? practiceOf(open);
  const puzzle_id = open.puzzle.id;
  const practice = { scope: practiceScope(scope, holder?.id), contest_id: null, puzzle_id };
  const boards = isRound(holder) ? [practice, { scope, contest_id: holder.id, puzzle_id }] : [practice];
  return (await sizesReached(db, ...boards)).filter((one) => one.language === language);
}

/** The record that a solution broke. Undefined for a first solution, a tie, or one that is not the record. */
export function recordBrokenBy(own: SizeReached, all: readonly SizeReached[]): SizeReached | undefined {
  const [record, ...rest] = all;
  const isRecord = record?.user_id === own.user_id && record.size === own.size && record.at === own.at;
  return isRecord ? rest.find(({ size, at }) => size > own.size && at < own.at) : undefined;
}

/** The repeating challenge whose channel hears of a record: the round's own, or for a built-in puzzle the oldest. */
async function repeatToTell(db: Database, scope: string, open: OpenPuzzle): Promise<Repeat | undefined> {
  const { record } = modeOf(open);
  const repeats = record ? await activeRepeats(db, scope) : [];
  return record === 'server' ? repeats[0] : repeats.find(({ id }) => id === contestOf(open)?.challenge?.repeatId);
}

/**
 * If a solution has broken a record, has that posted where a repeating challenge is on. Calling it twice does no harm.
 *
 * @returns the id of the channel that will hear of it
 */
export async function noteRecord(
  trx: Database,
  scope: string,
  open: OpenPuzzle,
  own: SizeReached,
): Promise<string | undefined> {
  const { user_id, language, size } = own;
  const repeat = await repeatToTell(trx, scope, open);
  if (!repeat || own.at < repeat.made_at) return undefined;
  // The post names both holders, so the /forget of each has to come wholly before this transaction or wholly after it.
  const brokenOnceLocked = async (personId: string): Promise<SizeReached | undefined> => {
    await lockPerson(trx, personId, 'writer');
    if (!(await lockRepeat(trx, repeat.id))) return undefined;
    const broken = recordBrokenBy(own, await rivalSizes(trx, scope, open, language));
    return !broken || broken.user_id === personId ? broken : brokenOnceLocked(broken.user_id);
  };
  const old = await brokenOnceLocked(user_id);
  if (!old) return undefined;
  const key = { repeat_id: repeat.id, board: (open.contest ?? practiceOf(open) ?? open.puzzle).id, language };
  const latest = await latestRecordPost(trx, key);
  if (latest && latest.size <= size) return undefined;
  if (latest?.user_id === user_id && old.user_id === user_id) await lowerRecordPost(trx, latest.id, size);
  else {
    const unposted = { id: randomId(), message_id: null, is_due: 1, claimed_until: 0, title: open.puzzle.title };
    await insertRecordPost(trx, { ...key, ...unposted, user_id, size, old_user_id: old.user_id, old_size: old.size });
  }
  return repeat.channel_id;
}
