import { within } from '../../common/within.js';
import type { Puzzle } from '../../formats/puzzle.js';
import { type Code, editableSource, isExact } from '../../formats/request.js';
import { trimLines } from '../../intake/write-message.js';
import type { LanguageId } from '../../machines/contract.js';
import { languageNamed } from '../../machines/registry.js';
import { findLesson } from '../../package/course.js';
import type { Judged } from '../../sandbox/judging.js';
import { type DraftKey, findDraft, saveDraft } from '../../store/drafts.js';
import { unlessForgotten } from '../../store/erasures.js';
import { putLastPuzzle } from '../../store/last-puzzles.js';
import { progressOf } from '../../store/progress.js';
import { codeOf, latestLanguage, latestOf } from '../../store/submissions.js';
import type { Context } from '../interactions/context.js';

/** What a person is working on: a puzzle, or a lesson's task. Its key names it in buttons and drafts. */
export interface Task extends DraftKey {
  readonly puzzle: Puzzle;
  /** In Markdown, for the top of a form. */
  readonly brief: string;
  /** For a form's title, where the loop's own would mislead. */
  readonly verb?: string;
  /** Whether code is taken to be in the puzzle's first language, without asking. */
  readonly hasOneLanguage?: boolean;
  /** A lesson is never submitted. */
  readonly isLesson?: boolean;
}

/** What a person has so far for a task. */
export interface Work {
  readonly code: Code;
  /** An input of their own to try the code on, as they typed it. */
  readonly ownInput?: string;
}

/** Their draft, or else their latest submission. */
async function earlierWork(task: Task, { db, userId }: Context): Promise<Work | undefined> {
  const draft = await findDraft(db, userId, task);
  if (draft) {
    const { ownInput, ...code } = draft;
    return { code, ownInput };
  }
  const latest = task.isLesson ? undefined : await latestOf(db, userId, task.puzzle.id, task.contestId);
  const code = latest && codeOf(latest);
  return code ? { code } : undefined;
}

/**
 * The person's earlier work on the task, or else what it starts from.
 *
 * @param chosen a language that they have asked for, whose start code goes before earlier work in another
 */
export async function currentWork(task: Task, context: Context, chosen?: LanguageId): Promise<Work> {
  const { start } = task.puzzle;
  const earlier = await earlierWork(task, context);
  const isOtherChosen = chosen !== undefined && chosen !== earlier?.code.language && start?.[chosen] !== undefined;
  if (earlier && !isOtherChosen) return earlier;
  const language = start && (chosen ?? (await usualLanguage(task.puzzle, context)));
  const source = language && start[language];
  return { code: language && source !== undefined ? { language, source, input: '' } : { parts: [] } };
}

/** The language in which a person is likeliest to solve a task: that of their work on it, or else their usual one. */
export async function ownLanguage(task: Task, context: Context): Promise<LanguageId> {
  const used = (await earlierWork(task, context))?.code.language;
  return used && task.puzzle.languages.includes(used) ? used : usualLanguage(task.puzzle, context);
}

/** Of these languages, the one that they last submitted or studied. For a stranger, the first with start code. */
export async function usualLanguage(
  { languages, start }: Pick<Puzzle, 'languages' | 'start'>,
  { db, userId }: Context,
): Promise<LanguageId> {
  if (languages.length === 1) return languages[0];
  const [submitted, progress] = await Promise.all([latestLanguage(db, userId, languages), progressOf(db, userId)]);
  const uses = [
    ...(submitted ? [{ language: languageNamed(submitted.language), at: submitted.arrived_at }] : []),
    ...progress.map(({ lesson_id, seen_at }) => ({ language: findLesson(lesson_id)?.language, at: seen_at })),
  ];
  const latest = uses.sort((a, b) => b.at - a.at).find(({ language }) => language && languages.includes(language));
  return latest?.language ?? languages.find((id) => start?.[id] !== undefined) ?? languages[0];
}

/** Notes that the person is at this puzzle, for when they ask for help. A reply never fails or waits long for that. */
export async function noteAtPuzzle({ puzzle, contestId }: Task, language: LanguageId, context: Context): Promise<void> {
  const last = { user_id: context.userId, puzzle_id: puzzle.id, contest_id: contestId ?? null, language };
  const noting = unlessForgotten(context, (trx) => putLastPuzzle(trx, { ...last, seen_at: Date.now() }));
  await within(context.timing.saveWaitMs, noting).catch((error: unknown) =>
    context.log.warn({ err: error }, 'The last puzzle was not noted'),
  );
}

/** The verdict matters more than the draft, so failing to keep one is only logged. */
export async function keepDraft(
  task: Task,
  { code, verdict }: Judged,
  context: Context,
  ownInput?: string,
): Promise<void> {
  // A language that was guessed from a faulty program stays a guess, which the next form leaves open.
  const detected = isExact(code) && code.detected && verdict.rejection !== undefined;
  const draft = isExact(code)
    ? { language: code.language, source: trimLines(editableSource(code)), input: '', detected, ownInput }
    : { parts: code.parts, language: code.language, ownInput };
  await unlessForgotten(context, (trx) => saveDraft(trx, context.userId, task, draft)).catch((error: unknown) =>
    context.log.warn({ err: error }, 'A draft was not stored'),
  );
  const { languages } = task.puzzle;
  if (!task.isLesson) await noteAtPuzzle(task, languages.find((id) => id === code.language) ?? languages[0], context);
}
