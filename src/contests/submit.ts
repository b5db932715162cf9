import { reject } from '../common/problem.js';
import { counted } from '../common/words.js';
import { withoutHelp } from '../formats/puzzle.js';
import { type Code, isExact, isSameSource, sourceOf } from '../formats/request.js';
import { modeOf, type OpenPuzzle, practiceOf } from '../rules/modes.js';
import type { Contest } from '../store/contests.js';
import { checkNotForgotten } from '../store/erasures.js';
import { digest } from '../store/ids.js';
import { putName } from '../store/names.js';
import type { Database } from '../store/schema.js';
import { practiceScope } from '../store/seeds.js';
import type { NewSubmission } from '../store/submissions.js';
import {
  codeOf,
  countUsed,
  findSame,
  insertSubmission,
  latestOf,
  type StoredSubmission,
} from '../store/submissions.js';
import { findMember } from '../store/teams.js';
import { JUDGING_CLAIM_MS } from './judge-submission.js';
import { oneLine } from './names.js';
import { change, checkHasTime } from './phase.js';
import { addMember, type Person, teamToSubmitFor } from './teams.js';

export interface Entry extends OpenPuzzle {
  /** The id of the interaction that brought it. */
  readonly id: string;
  readonly scope: string;
  readonly person: Person;
  readonly code: Code;
  readonly arrivedAt: number;
}

export interface Committed {
  readonly submission: StoredSubmission;
  readonly isNew: boolean;
  /** Whether it enrolled the person in a contest. The reply must then say what organisers see of them. */
  readonly hasEnrolled?: boolean;
}

/** The code as it goes into the fingerprint. A person's latest program, sent back untouched, keeps its fingerprint. */
async function identityOf(db: Database, { code, person, puzzle, contest }: Entry): Promise<object> {
  // Only a draft or an edit of one can be that program. The same text sent afresh may be read differently.
  const isFromDraft = isExact(code) || code.before !== undefined;
  const latest = isFromDraft ? await latestOf(db, person.id, puzzle.id, contest?.id) : undefined;
  const earlier = latest && codeOf(latest);
  const isSame = earlier && earlier.language === code.language && isSameSource(sourceOf(earlier), sourceOf(code));
  const first = (isSame && latest.request) || code;
  return isExact(first) ? [first.language, first.source] : { parts: first.parts, language: first.language };
}

/** Commits a submission, before anything is judged. Sending the same again finds the first. */
export async function commitSubmission(db: Database, entry: Entry): Promise<Committed> {
  const { id, person, code, puzzle, contest, arrivedAt } = entry;
  const scope = practiceScope(entry.scope, practiceOf(entry)?.id);
  const { entry: whoMay, earns } = modeOf(entry);
  const name = oneLine(person.name);
  const identity = await identityOf(db, entry);
  const valuesFor = (teamId: string | null): NewSubmission => ({
    id,
    // A built-in puzzle may change between releases, and an old solution then deserves a new verdict.
    fingerprint: digest(scope, teamId, person.id, contest ? puzzle.id : withoutHelp(puzzle), identity),
    scope,
    contest_id: contest?.id,
    team_id: teamId,
    practice_of: practiceOf(entry)?.id,
    user_id: person.id,
    user_name: contest && name,
    puzzle_id: puzzle.id,
    request: JSON.stringify(code),
    arrived_at: arrivedAt,
    status: 'pending',
    revision: 0,
    claimed_until: Date.now() + JUDGING_CLAIM_MS,
  });

  if (!contest) {
    return db.transaction().execute(async (trx) => {
      await checkNotForgotten(trx, person.id, arrivedAt);
      await putName(trx, entry.scope, person.id, name);
      return insertSubmission(trx, valuesFor(null));
    });
  }
  return change({ db, contestId: contest.id, now: arrivedAt }, ['running'], async (trx, locked) => {
    await checkNotForgotten(trx, person.id, arrivedAt);
    const member = await findMember(trx, locked.id, person.id);
    const team = await teamToSubmitFor(trx, locked, person, arrivedAt);
    checkHasTime(locked, arrivedAt, team);
    // Somebody whom an organiser has enrolled, by giving them more time, has yet to be told what joining means.
    const wasPutIn = team.extra_until !== null && !member?.has_submitted && !member?.shares_progress;
    const hasEnrolled = whoMay !== 'anybody' && (!member || wasPutIn);
    const values = valuesFor(team.id);
    if ((await submissionsLeft(trx, locked, team.id, puzzle.id)) === 0 && !(await findSame(trx, values))) {
      const who = whoMay === 'team members' ? 'Your team has' : 'You have';
      const message = `${who} used all ${counted(locked.max_submissions ?? 0, 'submission')} for this puzzle.`;
      reject('no-submissions-left', message, { hint: 'The best score stands.' });
    }
    await addMember(trx, team, person, true, hasEnrolled);
    if (earns === 'server') await putName(trx, entry.scope, person.id, name);
    return { ...(await insertSubmission(trx, values)), hasEnrolled };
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
