import type { RepliableInteraction } from 'discord.js';
import { commitSubmission, findPuzzle, isBusy, judgeSubmission, type OpenPuzzle } from '../../contests/submit.js';
import { requireTeam } from '../../contests/teams.js';
import type { LanguageId } from '../../machines/contract.js';
import type { Request } from '../../records/request.js';
import type { Verdict } from '../../records/verdict.js';
import { personalScope } from '../../store/seeds.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { failureReply } from '../interactions/failures.js';
import { modal } from '../interactions/forms.js';
import type { Click, Form } from '../interactions/handlers.js';
import { lines } from '../messages/markdown.js';
import { type Answer, privately, type Reply } from '../messages/reply.js';
import { codeFields, requestFromFields } from '../programs/code-input.js';
import { sourceReply } from '../programs/source.js';
import { verdictReply } from './verdict.js';

export function scopeOf({ guildId, user }: Pick<RepliableInteraction, 'guildId' | 'user'>): string {
  return guildId ?? personalScope(user.id);
}

export async function openSubmitForm(
  { puzzle, contest }: OpenPuzzle,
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
  open: OpenPuzzle,
  request: Request,
  context: Context,
): Promise<Reply> {
  const { db, userId, arrivedAt, log } = context;
  context.admit();
  const { submission, isNew } = await commitSubmission(db, {
    ...open,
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
  return verdictReply(verdict, open, submission, isNew, context);
}
