import type { Verdict } from '../formats/verdict.js';
import { isAccepted, passed, shareOf } from '../puzzles/scoring.js';
import { modeOf, type OpenPuzzle } from '../rules/modes.js';
import { noteRecord } from '../rules/records.js';
import { giveLastCall, isDecided, rankingOf } from '../rules/rounds.js';
import { isRound, playersOf } from '../store/challenges.js';
import { type Contest, freezeTime, lockContest } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import { type Result, type StoredSubmission, storeResult } from '../store/submissions.js';

/** Stores how judging went, and runs `more` in the same transaction, under the lock of the submission's contest. */
function store<T>(
  db: Database,
  submission: StoredSubmission,
  result: Result,
  more?: (trx: Database, contest?: Contest) => Promise<T>,
): Promise<T | undefined> {
  const write = async (trx: Database, contest?: Contest): Promise<T | undefined> => {
    const isFrozen = contest && freezeTime(contest, Date.now()) !== null;
    await storeResult(trx, submission, { ...result, scored_version: contest?.version }, isFrozen);
    return more?.(trx, contest);
  };
  return submission.contest_id === null
    ? db.transaction().execute(write)
    : lockContest(db, submission.contest_id, write);
}

/** Marks a submission as one that we failed to judge. */
export function afterFault(db: Database, submission: StoredSubmission): Promise<void> {
  return store(db, submission, { status: 'fault' });
}

/**
 * Stores a verdict with all that follows from it, whether or not anybody waits for a reply.
 *
 * @returns the id of the channel in which its record will be posted
 */
export function afterVerdict(
  db: Database,
  submission: StoredSubmission,
  open: OpenPuzzle,
  verdict: Verdict,
): Promise<string | undefined> {
  const { language, total, size, steps, packFault, rejection } = verdict;
  if (packFault) return store(db, submission, { status: 'fault', verdict: JSON.stringify(verdict), is_rejected: 1 });
  const result: Result = {
    status: 'judged',
    verdict: JSON.stringify(verdict),
    language,
    passed: passed(verdict),
    total,
    share: shareOf(verdict, open.puzzle, modeOf(open).scoring),
    is_rejected: Number(rejection !== undefined),
    ...(isAccepted(verdict) ? { size, steps } : { size: null, steps: null }),
  };
  const { user_id, scope, arrived_at: at } = submission;
  return store(db, submission, result, async (trx, contest) => {
    if (!isAccepted(verdict) || !language || !user_id) return undefined;
    if (isRound(contest) && isDecided(contest, await playersOf(trx, contest.id), await rankingOf(trx, contest)))
      await giveLastCall(trx, contest, 'solved');
    return noteRecord(trx, scope.split('/')[0], open, { user_id, language, size, steps, at });
  });
}
