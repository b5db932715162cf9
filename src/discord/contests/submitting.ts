import type { RepliableInteraction } from 'discord.js';
import { counted, grouped } from '../../common/words.js';
import { frozenSince } from '../../contests/phase.js';
import { commitSubmission, findPuzzle, isBusy, judgeSubmission, type Posed } from '../../contests/submit.js';
import { requireTeam } from '../../contests/teams.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import { exampleLines, isAccepted, summary, testMarks } from '../../puzzles/verdict.js';
import type { Request } from '../../records/request.js';
import type { Verdict } from '../../records/verdict.js';
import { bestSolutions } from '../../store/boards.js';
import { findContest } from '../../store/contests.js';
import { personalScope } from '../../store/seeds.js';
import type { StoredSubmission } from '../../store/submissions.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { failureReply } from '../interactions/failures.js';
import { codeFields, modal, requestFromFields } from '../interactions/forms.js';
import type { Click, Form } from '../interactions/handlers.js';
import { button, row } from '../messages/components.js';
import { codeBlock, footnote, lines, plain } from '../messages/markdown.js';
import { type Answer, privately, type Reply } from '../messages/reply.js';
import { errorText, noteLines } from '../programs/result-text.js';
import { sourceReply } from '../source.js';
import { remember, viewButton } from '../views/view.js';

export function scopeOf({ guildId, user }: Pick<RepliableInteraction, 'guildId' | 'user'>): string {
  return guildId ?? personalScope(user.id);
}

export async function openSubmitForm(
  { puzzle, contest }: Posed,
  language: LanguageId | undefined,
  { db, userId }: Context,
): Promise<Answer> {
  // Better to hear this before typing than after.
  if (contest) await requireTeam(db, contest.id, userId);
  return modal(
    customId(submitForm.name, puzzle.id),
    `Solve: ${puzzle.title}`,
    codeFields({ language }, puzzle.languages).slice(0, 2),
  );
}

export const submitButton: Click = {
  name: 'submit',
  execute: async ({ guildId }, [id], context) =>
    openSubmitForm(await findPuzzle(context.db, guildId, id, context.arrivedAt), undefined, context),
};

export const submitForm: Form = {
  name: 'submit',
  isPrivate: () => true,
  async execute(interaction, [id], context) {
    const { parts, language } = requestFromFields(interaction);
    try {
      return await submit(
        interaction,
        await findPuzzle(context.db, interaction.guildId, id, context.arrivedAt),
        { parts, language },
        context,
      );
    } catch (error) {
      // The form is gone, so what was typed into it is handed back.
      const { content } = failureReply(error, context.log);
      return sourceReply({ language, source: parts[0].text }, lines('**This was not submitted.**', content));
    }
  },
};

/** @throws only when nothing was stored */
export async function submit(
  interaction: RepliableInteraction,
  posed: Posed,
  request: Request,
  context: Context,
): Promise<Reply> {
  const { db, userId, arrivedAt, log } = context;
  context.admit();
  const { submission, isNew } = await commitSubmission(db, {
    ...posed,
    id: interaction.id,
    scope: scopeOf(interaction),
    userId,
    request,
    arrivedAt,
  });
  let verdict: Verdict;
  try {
    verdict =
      submission.status === 'judged' && submission.verdict
        ? (JSON.parse(submission.verdict) as Verdict)
        : await judgeSubmission(db, context.job, submission);
  } catch (error) {
    log.warn({ err: error, submission: submission.id }, 'A submission was not judged');
    return privately(
      isBusy(error)
        ? 'Your submission is saved and will be judged when a worker is free. Send it again to see the verdict.'
        : 'Your submission is saved, but I failed to judge it. That is my fault and costs you nothing: send the same again, or ask an organiser to rejudge, and it keeps its time.',
    );
  }
  return verdictReply(verdict, posed, submission, isNew, context);
}

async function verdictReply(
  verdict: Verdict,
  posed: Posed,
  submission: StoredSubmission,
  isNew: boolean,
  context: Context,
): Promise<Reply> {
  const { puzzle, contest, endedContest } = posed;
  const { language, rejection, failedExample } = verdict;
  const mark = isAccepted(verdict) ? '✅' : verdict.tests.includes('accepted') ? '🟡' : '❌';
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
      `${mark} **${plain(puzzle.title)}.** ${summary(verdict, puzzle.points)}`,
      !rejection &&
        codeBlock(
          lines(testMarks(verdict, puzzle.examples.length), failedExample && `\n${exampleLines(failedExample)}`),
        ),
      errorText(rejection ?? failedExample?.error),
      // The verdict is what matters, and it is stored, so it goes out even if this cannot be read.
      isAccepted(verdict) && (await placing(verdict, submission, context).catch(() => undefined)),
      footnote(
        [language && LANGUAGES[language].name, counts, !isNew && 'you sent this before, and it counts once']
          .filter(Boolean)
          .join(' · '),
      ),
      noteLines(verdict),
    ),
    rows: [
      row(
        debugId ? viewButton('Debug', 'open', debugId, 'debug', [], { style: 'main' }) : undefined,
        button('Submit again', customId(submitButton.name, puzzle.id)),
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
