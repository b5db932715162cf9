import { counted, grouped } from '../../common/words.js';
import { frozenSince } from '../../contests/phase.js';
import type { OpenPuzzle } from '../../contests/submit.js';
import { submissionsLeft } from '../../contests/submit.js';
import { LANGUAGES } from '../../machines/registry.js';
import { isAccepted, shareOf } from '../../puzzles/scoring.js';
import { exampleLines, summary, testMarks } from '../../puzzles/verdict.js';
import type { Request } from '../../records/request.js';
import type { Verdict } from '../../records/verdict.js';
import { bestSolutions } from '../../store/boards.js';
import { findContest } from '../../store/contests.js';
import type { StoredSubmission } from '../../store/submissions.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { button, row } from '../messages/components.js';
import { codeBlock, footnote, lines, plain } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { errorText, noteLines } from '../programs/result-text.js';
import { remember, viewButton } from '../programs/view.js';

export async function verdictReply(
  verdict: Verdict,
  open: OpenPuzzle,
  submission: StoredSubmission,
  isNew: boolean,
  context: Context,
): Promise<Reply> {
  const { puzzle, contest, endedContest } = open;
  const { language, rejection, failedExample } = verdict;
  const rules = contest?.rules ?? 'practice';
  const mark = isAccepted(verdict) ? '✅' : shareOf(verdict, puzzle, rules) > 0 ? '🟡' : '❌';
  const left =
    contest && (await submissionsLeft(context.db, contest, submission.team_id ?? '', puzzle.id).catch(() => undefined));
  const counts = contest
    ? `Counts in ${plain(contest.name)}`
    : endedContest
      ? `Practice only: ${plain(endedContest.name)} has ended`
      : 'Practice';
  const request = JSON.parse(submission.request ?? '{}') as Request;
  const debugId =
    failedExample &&
    (await remember(
      { ...request, language: language ?? undefined, input: failedExample.input, maxSteps: puzzle.steps },
      {},
      context,
    ));
  return {
    content: lines(
      `${mark} **${plain(puzzle.title)}.** ${summary(verdict, puzzle, rules)}`,
      !rejection &&
        codeBlock(lines(testMarks(verdict, puzzle, rules), failedExample && `\n${exampleLines(failedExample)}`)),
      errorText(rejection ?? failedExample?.error),
      // The verdict is what matters, and it is stored, so it goes out even if this cannot be read.
      isAccepted(verdict) && (await placing(verdict, submission, context).catch(() => undefined)),
      footnote(
        [
          language && LANGUAGES[language].name,
          counts,
          left !== undefined && `${counted(left, 'submission')} left${rejection ? ', and this cost none' : ''}`,
          !isNew && 'you sent this before, and it counts once',
        ]
          .filter(Boolean)
          .join(' · '),
      ),
      noteLines(verdict),
    ),
    rows: [
      row(
        debugId ? viewButton('Debug', 'open', debugId, 'debug', [], { style: 'main' }) : undefined,
        button('Submit again', customId('submit', puzzle.id)),
      ),
    ],
  };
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
