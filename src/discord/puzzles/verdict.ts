import { counted, withFullStop } from '../../common/words.js';
import { answersTold } from '../../contests/find-puzzle.js';
import type { Outcome } from '../../contests/judge-submission.js';
import { submissionsLeft } from '../../contests/submit.js';
import { isExact } from '../../formats/request.js';
import type { Verdict } from '../../formats/verdict.js';
import type { OneTest } from '../../jobs/one-test.js';
import { LANGUAGES } from '../../machines/registry.js';
import { typedInput } from '../../puzzles/own-input.js';
import { isAccepted, shareOf } from '../../puzzles/scoring.js';
import { summary, testMarks } from '../../puzzles/verdict.js';
import { type Judged, toTheEnd } from '../../sandbox/judging.js';
import { seedFor } from '../../store/seeds.js';
import type { StoredSubmission } from '../../store/submissions.js';
import type { Context } from '../interactions/context.js';
import { button, row } from '../messages/components.js';
import { footnote, lines, narrowBlock, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { errorText, noteLines } from '../programs/result-text.js';
import { debugButton, explainAttempt, fixButton } from './attempt.js';
import { changeBoardButton, type PuzzleTask, packFaultText, SUBMIT, showButton, TRY, waysBack } from './buttons.js';
import { helpButtons } from './hints.js';
import { nextPuzzle } from './list.js';
import { placing } from './placing.js';
import { shareButton } from './share.js';
import { whereItCounts } from './statement.js';
import { editId } from './task.js';
import { MAY_BE_PUBLISHED } from './timing.js';
import { keepDraft } from './work.js';

/** @param submission undefined for an organiser's trial, which is not stored */
export async function verdictReply(
  judged: Outcome,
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
  const { round, scoring, marks, tellsLeftFrom, mayPublish } = task.mode;
  const accepted = isAccepted(verdict);
  const mark = accepted ? '✅' : shareOf(verdict, puzzle, scoring) > 0 ? '🟡' : '❌';
  // The verdict is what matters, and it is stored, so it goes out even if the rest cannot be had.
  const extra = <T>(pending: Promise<T>): Promise<T | undefined> => pending.catch(() => undefined);
  const hidden = submission && (await extra(failedHiddenTest(judged, task, submission, context)));
  const focus = {
    backTo: waysBack(task, verdict),
    submitsAtOnce: round !== undefined,
    other: hidden && { name: task.mode.spareSeed ? 'An input that it fails' : 'Smallest failing test', test: hidden },
  };
  const explanation = accepted ? undefined : await extra(explainAttempt(task, judged, focus, context));
  const next = accepted ? await extra(nextPuzzle(task, verdict.language, context)) : undefined;
  const left = contest && (await extra(submissionsLeft(context.db, contest, submission?.team_id ?? '', puzzle.id)));
  const placed = accepted && submission ? await extra(placing(judged, submission, task, context)) : undefined;
  const isExplained = verdict.failedExample ?? verdict.rejection ?? hidden;
  return {
    content: lines(
      `${mark} **${plain(withFullStop(puzzle.title))}** ${summary(verdict, puzzle, marks === 'counted' ? 'contest' : scoring)}`,
      !verdict.rejection &&
        narrowBlock(testMarks(verdict, puzzle, marks === 'counted' ? 'contest' : 'practice', marks === 'all')),
      marks === 'all' && verdict.checkerFault && `⚠️ ${plain(verdict.checkerFault)} That counts as a wrong answer.`,
      isExplained ? (explanation?.text ?? errorText(verdict.rejection)) : noteLines(verdict),
      placed?.content,
      footnote(footer(verdict, task, (left ?? 0) > tellsLeftFrom ? undefined : left, submission?.isNew ?? true)),
      mayPublish && left === (contest?.max_submissions ?? 0) - 1 && footnote(MAY_BE_PUBLISHED),
    ),
    files: isExplained ? explanation?.files : placed?.files,
    rows: [
      row(explanation && fixButton(TRY, task, explanation)),
      row(
        next && showButton('Next puzzle', next, { style: 'main' }),
        (!accepted || round) && button(accepted ? 'Improve' : 'Try', editId(TRY, task), { style: 'main' }),
        explanation && changeBoardButton(task, explanation),
        explanation && debugButton(explanation, 'open'),
        !round && button('Submit again', editId(SUBMIT, task, !accepted)),
        accepted && submission && shareButton(task, submission),
        explanation?.workbench,
      ),
      row(...(accepted ? [] : helpButtons(task, verdict.language))),
    ],
  };
}

/**
 * The smallest hidden test that a program which passes the examples fails, where that may be shown. It becomes the
 * person's own input, so that their next Try shows whether they have mended it.
 */
async function failedHiddenTest(
  judged: Judged,
  task: PuzzleTask,
  { scope }: StoredSubmission,
  context: Context,
): Promise<OneTest | undefined> {
  const { code, verdict } = judged;
  const { db, job } = context;
  if (isAccepted(verdict) || verdict.failedExample || verdict.rejection || !isExact(code)) return undefined;
  const told = await answersTold(db, task.guildId, task, Date.now());
  if (told === 'nothing') return undefined;
  const seed = task.mode.spareSeed ?? task.mode.seed ?? (await seedFor(db, scope));
  const on = { request: code, puzzle: task.puzzle, seed };
  const test = await toTheEnd((paused) => job('smallestFailure', { ...on, paused }));
  if (test && told === 'any answer') await keepDraft(task, judged, context, typedInput(task.puzzle, test.written));
  return test;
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
