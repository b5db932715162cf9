import { reject } from '../common/problem.js';
import { counted } from '../common/words.js';
import type { Solution } from '../jobs/judge.js';
import { builtInPuzzles } from '../package/library.js';
import { isAccepted, passed, shareOf } from '../puzzles/scoring.js';
import type { Request } from '../records/request.js';
import type { Verdict } from '../records/verdict.js';
import { SandboxError } from '../sandbox/errors.js';
import type { RunJob } from '../sandbox/guarded.js';
import { judgeSolution } from '../sandbox/judging.js';
import { puzzlesOf } from '../store/contest-puzzles.js';
import { type Contest, findContest, lockContest } from '../store/contests.js';
import { digest } from '../store/ids.js';
import type { Database } from '../store/schema.js';
import { seedFor } from '../store/seeds.js';
import type { NewSubmission } from '../store/submissions.js';
import { countUsed, findSame, insertSubmission, type StoredSubmission, storeResult } from '../store/submissions.js';
import { type OpenPuzzle, practiceOf } from './find-puzzle.js';
import { oneLine } from './names.js';
import { change, freezeTime } from './phase.js';
import { addMember, type Person, teamToSubmitFor } from './teams.js';

/** How long a submission is left to whoever is judging it. Judging it twice is wasteful but harmless. */
export const JUDGING_CLAIM_MS = 15_000;

export interface Entry extends OpenPuzzle {
  /** The interaction's. */
  readonly id: string;
  readonly scope: string;
  readonly person: Person;
  readonly request: Request;
  readonly arrivedAt: number;
}

/** A finished contest's own puzzles have boards of their own, as their ids may be anybody's. */
export function boardScope(open: OpenPuzzle, scope: string): string {
  const contest = practiceOf(open);
  return contest ? `${scope}/${contest.id}` : scope;
}

/** Commits a submission, before anything is judged. Sending the same again finds the first. */
export async function commitSubmission(
  db: Database,
  entry: Entry,
): Promise<{ submission: StoredSubmission; isNew: boolean }> {
  const { id, person, request, puzzle, contest, arrivedAt } = entry;
  const scope = boardScope(entry, entry.scope);
  const valuesFor = (teamId: string | null): NewSubmission => ({
    id,
    // A built-in puzzle may change between releases, and an old solution then deserves a new verdict.
    fingerprint: digest(scope, teamId, person.id, contest ? puzzle.id : puzzle, request),
    scope,
    contest_id: contest?.id,
    team_id: teamId,
    practice_of: practiceOf(entry)?.id,
    user_id: person.id,
    user_name: contest && oneLine(person.name),
    puzzle_id: puzzle.id,
    request: JSON.stringify(request),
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

/** Undefined if the puzzle or the code is gone. */
async function solutionIn(
  db: Database,
  { contest_id, practice_of, puzzle_id, scope, request }: StoredSubmission,
): Promise<Required<Solution> | undefined> {
  const [puzzles, judged] =
    contest_id === null
      ? [
          practice_of ? await puzzlesOf(db, practice_of, puzzle_id) : builtInPuzzles(),
          { seed: await seedFor(db, scope.split('/')[0]), rules: 'practice' as const },
        ]
      : [await puzzlesOf(db, contest_id, puzzle_id), await findContest(db, contest_id)];
  const puzzle = puzzles.find(({ id }) => id === puzzle_id);
  if (!puzzle || !judged || request === null) return undefined;
  return { request: JSON.parse(request) as Request, puzzle, seed: judged.seed, rules: judged.rules };
}

const inProgress = new Set<string>();

/** By this process, as when it has waited in the queue for longer than its claim. */
export function isBeingJudged({ id, revision }: StoredSubmission): boolean {
  return inProgress.has(`${id}:${revision}`);
}

/**
 * Judges a committed submission and stores the verdict.
 *
 * @throws when there is no verdict. If the sandbox was only busy the submission stays pending; if judging itself
 * failed, it is marked as our fault and not scored.
 */
export async function judgeSubmission(db: Database, job: RunJob, submission: StoredSubmission): Promise<Verdict> {
  const store = (result: Parameters<typeof storeResult>[2]): Promise<void> =>
    submission.contest_id === null
      ? storeResult(db, submission, result)
      : lockContest(db, submission.contest_id, (trx, contest) =>
          storeResult(trx, submission, result, contest && freezeTime(contest, Date.now()) !== null),
        );

  const solution = await solutionIn(db, submission);
  const key = `${submission.id}:${submission.revision}`;
  let verdict: Verdict;
  try {
    inProgress.add(key);
    if (!solution) throw new Error('The puzzle or the code is gone');
    verdict = await judgeSolution(job, solution);
  } catch (error) {
    if (!isBusy(error)) await store({ status: 'fault' });
    throw error;
  } finally {
    inProgress.delete(key);
  }
  if (verdict.packFault) {
    await store({ status: 'fault', verdict: JSON.stringify(verdict), is_rejected: 1 });
    return verdict;
  }
  const { language, total, size, steps } = verdict;
  const measures = isAccepted(verdict) ? { size, steps } : { size: null, steps: null };
  await store({
    status: 'judged',
    verdict: JSON.stringify(verdict),
    language,
    passed: passed(verdict),
    total,
    share: shareOf(verdict, solution.puzzle, solution.rules),
    is_rejected: Number(verdict.rejection !== undefined),
    ...measures,
  });
  return verdict;
}

export function isBusy(error: unknown): boolean {
  return error instanceof SandboxError && error.code === 'busy';
}
