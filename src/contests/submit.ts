import { setImmediate } from 'node:timers/promises';
import { reject } from '../common/problem.js';
import { counted } from '../common/words.js';
import type { Case } from '../jobs/judge.js';
import { builtInPuzzles } from '../package/library.js';
import { isAccepted, passed, shareOf } from '../puzzles/scoring.js';
import type { Puzzle } from '../records/puzzle.js';
import { type Code, isExact, isSameSource, sourceOf } from '../records/request.js';
import type { Solution } from '../records/verdict.js';
import { SandboxError } from '../sandbox/errors.js';
import type { RunJob } from '../sandbox/guarded.js';
import { type Judged, judgeSolution, solutionOf } from '../sandbox/judging.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { type Contest, findContest, lockContest } from '../store/contests.js';
import { digest } from '../store/ids.js';
import type { Database } from '../store/schema.js';
import { seedFor } from '../store/seeds.js';
import type { NewSubmission } from '../store/submissions.js';
import {
  codeOf,
  countUsed,
  findSame,
  insertSubmission,
  latestOf,
  nextUnread,
  type StoredSubmission,
  storeResult,
  storeSolution,
} from '../store/submissions.js';
import { type OpenPuzzle, practiceOf } from './find-puzzle.js';
import { oneLine } from './names.js';
import { change, freezeTime } from './phase.js';
import { addMember, type Person, teamToSubmitFor } from './teams.js';

/** How long a submission is left to whoever is judging it. Judging it twice is wasteful but harmless. */
export const JUDGING_CLAIM_MS = 15_000;

export interface Entry extends OpenPuzzle {
  /** The id of the interaction that brought it. */
  readonly id: string;
  readonly scope: string;
  readonly person: Person;
  readonly code: Code;
  readonly arrivedAt: number;
}

/** Practice on a finished contest's own puzzle has a board of its own, as another contest may use the same id. */
export function boardScope(open: OpenPuzzle, scope: string): string {
  const contest = practiceOf(open);
  return contest ? `${scope}/${contest.id}` : scope;
}

/** The code as it goes into the fingerprint. A person's latest program, sent back untouched, keeps its fingerprint. */
async function identityOf(db: Database, { code, person, puzzle, contest }: Entry): Promise<object> {
  const latest = isExact(code) ? await latestOf(db, person.id, puzzle.id, contest?.id) : undefined;
  const earlier = latest && codeOf(latest);
  const isSame = earlier && earlier.language === code.language && isSameSource(sourceOf(earlier), sourceOf(code));
  const first = (isSame && latest.request) || code;
  return isExact(first) ? [first.language, first.source] : { parts: first.parts, language: first.language };
}

/** Commits a submission, before anything is judged. Sending the same again finds the first. */
export async function commitSubmission(
  db: Database,
  entry: Entry,
): Promise<{ submission: StoredSubmission; isNew: boolean }> {
  const { id, person, code, puzzle, contest, arrivedAt } = entry;
  const scope = boardScope(entry, entry.scope);
  const identity = await identityOf(db, entry);
  const valuesFor = (teamId: string | null): NewSubmission => ({
    id,
    // A built-in puzzle may change between releases, and an old solution then deserves a new verdict.
    fingerprint: digest(scope, teamId, person.id, contest ? puzzle.id : puzzle, identity),
    scope,
    contest_id: contest?.id,
    team_id: teamId,
    practice_of: practiceOf(entry)?.id,
    user_id: person.id,
    user_name: contest && oneLine(person.name),
    puzzle_id: puzzle.id,
    request: JSON.stringify(code),
    arrived_at: arrivedAt,
    status: 'pending',
    revision: 0,
    claimed_until: Date.now() + JUDGING_CLAIM_MS,
  });

  if (!contest) return insertSubmission(db, valuesFor(null));
  return change({ db, contestId: contest.id, now: arrivedAt }, ['running'], async (trx, locked) => {
    const team = await teamToSubmitFor(trx, locked, person);
    const values = valuesFor(team.id);
    if ((await submissionsLeft(trx, locked, team.id, puzzle.id)) === 0 && !(await findSame(trx, values))) {
      const message = `Your team has used all ${counted(locked.max_submissions ?? 0, 'submission')} for this puzzle.`;
      reject('no-submissions-left', message, { hint: 'Its best score stands.' });
    }
    await addMember(trx, team, person, true);
    return insertSubmission(trx, values);
  });
}

/** Undefined where there is no limit. */
export async function submissionsLeft(
  db: Database,
  { id, max_submissions }: Contest,
  teamId: string,
  puzzleId: string,
): Promise<number | undefined> {
  if (max_submissions === null) return undefined;
  return Math.max(0, max_submissions - (await countUsed(db, { contest_id: id, team_id: teamId, puzzle_id: puzzleId })));
}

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
    if (on && one.request) await readOnce(db, job, { ...one, request: one.request }, on.puzzle);
    else await setImmediate();
  }
}

const inProgress = new Set<string>();

/** True while this process is judging the submission. Its claim may have run out in the queue, and it must not be started twice. */
export function isBeingJudged({ id, revision }: StoredSubmission): boolean {
  return inProgress.has(`${id}:${revision}`);
}

/**
 * Judges a committed submission and stores the verdict.
 *
 * @throws when there is no verdict. If the sandbox was only busy the submission stays pending; if judging itself
 * failed, it is marked as our fault and not scored.
 */
export async function judgeSubmission(db: Database, job: RunJob, submission: StoredSubmission): Promise<Judged> {
  const store = (result: Parameters<typeof storeResult>[2]): Promise<void> =>
    submission.contest_id === null
      ? storeResult(db, submission, result)
      : lockContest(db, submission.contest_id, (trx, contest) =>
          storeResult(trx, submission, result, contest && freezeTime(contest, Date.now()) !== null),
        );

  const on = await puzzleOf(db, submission);
  const { request } = submission;
  const key = `${submission.id}:${submission.revision}`;
  let judged: Judged;
  try {
    inProgress.add(key);
    if (!on || !request) throw new Error('The puzzle or the code is gone');
    const solution = submission.solution ?? (await readOnce(db, job, { ...submission, request }, on.puzzle));
    judged = { code: isExact(solution) ? solution : request, verdict: await judgeSolution(job, { ...on, solution }) };
  } catch (error) {
    if (!isBusy(error)) await store({ status: 'fault' });
    throw error;
  } finally {
    inProgress.delete(key);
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

export function isBusy(error: unknown): boolean {
  return error instanceof SandboxError && error.code === 'busy';
}
