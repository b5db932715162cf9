import type { BaseInteraction, ModalSubmitInteraction } from 'discord.js';
import { trimLines } from '../../intake/write-message.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import type { Puzzle } from '../../records/puzzle.js';
import { type Code, isExact, isSameSource } from '../../records/request.js';
import type { Judged } from '../../sandbox/judging.js';
import { type DraftKey, findDraft, saveDraft } from '../../store/drafts.js';
import { unlessForgotten } from '../../store/erasures.js';
import { codeOf, latestOf } from '../../store/submissions.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { failureReply } from '../interactions/failures.js';
import { formText, MAX_FIELD, modal, textField } from '../interactions/forms.js';
import type { Click, Feature, Form } from '../interactions/handlers.js';
import { inPlace } from '../interactions/send-answer.js';
import { lines } from '../messages/markdown.js';
import type { Answer, Reply } from '../messages/reply.js';
import { boardForm, CHANGE_BOARD, withChangedBoard } from '../programs/board-form.js';
import { asTypedIn, languageField, sentInForm } from '../programs/code-input.js';
import { FIX } from '../programs/offers.js';
import { sourceReply } from '../programs/source.js';
import { requestOf, requireRun } from '../programs/stored-runs.js';

/** What a person is working on: a puzzle, or a lesson's task. Its key names it in buttons and drafts. */
export interface Task extends DraftKey {
  readonly puzzle: Puzzle;
  /** In Markdown, for the top of a form. */
  readonly brief: string;
  /** The code to begin with, in the task's only language. */
  readonly start?: string;
}

/** The person's draft for the task, or else their latest submission, or else what it starts from. */
export async function currentCode(task: Task, { db, userId }: Context): Promise<Code> {
  const { start, puzzle, contestId } = task;
  const draft = await findDraft(db, userId, task);
  if (draft) return draft;
  if (start !== undefined) return { language: puzzle.languages[0], source: start, input: '' };
  const latest = await latestOf(db, userId, puzzle.id, contestId);
  return (latest && codeOf(latest)) ?? { parts: [] };
}

/** The verdict matters more than the draft, so failing to keep one is only logged. */
export async function keepDraft(task: Task, { code, verdict }: Judged, context: Context): Promise<void> {
  // A language that was guessed from a faulty program stays a guess, which the next form leaves open.
  const detected = isExact(code) && code.detected && verdict.rejection !== undefined;
  const draft = isExact(code)
    ? { language: code.language, source: trimLines(code.source), input: '', detected }
    : { parts: code.parts, language: code.language };
  await unlessForgotten(context, (trx) => saveDraft(trx, context.userId, task, draft)).catch((error: unknown) =>
    context.log.warn({ err: error }, 'A draft was not stored'),
  );
}

function settledLanguage(code: Code): LanguageId | undefined {
  return isExact(code) && code.detected ? undefined : code.language;
}

export async function codeFormFor(
  id: string,
  verb: string,
  task: Task,
  context: Context,
  chosen?: LanguageId,
): Promise<Answer> {
  const code = await currentCode(task, context);
  const { source } = asTypedIn(code);
  const fits = source.length <= MAX_FIELD;
  const description = fits
    ? undefined
    : 'Your latest code is too long for a form. Send it as a file with /puzzle submit.';
  return modal(id, `${verb}: ${task.puzzle.title}`, [
    formText(task.brief),
    ...(task.start === undefined ? [languageField(chosen ?? settledLanguage(code), task.puzzle.languages)] : []),
    textField({ id: 'code', label: 'Code', description, multiline: true, required: true, value: fits ? source : '' }),
  ]);
}

