import { reject } from '../common/problem.js';
import { idsOf } from '../common/words.js';
import { leadingSolution } from '../store/boards.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { findContest } from '../store/contests.js';
import { addNotice } from '../store/notices.js';
import type { Database } from '../store/schema.js';
import { findSubmission, type StoredSubmission } from '../store/submissions.js';
import { makeVoid, programMarks, undoVoid, voidWithMarks } from '../store/voiding.js';
import { stillInUse } from './holders.js';
import { ANY_PHASE, type ContestTarget, change, frozenSince } from './phase.js';
import { publishedIn } from './publishing.js';

export async function requireSubmission(db: Database, contestId: string, id: string): Promise<StoredSubmission> {
  const found = await findSubmission(db, id);
  return found?.contest_id === contestId ? found : reject('code-gone', 'That submission is no longer there.');
}

/** What the puzzle's published solutions are made of. Undefined if there are none to correct. */
async function publishedLeaders({ db, contestId, now }: ContestTarget, puzzleId: string): Promise<string | undefined> {
  const contest = await findContest(db, contestId);
  if (!contest || !(await publishedIn(db, contest)).includes(puzzleId)) return undefined;
  // A correction would show new code.
  if ((await stillInUse(db, contest.guild_id, await puzzlesOf(db, contestId, puzzleId), now)).length > 0)
    return undefined;
  const ids = [];
  for (const by of ['arrived_at', 'size', 'steps'] as const)
    ids.push((await leadingSolution(db, contestId, puzzleId, by))?.id);
  return ids.join();
}

/** Has a submission stop counting or, with its team's repeats of the same program, count again. */
export async function setVoid(target: ContestTarget, id: string, isVoid: boolean): Promise<void> {
  const { puzzle_id: puzzleId } = await requireSubmission(target.db, target.contestId, id);
  const leaders = await publishedLeaders(target, puzzleId);
  await change(target, ANY_PHASE, async (trx, contest) => {
    const { version } = contest;
    const submission = await requireSubmission(trx, contest.id, id);
    if (isVoid) return makeVoid(trx, [id], { reason: 'organiser', version, program: programMarks(submission)[0] });
    const repeats = idsOf(await voidWithMarks(trx, submission.void_program ? [submission.void_program] : []));
    return undoVoid(trx, [id, ...repeats], version, frozenSince(contest, target.now) !== null);
  });
  if (leaders === undefined || leaders === (await publishedLeaders(target, puzzleId))) return;
  await change(target, ANY_PHASE, (trx, contest) =>
    addNotice(trx, contest.id, { kind: 'solutions', puzzleId, isCorrection: true }, target.now),
  );
}
