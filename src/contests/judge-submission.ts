import { setImmediate } from 'node:timers/promises';
import type { Puzzle } from '../formats/puzzle.js';
import { type Code, isExact } from '../formats/request.js';
import type { Solution } from '../formats/verdict.js';
import type { Case } from '../jobs/judge.js';
import { builtInPuzzles } from '../package/library.js';
import { isAccepted, passed, shareOf } from '../puzzles/scoring.js';
import { SandboxError } from '../sandbox/errors.js';
import type { RunJob } from '../sandbox/guarded.js';
import { type Judged, judgeSolution, solutionOf } from '../sandbox/judging.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { findContest, freezeTime, lockContest } from '../store/contests.js';
import { isDatabaseDown } from '../store/open.js';
import type { Database } from '../store/schema.js';
import { seedFor } from '../store/seeds.js';
import { nextUnread, renewClaim, type StoredSubmission, storeResult, storeSolution } from '../store/submissions.js';

/** How long a submission is left to whoever is judging it, who renews that for as long as they are. */
export const JUDGING_CLAIM_MS = 15_000;

/** The puzzle, and how it is judged. Undefined if it is gone. */
async function puzzleOf(
  db: Database,
  { contest_id, practice_of, puzzle_id, scope }: StoredSubmission,
): Promise<Required<Omit<Case, 'solution'>> | undefined> {
  const holder = contest_id ?? practice_of;
  const puzzles = holder ? await puzzlesOf(db, holder, puzzle_id) : builtInPuzzles();
  const puzzle = puzzles.find(({ id }) => id === puzzle_id);
  if (!puzzle) return undefined;
  if (contest_id === null) return { puzzle, seed: await seedFor(db, scope.split('/')[0]), rules: 'practice' };
  const contest = await findContest(db, contest_id);
  return contest && { puzzle, seed: contest.seed, rules: contest.rules };
}

/** Stores what the intake makes of a submission. One that an older release has judged keeps its language. */
async function readOnce(
  db: Database,
  job: RunJob,
  { id, request, verdict }: StoredSubmission & { request: Code },
  puzzle: Puzzle,
): Promise<Solution> {
  let solution = await solutionOf(job, request, puzzle);
  if (verdict?.language && !verdict.rejection && verdict.language !== solution.language)
    solution = await solutionOf(job, { ...request, language: verdict.language }, puzzle);
  await storeSolution(db, id, solution);
  return solution;
}

/** Reads what older releases stored as sent, so that no later change to the intake can reach it. */
export async function readOldSubmissions(db: Database, job: RunJob, signal: AbortSignal): Promise<void> {
  for (let one = await nextUnread(db, ''); one && !signal.aborted; one = await nextUnread(db, one.id)) {
    const on = await puzzleOf(db, one);
    const reading = on && one.request ? readOnce(db, job, { ...one, request: one.request }, on.puzzle) : setImmediate();
    // One that costs its worker must not keep the rest from being read.
    await reading.catch((error: unknown) => {
      if (isTemporary(error) || !(error instanceof SandboxError)) throw error;
    });
  }
}

/** What this process is judging, by id and revision. */
const inProgress = new Map<string, Promise<Judged>>();

export function isBeingJudged({ id, revision }: StoredSubmission): boolean {
  return inProgress.has(`${id}:${revision}`);
}

/**
 * Judges a committed submission and stores the verdict. Asked for one that it is judging already, it waits for that.
 *
 * @throws when there is no verdict. If the error {@link isTemporary}, the submission stays pending, and is taken up
 * again. Otherwise it is marked as our fault and not scored.
 */
export function judgeSubmission(db: Database, job: RunJob, submission: StoredSubmission): Promise<Judged> {
  const key = `${submission.id}:${submission.revision}`;
  const begun = inProgress.get(key);
  if (begun) return begun;
  const renew = (): Promise<void> => renewClaim(db, submission, Date.now() + JUDGING_CLAIM_MS).catch(() => undefined);
  const renewal = setInterval(renew, JUDGING_CLAIM_MS / 3);
  const judging = judgeAndStore(db, job, submission).finally(() => {
    clearInterval(renewal);
    inProgress.delete(key);
  });
  inProgress.set(key, judging);
  return judging;
}

async function judgeAndStore(db: Database, job: RunJob, submission: StoredSubmission): Promise<Judged> {
  const store = (result: Parameters<typeof storeResult>[2]): Promise<void> =>
    submission.contest_id === null
      ? storeResult(db, submission, result)
      : lockContest(db, submission.contest_id, (trx, contest) =>
          storeResult(
            trx,
            submission,
            { ...result, scored_version: contest?.version },
            contest && freezeTime(contest, Date.now()) !== null,
          ),
        );

  const on = await puzzleOf(db, submission);
  const { request } = submission;
  let judged: Judged;
  try {
    if (!on || !request) throw new Error('The puzzle or the code is gone');
    const solution = submission.solution ?? (await readOnce(db, job, { ...submission, request }, on.puzzle));
    judged = { code: isExact(solution) ? solution : request, verdict: await judgeSolution(job, { ...on, solution }) };
  } catch (error) {
    if (!isTemporary(error)) await store({ status: 'fault' });
    throw error;
  }
  const { verdict } = judged;
  if (verdict.packFault) {
    await store({ status: 'fault', verdict: JSON.stringify(verdict), is_rejected: 1 });
    return judged;
  }
  const { language, total, size, steps } = verdict;
  const measures = isAccepted(verdict) ? { size, steps } : { size: null, steps: null };
  await store({
    status: 'judged',
    verdict: JSON.stringify(verdict),
    language,
    passed: passed(verdict),
    total,
    share: shareOf(verdict, on.puzzle, on.rules),
    is_rejected: Number(verdict.rejection !== undefined),
    ...measures,
  });
  return judged;
}

/** Whether the sandbox was busy or the database away, which says nothing about the submission. */
export function isTemporary(error: unknown): boolean {
  return (error instanceof SandboxError && error.code === 'busy') || isDatabaseDown(error);
}