/** What a form brings: the draft that it opened with if that is untouched, and otherwise an edit of it. */
export async function codeIn(interaction: ModalSubmitInteraction, task: Task, context: Context): Promise<Code> {
  const { parts, language: chosen } = sentInForm(interaction);
  const language = task.start === undefined ? chosen : task.puzzle.languages[0];
  const before = await currentCode(task, context);
  // A draft that is too long for a form was not in it.
  if (asTypedIn(before).source.length > MAX_FIELD) return { parts, language };
  if (!isExact(before)) return { parts, language, before: { parts: before.parts, language: before.language } };
  const isUntouched = language === settledLanguage(before) && isSameSource(parts[0].text, before.source);
  return isUntouched ? before : { parts, language, before };
}

/** A form is gone once it is sent, so whatever goes wrong hands back what was typed into it. */
export async function orHandBack(
  interaction: ModalSubmitInteraction,
  notDone: string,
  context: Context,
  act: () => Promise<Answer>,
): Promise<Answer> {
  try {
    return await act();
  } catch (error) {
    const { content } = failureReply(error, context.log);
    return { ...sourceReply(sentInForm(interaction), lines(`**This was not ${notDone}.**`, content)), private: true };
  }
}

interface Loop<Own extends Task> {
  /** Starts the custom ids of its buttons and forms. */
  readonly name: string;
  readonly verb: string;
  find(interaction: BaseInteraction, key: string, context: Context): Promise<Own>;
  /** Tries the code, and says how that went. */
  attempt(task: Own, code: Code, context: Context): Promise<Reply>;
}

/** The id of a button that opens the code in a form. With `replaces`, the result replaces the clicked message. */
export function editId(name: string, { key }: Task, replaces = true): string {
  return customId(name, key, Number(replaces));
}

export function boardId(name: string, { key }: Task): string {
  return customId(`${name}-board`, key);
}

/** The buttons by which the debugger leads back to changing the code. */
export function waysToEdit(name: string, task: Task, language: LanguageId | null): { label: string; id: string }[] {
  const board = language && LANGUAGES[language].squaresIn ? [{ label: CHANGE_BOARD, id: boardId(name, task) }] : [];
  return [{ label: 'Edit', id: editId(name, task) }, ...board];
}

export function fixId(name: string, { key }: Task, runId: string): string {
  return customId(`${name}-fix`, key, runId);
}

/** The buttons and forms by which code is changed and tried again, which puzzles and lessons share. */
export function loopHandlers<Own extends Task>({
  name,
  verb,
  find,
  attempt,
}: Loop<Own>): Required<Pick<Feature, 'clicks' | 'forms'>> {
  const edit: Click = {
    name,
    execute: async (interaction, args, context) =>
      codeFormFor(customId(name, ...args), verb, await find(interaction, args[0], context), context),
  };
  const edited: Form = {
    name,
    isPrivate: () => true,
    execute: (interaction, [key, replaces], context) =>
      orHandBack(interaction, 'tried', context, async () => {
        const task = await find(interaction, key, context);
        const reply = await attempt(task, await codeIn(interaction, task, context), context);
        return replaces === '1' ? inPlace(interaction, reply) : reply;
      }),
  };
  const changeBoard: Click = {
    name: `${name}-board`,
    async execute(interaction, [key], context) {
      const task = await find(interaction, key, context);
      return boardForm(boardId(name, task), await currentCode(task, context));
    },
  };
  const boardChanged: Form = {
    name: changeBoard.name,
    isPrivate: () => true,
    async execute(interaction, [key], context) {
      const task = await find(interaction, key, context);
      return withChangedBoard(interaction, await currentCode(task, context), context, async (changed) =>
        inPlace(interaction, await attempt(task, changed, context)),
      );
    },
  };
  const fix: Click = {
    name: `${name}-fix`,
    async execute(interaction, [key, runId], context) {
      const task = await find(interaction, key, context);
      const { language, source } = (await FIX.take(requestOf(await requireRun(runId, context)), context)).request;
      return inPlace(interaction, await attempt(task, { language, source, input: '' }, context));
    },
  };
  return { clicks: [edit, changeBoard, fix], forms: [edited, boardChanged] };
}
