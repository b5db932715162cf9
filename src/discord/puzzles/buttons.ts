import type { BaseInteraction } from 'discord.js';
import { LIBRARY } from '../../contests/choose.js';
import { findPuzzle, findTrial } from '../../contests/find-puzzle.js';
import type { Request } from '../../formats/request.js';
import type { Verdict } from '../../formats/verdict.js';
import type { LanguageId } from '../../machines/contract.js';
import { type Mode, modeOf, type OpenPuzzle, practiceOf } from '../../rules/modes.js';
import type { Contest } from '../../store/contests.js';
import type { DraftKey } from '../../store/drafts.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import { askerIn } from '../interactions/person.js';
import { type Button, type ButtonOptions, button } from '../messages/components.js';
import { plain } from '../messages/markdown.js';
import { CHANGE_BOARD } from '../programs/board-form.js';
import type { Explanation } from './attempt.js';
import { statementOf } from './statement.js';
import { boardId, editId, waysToEdit } from './task.js';
import type { Task } from './work.js';

export const TRY = 'try';
export const SUBMIT = 'submit';
export const SEND = 'send';
export const JOIN = 'join';
/** Ends the key of an organiser's trial, so that it stays one whatever becomes of the contest. */
const TRIAL = 'trial';

export interface PuzzleTask extends Task, OpenPuzzle {
  /** The server in which the puzzle was asked for. */
  readonly guildId: string | null;
  readonly mode: Mode;
}

function draftKey(open: OpenPuzzle): DraftKey {
  const { id } = open.puzzle;
  if (open.isPracticeChosen) return { key: `${id}/${LIBRARY}`, draftKey: id };
  const contestId = (open.contest ?? open.trialOf ?? practiceOf(open))?.id;
  const key = contestId ? `${id}/${contestId}` : id;
  return open.trialOf ? { key: `${key}/${TRIAL}`, draftKey: key, contestId } : { key, contestId };
}

export function asTask(open: OpenPuzzle, guildId: string | null): PuzzleTask {
  return { ...open, ...draftKey(open), guildId, mode: modeOf(open), brief: statementOf(open.puzzle) };
}

/**
 * Finds the task that a button or a form names. Their answers are private, so an organiser may find a secret one.
 *
 * @param now when the request was made
 */
export async function findTask(
  interaction: BaseInteraction,
  key: string,
  context: Context,
  now = context.arrivedAt,
): Promise<PuzzleTask> {
  const [puzzleId, contestId, mode] = key.split('/');
  const asker = askerIn(interaction, context, contestId);
  const finding =
    mode === TRIAL ? findTrial(context.db, asker, puzzleId, now) : findPuzzle(context.db, asker, puzzleId, now, true);
  return asTask(await finding, interaction.guildId);
}

/** Submits a stored run's code. */
export function sendId(open: OpenPuzzle, runId: string): string {
  return customId(SEND, draftKey(open).key, runId);
}

export function joinButton({ id }: Contest): Button {
  return button('Join', customId(JOIN, id), { style: 'main' });
}

/** A checker's failure may quote a hidden test, so only an organiser's trial shows it. */
export function packFaultText({ packFault = '' }: Verdict, { mode }: PuzzleTask): string {
  return mode.marks === 'all'
    ? `⚠️ ${plain(packFault)}`
    : "⚠️ The puzzle's checker failed on this program's output. That is the puzzle's fault, not yours.";
}

/** @param language one that the person has asked for, to show the puzzle in */
export function showButton(
  label: string,
  open: OpenPuzzle,
  { language, ...style }: ButtonOptions & { language?: LanguageId } = {},
): Button {
  return button(label, customId('puzzle', draftKey(open).key, ...(language ? [language] : [])), style);
}

/** How the debugger leads back to the puzzle. */
export function waysBack(task: Task, { language }: Verdict): Request['backTo'] {
  return [...waysToEdit(TRY, task, language), { label: 'Submit', id: editId(SUBMIT, task) }];
}

export function changeBoardButton(task: Task, { isGrid }: Explanation): Button | false {
  return isGrid && button(CHANGE_BOARD, boardId(TRY, task));
}
