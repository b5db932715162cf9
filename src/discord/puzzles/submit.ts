import type { BaseInteraction, RepliableInteraction } from 'discord.js';
import { withFullStop } from '../../common/words.js';
import { isTemporary, judgeSubmission, type Outcome } from '../../contests/judge-submission.js';
import { type Committed, commitSubmission } from '../../contests/submit.js';
import { requireTeam } from '../../contests/teams.js';
import { type Code, isExact } from '../../formats/request.js';
import type { LanguageId } from '../../machines/contract.js';
import { languageNamed } from '../../machines/registry.js';
import { judgeCode } from '../../sandbox/judging.js';
import { isDatabaseDown, syncDatabase } from '../../store/open.js';
import { personalScope } from '../../store/seeds.js';
import { codeOf, findSubmission } from '../../store/submissions.js';
import type { Context } from '../interactions/context.js';
import type { Click, Form } from '../interactions/handlers.js';
import { personIn } from '../interactions/person.js';
import { inPlace } from '../interactions/send-answer.js';
import { button, row } from '../messages/components.js';
import { fitContent, footnote, lines, plain, ROOM } from '../messages/markdown.js';
import { type Answer, privately, type Reply } from '../messages/reply.js';
import { requireRun } from '../programs/stored-runs.js';
import { findTask, type PuzzleTask, SEND, SUBMIT } from './buttons.js';
import { wrongPlaceNotice } from './elsewhere.js';
import { codeFormFor, codeIn, editId, orHandBack } from './task.js';
import { SEES_PROGRESS } from './timing.js';
import { verdictReply } from './verdict.js';
import { keepDraft } from './work.js';

export function scopeOf({ guildId, user }: Pick<RepliableInteraction, 'guildId' | 'user'>): string {
  return guildId ?? personalScope(user.id);
}

/** Discord delivers late what we missed while reconnecting. An interaction that seems even older means a wrong clock. */
const MAX_REPLAY_MS = 5 * 60_000;

/** What a submission counts by: when Discord took it, however late it reaches us. */
export function sentAt({ createdTimestamp }: BaseInteraction, { arrivedAt }: Context): number {
  return createdTimestamp < arrivedAt - MAX_REPLAY_MS ? arrivedAt : Math.min(createdTimestamp, arrivedAt);
}

/** @param replaces whether the verdict takes the place of the message that was clicked */
export async function openSubmitForm(
  task: PuzzleTask,
  replaces: boolean,
  context: Context,
  language?: LanguageId,
): Promise<Answer> {
  // Better to hear this before typing than after.
  if (task.contest && task.mode.entry === 'team members') await requireTeam(context.db, task.contest, context.userId);
  return codeFormFor({ id: editId(SUBMIT, task, replaces, language), verb: 'Submit', chosen: language }, task, context);
}

export const submitButton: Click = {
  name: SUBMIT,
  execute: async (interaction, [key, replaces, chosen], context) =>
    openSubmitForm(await findTask(interaction, key, context), replaces === '1', context, languageNamed(chosen)),
};

export const submitForm: Form = {
  name: SUBMIT,
  isPrivate: () => true,
  execute: (interaction, [key, replaces, opened], context) =>
    orHandBack(interaction, 'submitted', context, async () => {
      const task = await findTask(interaction, key, context, sentAt(interaction, context));
      const reply = await submit(
        interaction,
        task,
        await codeIn(interaction, task, context, languageNamed(opened)),
        context,
      );
      return replaces === '1' && reply.rows ? inPlace(interaction, reply) : reply;
    }),
};

/** Submits the code that a try has just shown, or that was sent in the wrong place. */
export const sendButton: Click = {
  name: SEND,
  async execute(interaction, [key, runId], context) {
    const task = await findTask(interaction, key, context, sentAt(interaction, context));
    const { code } = await requireRun(runId, context);
    const alone = isExact(code) ? { language: code.language, source: code.source, input: '' } : code;
    const reply = await submit(interaction, task, alone, context);
    return reply.rows ? inPlace(interaction, reply) : reply;
  },
};

/** @throws only when nothing was stored */
export async function submit(
  interaction: BaseInteraction,
  task: PuzzleTask,
  code: Code,
  context: Context,
): Promise<Reply> {
  context.admit();
  const { entry, seed = '', scoring: rules } = task.mode;
  if (entry === 'organisers') {
    const trial = await judgeCode(context.job, code, { puzzle: task.puzzle, seed, rules });
    await keepDraft(task, trial, context);
    return verdictReply(trial, task, undefined, context);
  }
  const committed = await commitSubmission(context.db, {
    ...task,
    id: interaction.id,
    scope: scopeOf(interaction),
    person: personIn(interaction),
    code,
    arrivedAt: sentAt(interaction, context),
  });
  const reply = await judgedReply(committed, task, code, context);
  // The submission is stored, so its verdict goes out even if the notice cannot be had.
  const notice = await wrongPlaceNotice(interaction, task, code, context).catch(() => undefined);
  const enrolled =
    committed.hasEnrolled &&
    footnote(`You have joined ${plain(withFullStop(task.contest?.name ?? ''))} ${SEES_PROGRESS}`);
  if (!notice && !enrolled) return reply;
  const room = ROOM - lines(notice?.content, enrolled).length;
  return {
    ...reply,
    content: lines(notice?.content, fitContent(reply.content, room), enrolled),
    rows: notice ? [...(notice.rows ?? []), ...(reply.rows ?? [])] : reply.rows,
  };
}

async function judgedReply(
  { submission, isNew }: Committed,
  task: PuzzleTask,
  code: Code,
  context: Context,
): Promise<Reply> {
  const { db, log, settings } = context;
  try {
    await syncDatabase(settings.databaseUrl);
  } catch (error) {
    log.error({ err: error, submission: submission.id }, 'A submission was not synced to disk');
    return privately('I could not make sure that your submission is saved. Send the same again: it counts once.');
  }
  let judged: Outcome;
  try {
    judged =
      submission.status === 'judged' && submission.verdict
        ? { code: codeOf(submission) ?? code, verdict: submission.verdict }
        : await judgeSubmission(db, context.job, submission);
  } catch (error) {
    log.warn({ err: error, submission: submission.id }, 'A submission was not judged');
    return privately(whyNoVerdict(error, task));
  }
  await keepDraft(task, judged, context);
  const stored = task.contest && (await findSubmission(db, submission.id).catch(() => submission));
  return stored?.void_reason ? voidReply(task) : verdictReply(judged, task, { ...submission, isNew }, context);
}

function voidReply(task: PuzzleTask): Reply {
  return {
    content: lines(
      `🚫 **${plain(withFullStop(task.puzzle.title))}** An organiser has voided this program, so it earns no points.`,
      footnote('Another solution can still count. `/team ask` reaches the organisers.'),
    ),
    rows: [row(button('Submit again', editId(SUBMIT, task)))],
  };
}

function whyNoVerdict(error: unknown, { contest }: PuzzleTask): string {
  const when = isDatabaseDown(error) ? 'as soon as my database is back' : 'when a worker is free';
  if (isTemporary(error))
    return `Your submission is saved and will be judged ${when}. Send it again to see the verdict: it counts once.`;
  const retry = contest ? 'Send the same again, or ask an organiser to rejudge' : 'Send the same again';
  return `Your submission is saved, but I failed to judge it. That is my fault. ${retry}: it counts once, and keeps its time.`;
}
