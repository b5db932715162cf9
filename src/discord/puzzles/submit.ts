import type { RepliableInteraction } from 'discord.js';
import { commitSubmission, findPuzzle, isBusy, judgeSubmission, type OpenPuzzle } from '../../contests/submit.js';
import { requireTeam } from '../../contests/teams.js';
import type { LanguageId } from '../../machines/contract.js';
import type { Request } from '../../records/request.js';
import type { Verdict } from '../../records/verdict.js';
import { syncDatabase } from '../../store/open.js';
import { personalScope } from '../../store/seeds.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { failureReply } from '../interactions/failures.js';
import { modal } from '../interactions/forms.js';
import type { Click, Form } from '../interactions/handlers.js';
import { personIn } from '../interactions/person.js';
import { lines } from '../messages/markdown.js';
import { type Answer, privately, type Reply } from '../messages/reply.js';
import { codeFields, requestFromFields } from '../programs/code-input.js';
import { sourceReply } from '../programs/source.js';
import { verdictReply } from './verdict.js';

export function scopeOf({ guildId, user }: Pick<RepliableInteraction, 'guildId' | 'user'>): string {
  return guildId ?? personalScope(user.id);
}

/** A gateway that reconnects replays what it missed, but a time older than this is more likely a wrong clock. */
const MAX_REPLAY_MS = 5 * 60_000;

/** What a submission counts by: when Discord took it, however late it reaches us. */
export function sentAt({ createdTimestamp }: RepliableInteraction, { arrivedAt }: Context): number {
  return createdTimestamp < arrivedAt - MAX_REPLAY_MS ? arrivedAt : Math.min(createdTimestamp, arrivedAt);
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
        await findPuzzle(context.db, interaction.guildId, id, sentAt(interaction, context)),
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
  const { db, log, settings } = context;
  context.admit();
  const { submission, isNew } = await commitSubmission(db, {
    ...open,
    id: interaction.id,
    scope: scopeOf(interaction),
    person: personIn(interaction),
    request,
    arrivedAt: sentAt(interaction, context),
  });
  try {
    await syncDatabase(settings.databaseUrl);
  } catch (error) {
    log.error({ err: error, submission: submission.id }, 'A submission was not synced to disk');
    return privately('I could not make sure that your submission is saved. Send the same again: it counts once.');
  }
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
        : 'Your submission is saved, but I failed to judge it. That is my fault. Send the same again, or ask an organiser to rejudge: it counts once, and keeps its time.',
    );
  }
  return verdictReply(verdict, open, submission, isNew, context);
}
