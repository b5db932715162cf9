import { counted, grouped } from '../../common/words.js';
import { frozenSince } from '../../contests/phase.js';
import { submissionsLeft } from '../../contests/submit.js';
import { LANGUAGES } from '../../machines/registry.js';
import { isAccepted, shareOf } from '../../puzzles/scoring.js';
import { summary, testMarks } from '../../puzzles/verdict.js';
import type { Verdict } from '../../records/verdict.js';
import type { Judged } from '../../sandbox/judging.js';
import { bestSolutions } from '../../store/boards.js';
import { findContest } from '../../store/contests.js';
import type { StoredSubmission } from '../../store/submissions.js';
import type { Context } from '../interactions/context.js';
import { button, row } from '../messages/components.js';
import { footnote, lines, narrowBlock, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { errorText, noteLines } from '../programs/result-text.js';
import { debugButton, explainAttempt, fixButton } from './attempt.js';
import { changeBoardButton, type PuzzleTask, packFaultText, SUBMIT, showButton, TRY, waysBack } from './buttons.js';
import { nextPuzzle } from './list.js';
import { whereItCounts } from './statement.js';
import { editId } from './task.js';
import { MAY_BE_PUBLISHED } from './timing.js';

/** @param submission undefined for an organiser's trial, which is not stored */
export async function verdictReply(
  judged: Judged,
  task: PuzzleTask,
  submission: (StoredSubmission & { isNew: boolean }) | undefined,
  context: Context,
): Promise<Reply> {
  const { verdict } = judged;
  const { puzzle, contest } = task;
  if (verdict.packFault) {
    const saved =
      submission &&
      contest &&
      'It is saved with its time, costs no submission, and is judged once an organiser has mended the puzzle.';
    return { content: lines(packFaultText(verdict, task), saved, footnote(whereItCounts(task))), private: true };
  }
  const rules = (contest ?? task.trialOf)?.rules ?? 'practice';
  const accepted = isAccepted(verdict);
  const mark = accepted ? '✅' : shareOf(verdict, puzzle, rules) > 0 ? '🟡' : '❌';
  // The verdict is what matters, and it is stored, so it goes out even if the rest cannot be had.
  const extra = <T>(pending: Promise<T>): Promise<T | undefined> => pending.catch(() => undefined);
  const explanation = accepted
    ? undefined
    : await extra(explainAttempt(task, judged, waysBack(task, verdict), context));
  const next = accepted ? await extra(nextPuzzle(task, verdict.language, context)) : undefined;
  const left = contest && (await extra(submissionsLeft(context.db, contest, submission?.team_id ?? '', puzzle.id)));
  const failsExample = verdict.failedExample ?? verdict.rejection;
  return {
    content: lines(
      `${mark} **${plain(puzzle.title)}.** ${summary(verdict, puzzle, rules)}`,
      !verdict.rejection && narrowBlock(testMarks(verdict, puzzle, task.trialOf ? 'practice' : rules)),
      failsExample ? (explanation?.text ?? errorText(verdict.rejection)) : noteLines(verdict),
      accepted && submission && (await extra(placing(verdict, submission, context))),
      footnote(footer(verdict, task, left, submission?.isNew ?? true)),
      contest?.team_size === 1 && left === (contest.max_submissions ?? 0) - 1 && footnote(MAY_BE_PUBLISHED),
    ),
    files: verdict.failedExample && explanation?.files,
    rows: [
      row(explanation && fixButton(TRY, task, explanation)),
      row(
        next && showButton('Next puzzle', next, { style: 'main' }),
        !accepted && button('Try', editId(TRY, task), { style: 'main' }),
        explanation && changeBoardButton(task, explanation),
        explanation && debugButton(explanation, 'open'),
        button('Submit again', editId(SUBMIT, task, !accepted)),
        explanation?.workbench,
      ),
    ],
  };
}

function footer(verdict: Verdict, task: PuzzleTask, left: number | undefined, isNew: boolean): string {
  const { language, rejection } = verdict;
  return [
    language && LANGUAGES[language].name,
    whereItCounts(task),
    language && isAccepted(verdict) && `size counts ${LANGUAGES[language].sizeCounts}`,
    left !== undefined && `${counted(left, 'submission')} left${rejection ? ', and this cost none' : ''}`,
    !isNew && 'you sent this before, and it counts once',
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Where an accepted solution stands among other people's, or other teams', best in the same language. */
async function placing(verdict: Verdict, submission: StoredSubmission, { db }: Context): Promise<string | undefined> {
  const contest = submission.contest_id === null ? undefined : await findContest(db, submission.contest_id);
  if (contest && frozenSince(contest, Date.now()) !== null) return undefined;
  const self = submission.team_id ?? submission.user_id;
  const others = (await bestSolutions(db, submission)).filter(
    ({ who, language }) => language === verdict.language && who !== self,
  );
  const place = (by: 'size' | 'steps'): string =>
    `#${grouped(1 + others.filter((other) => other[by] < verdict[by]).length)} by ${by}`;
  return `${place('size')} and ${place('steps')}, of ${counted(others.length + 1, contest ? 'team' : 'solver')} in this language.`;
}
