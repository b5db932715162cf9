import { setImmediate } from 'node:timers/promises';
import type { Puzzle } from '../formats/puzzle.js';
import { type Code, isExact } from '../formats/request.js';
import type { Solution } from '../formats/verdict.js';
import { builtInPuzzles } from '../package/library.js';
import { modeOf, type OpenPuzzle } from '../rules/modes.js';
import { revealed } from '../rules/rounds.js';
import { SandboxError } from '../sandbox/errors.js';
import type { RunJob } from '../sandbox/guarded.js';
import { type Judged, judgeSolution, solutionOf } from '../sandbox/judging.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { findContest } from '../store/contests.js';
import { isDatabaseDown } from '../store/open.js';
import type { Database } from '../store/schema.js';
import { seedFor } from '../store/seeds.js';
import { nextUnread, renewClaim, type StoredSubmission, storeSolution } from '../store/submissions.js';
import { afterFault, afterVerdict } from './after-verdict.js';

/** How long a submission is left to whoever is judging it, who renews that for as long as they are. */
export const JUDGING_CLAIM_MS = 15_000;

/** The puzzle as it was met when the submission was sent. Undefined if it is gone. */
async function puzzleOf(
  db: Database,
  { contest_id, practice_of, puzzle_id }: StoredSubmission,
): Promise<OpenPuzzle | undefined> {
  const holderId = contest_id ?? practice_of;
  const holder = holderId ? await findContest(db, holderId) : undefined;
  const puzzles = holderId ? await puzzlesOf(db, holderId, puzzle_id) : builtInPuzzles();
  const puzzle = puzzles.find(({ id }) => id === puzzle_id);
  if (!puzzle || !holder) return holderId ? undefined : puzzle && { puzzle };
  return contest_id
    ? { puzzle, contest: holder }
    : { puzzle: revealed(puzzle, holder.challenge), endedContest: holder };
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
    // A submission that crashes its worker must not keep the rest from being read.
    await reading.catch((error: unknown) => {
      if (isTemporary(error) || !(error instanceof SandboxError)) throw error;
    });
  }
}

export interface Outcome extends Judged {
  /** The id of the channel in which the record that it broke will be posted. */
  readonly recordPostedIn?: string;
}

/** What this process is judging, by id and revision. */
const inProgress = new Map<string, Promise<Outcome>>();

export function isBeingJudged({ id, revision }: StoredSubmission): boolean {
  return inProgress.has(`${id}:${revision}`);
}

/**
 * Judges a committed submission and stores the verdict. Asked for one that it is judging already, it waits for that.
 *
 * @throws when there is no verdict. If the error {@link isTemporary}, the submission stays pending, and is taken up
 * again. Otherwise it is marked as our fault and not scored.
 */
export function judgeSubmission(db: Database, job: RunJob, submission: StoredSubmission): Promise<Outcome> {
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

async function judgeAndStore(db: Database, job: RunJob, submission: StoredSubmission): Promise<Outcome> {
  const open = await puzzleOf(db, submission);
  const { request, scope } = submission;
  let judged: Judged;
  try {
    if (!open || !request) throw new Error('The puzzle or the code is gone');
    const { puzzle } = open;
    const { scoring: rules, seed = await seedFor(db, scope.split('/')[0]) } = modeOf(open);
    const solution = submission.solution ?? (await readOnce(db, job, { ...submission, request }, puzzle));
    judged = {
      code: isExact(solution) ? solution : request,
      verdict: await judgeSolution(job, { puzzle, seed, rules, solution }),
    };
  } catch (error) {
    if (!isTemporary(error)) await afterFault(db, submission);
    throw error;
  }
  return { ...judged, recordPostedIn: await afterVerdict(db, submission, open, judged.verdict) };
}

/** Whether the sandbox was busy or the database away, which says nothing about the submission. */
export function isTemporary(error: unknown): boolean {
  return (error instanceof SandboxError && error.code === 'busy') || isDatabaseDown(error);
}
