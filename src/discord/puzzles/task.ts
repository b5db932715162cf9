import type { BaseInteraction, ModalSubmitInteraction } from 'discord.js';
import type { Request } from '../../formats/request.js';
import { type Code, isExact, isSameSource } from '../../formats/request.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES, languageNamed } from '../../machines/registry.js';
import { sampleInput, takesInput } from '../../puzzles/own-input.js';
import { cheatSheet } from '../../render/help.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { failureReply } from '../interactions/failures.js';
import { fieldValue, formText, MAX_FIELD, modal, textField } from '../interactions/forms.js';
import type { Click, Feature, Form } from '../interactions/handlers.js';
import { inPlace } from '../interactions/send-answer.js';
import { codeBlock, lines } from '../messages/markdown.js';
import type { Answer, Reply } from '../messages/reply.js';
import { boardForm, CHANGE_BOARD, withChangedBoard } from '../programs/board-form.js';
import { asTypedIn, languageField, sentInForm } from '../programs/code-input.js';
import { FIX } from '../programs/offers.js';
import { sourceReply } from '../programs/source.js';
import { requestOf, requireRun } from '../programs/stored-runs.js';
import { currentWork, type Task, usualLanguage, type Work } from './work.js';

function settledLanguage(code: Code): LanguageId | undefined {
  return isExact(code) && code.detected ? undefined : code.language;
}

interface CodeForm {
  readonly id: string;
  readonly verb: string;
  /** A language that the person has asked for. */
  readonly chosen?: LanguageId;
  readonly hasOwnInput?: boolean;
}

export async function codeFormFor(
  { id, verb, chosen, hasOwnInput }: CodeForm,
  task: Task,
  context: Context,
): Promise<Answer> {
  const { puzzle } = task;
  const { code, ownInput } = await currentWork(task, context, chosen);
  const { source } = asTypedIn(code);
  const fits = source.length <= MAX_FIELD;
  const description = fits
    ? undefined
    : 'Your latest code is too long for a form. Send it as a file with /puzzle submit.';
  const inputField = textField({
    id: 'input',
    label: 'An input of your own',
    description: "It is tried beside the examples. Write it as they are written, within the statement's limits.",
    placeholder: sampleInput(puzzle),
    value: ownInput && ownInput.length <= MAX_FIELD ? ownInput : undefined,
  });
  const opened = [chosen, code.language].find((one) => one && puzzle.languages.includes(one));
  const language = LANGUAGES[opened ?? (await usualLanguage(puzzle, context))];
  return modal(id, `${task.verb ?? verb}: ${puzzle.title}`, [
    formText(task.brief),
    ...(task.hasOneLanguage ? [] : [languageField(chosen ?? settledLanguage(code), puzzle.languages)]),
    textField({ id: 'code', label: 'Code', description, multiline: true, required: true, value: fits ? source : '' }),
    ...(hasOwnInput ? [inputField] : []),
    ...(task.isLesson ? [] : [formText(lines(`**${language.name}**`, codeBlock(cheatSheet(language))))]),
  ]);
}

/**
 * What a form brings: the code that it opened with if that is untouched, and otherwise an edit of it.
 *
 * @param opened the language that the form was opened for, if one was asked for
 */
export async function codeIn(
  interaction: ModalSubmitInteraction,
  task: Task,
  context: Context,
  opened?: LanguageId,
): Promise<Code> {
  const { parts, language: chosen } = sentInForm(interaction);
  const language = task.hasOneLanguage ? task.puzzle.languages[0] : chosen;
  const { code: before } = await currentWork(task, context, opened);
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
  attempt(task: Own, work: Work, context: Context, interaction: BaseInteraction): Promise<Reply>;
}

/** The id of a button that opens the code in a form. With `replaces`, the result replaces the clicked message. */
export function editId(name: string, { key }: Task, replaces = true, chosen?: LanguageId): string {
  return customId(name, key, Number(replaces), ...(chosen ? [chosen] : []));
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

export function handInId(name: string, { key }: Pick<Task, 'key'>, runId: string): string {
  return customId(`${name}-run`, key, runId);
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
    async execute(interaction, args, context) {
      const task = await find(interaction, args[0], context);
      const hasOwnInput = !task.isLesson && takesInput(task.puzzle);
      return codeFormFor(
        { id: customId(name, ...args), verb, chosen: languageNamed(args[2]), hasOwnInput },
        task,
        context,
      );
    },
  };
  const edited: Form = {
    name,
    isPrivate: () => true,
    execute: (interaction, [key, replaces, opened], context) =>
      orHandBack(interaction, 'tried', context, async () => {
        const task = await find(interaction, key, context);
        const code = await codeIn(interaction, task, context, languageNamed(opened));
        const ownInput = fieldValue(interaction, 'input').trim() || undefined;
        const reply = await attempt(task, { code, ownInput }, context, interaction);
        return replaces === '1' ? inPlace(interaction, reply) : reply;
      }),
  };
  const changeBoard: Click = {
    name: `${name}-board`,
    async execute(interaction, [key], context) {
      const task = await find(interaction, key, context);
      return boardForm(boardId(name, task), (await currentWork(task, context)).code);
    },
  };
  const boardChanged: Form = {
    name: changeBoard.name,
    isPrivate: () => true,
    async execute(interaction, [key], context) {
      const task = await find(interaction, key, context);
      const work = await currentWork(task, context);
      return withChangedBoard(interaction, work.code, context, async (changed) =>
        inPlace(interaction, await attempt(task, { ...work, code: changed }, context, interaction)),
      );
    },
  };
  /** A button that tries a stored run's program, as `take` gives it. */
  const withRun = (suffix: string, take: (request: Request, context: Context) => Promise<Request>): Click => ({
    name: `${name}-${suffix}`,
    async execute(interaction, [key, runId], context) {
      const task = await find(interaction, key, context);
      const { language, source, leftOut, notes } = await take(requestOf(await requireRun(runId, context)), context);
      const { ownInput } = await currentWork(task, context);
      const code = { language, source, input: '', leftOut, notes };
      return inPlace(interaction, await attempt(task, { code, ownInput }, context, interaction));
    },
  });
  const fix = withRun('fix', async (request, context) => (await FIX.take(request, context)).request);
  const handIn = withRun('run', async (request) => request);
  return { clicks: [edit, changeBoard, fix, handIn], forms: [edited, boardChanged] };
}
