import { isDeepStrictEqual } from 'node:util';
import { reject } from '../common/problem.js';
import { didYouMean, idsOf, quoted } from '../common/words.js';
import { type Puzzle, withoutHelp } from '../formats/puzzle.js';
import { MAX_ARCHIVE_BYTES, type Pictures } from '../puzzles/archive.js';
import { MAX_PACK_BYTES, MAX_PUZZLES } from '../puzzles/sizes.js';
import { deletePuzzle, picturesOf, putPuzzle, puzzlesOf, setPicture } from '../store/contest-puzzles.js';
import { type Contest, updateContest } from '../store/contests.js';
import { addNotice } from '../store/notices.js';
import { IN_FOREGROUND_MS } from '../store/pieces.js';
import { finishRejudgeOrders, isLapsing, noteNewTests, orderRejudge } from '../store/rejudging.js';
import type { Database } from '../store/schema.js';
import { ANY_PHASE, type ContestTarget, change, hasStarted, phaseOf } from './phase.js';
import { testsDigest } from './same-puzzle.js';
import { keepFrozenPuzzles } from './standings.js';

/** Until the start the puzzles are secret, so the channel hears nothing of them. */
async function tell(
  db: Database,
  contest: Contest,
  kind: 'added' | 'changed' | 'dropped' | 'rejudged',
  puzzles: readonly Puzzle[],
  now: number,
): Promise<void> {
  if (puzzles.length > 0 && hasStarted(contest, now))
    await addNotice(db, contest.id, { kind, titles: puzzles.map(({ title }) => title) }, now);
}

/** The rejudge is committed by now, and the background work does what this leaves, so a failure is nothing to report. */
function beginRejudging({ db, contestId }: ContestTarget): Promise<void> {
  return finishRejudgeOrders(db, contestId, AbortSignal.timeout(IN_FOREGROUND_MS)).catch(() => undefined);
}

/** Whether two puzzles would be stored alike. */
function isAlike(one: Puzzle | undefined, other: Puzzle): boolean {
  return isDeepStrictEqual(one, JSON.parse(JSON.stringify(other)));
}

/**
 * Adds puzzles. One whose id is there already mends that puzzle, and its submissions are judged again, unless it has
 * only new help: hints or start code. If its tests have changed, the erased ones lapse.
 */
export async function putPuzzles(
  target: ContestTarget,
  puzzles: readonly Puzzle[],
  pictures: Pictures = {},
): Promise<{ added: string[]; mended: string[]; withNewHelp: string[]; rejudged: number; lapsed: number }> {
  const { now } = target;
  const result = await change(target, ANY_PHASE, async (trx, contest) => {
    const present = new Map((await puzzlesOf(trx, contest.id)).map((puzzle) => [puzzle.id, puzzle]));
    const judgedAs = new Map([...present].map(([id, puzzle]) => [id, withoutHelp(puzzle)]));
    const kept = new Map(Object.entries(await picturesOf(trx, contest.id)));
    const given = new Map(Object.entries(pictures));
    const isSame = (puzzle: Puzzle): boolean =>
      isAlike(judgedAs.get(puzzle.id), withoutHelp(puzzle)) &&
      (!given.has(puzzle.id) || Buffer.compare(pictures[puzzle.id], kept.get(puzzle.id) ?? Buffer.of()) === 0);
    const added = puzzles.filter(({ id }) => !present.has(id));
    const mended = puzzles.filter((puzzle) => present.has(puzzle.id) && !isSame(puzzle));
    const withNewHelp = puzzles.filter((puzzle) => isSame(puzzle) && !isAlike(present.get(puzzle.id), puzzle));
    if (added.length > 0 && phaseOf(contest, now) === 'ended')
      reject('wrong-phase', 'The contest has ended, so its puzzles can only be mended.');
    if (present.size + added.length > MAX_PUZZLES)
      reject('too-many-puzzles', `A contest has at most ${MAX_PUZZLES} puzzles.`);
    if (
      [...new Map([...kept, ...given]).values()].reduce((sum, { length }) => sum + length, 0) >
      MAX_ARCHIVE_BYTES - 2 * MAX_PACK_BYTES
    )
      reject('too-many-pictures', "A contest's pictures may take 7.5 MiB in all.");

    await keepFrozenPuzzles(trx, contest, now);
    for (const puzzle of withNewHelp) await putPuzzle(trx, contest.id, puzzle);
    let [rejudged, lapsed] = [0, 0];
    for (const puzzle of [...added, ...mended]) {
      await putPuzzle(trx, contest.id, puzzle);
      if (given.has(puzzle.id) || !puzzle.image) await setPicture(trx, contest.id, puzzle.id, given.get(puzzle.id));
      rejudged += await orderRejudge(trx, contest.id, puzzle.id);
      const old = present.get(puzzle.id);
      if (testsDigest(puzzle) !== (old ? testsDigest(old) : contest.dropped_tests?.[puzzle.id]))
        lapsed += await noteNewTests(trx, contest.id, puzzle.id, now);
    }
    await tell(trx, contest, 'added', added, now);
    await tell(trx, contest, 'changed', mended, now);
    return { added: idsOf(added), mended: idsOf(mended), withNewHelp: idsOf(withNewHelp), rejudged, lapsed };
  });
  if (result.rejudged + result.lapsed > 0) await beginRejudging(target);
  return result;
}

export async function requirePuzzle(db: Database, contestId: string, puzzleId: string): Promise<Puzzle> {
  const puzzles = await puzzlesOf(db, contestId);
  return (
    puzzles.find(({ id }) => id === puzzleId) ??
    reject('unknown-puzzle', `The contest has no puzzle ${quoted(puzzleId)}.`, {
      hint: didYouMean(puzzleId, idsOf(puzzles)),
    })
  );
}

/** Its submissions are kept, and count again if the puzzle is added back. */
export function dropPuzzle(target: ContestTarget, puzzleId: string): Promise<void> {
  return change(target, ANY_PHASE, async (trx, contest) => {
    const puzzle = await requirePuzzle(trx, contest.id, puzzleId);
    if (phaseOf(contest, target.now) !== 'draft' && (await puzzlesOf(trx, contest.id)).length === 1) {
      reject('last-puzzle', 'That is the only puzzle. Add another first.');
    }
    await keepFrozenPuzzles(trx, contest, target.now);
    // Submissions that are still to lapse must not count again when it comes back with these tests.
    const tests = (await isLapsing(trx, contest.id, puzzleId)) ? undefined : testsDigest(puzzle);
    await updateContest(trx, contest.id, {
      dropped_tests: JSON.stringify({ ...contest.dropped_tests, [puzzleId]: tests }),
    });
    await deletePuzzle(trx, contest.id, puzzleId);
    await tell(trx, contest, 'dropped', [puzzle], target.now);
  });
}

export async function rejudge(target: ContestTarget, puzzleId: string): Promise<number> {
  const count = await change(target, ['running', 'ended'], async (trx, contest) => {
    await tell(trx, contest, 'rejudged', [await requirePuzzle(trx, contest.id, puzzleId)], target.now);
    return orderRejudge(trx, contest.id, puzzleId);
  });
  await beginRejudging(target);
  return count;
}
