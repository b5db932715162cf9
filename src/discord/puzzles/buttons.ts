import type { BaseInteraction } from 'discord.js';
import { shortened } from '../../common/words.js';
import type { OpenPuzzle } from '../../contests/submit.js';
import { findPuzzle } from '../../contests/submit.js';
import type { Request } from '../../records/request.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Button, ButtonOptions } from '../messages/components.js';
import { button } from '../messages/components.js';
import { plain } from '../messages/markdown.js';
import { CHANGE_BOARD } from '../programs/board-form.js';
import type { Explanation } from './attempt.js';
import type { Task } from './task.js';
import { boardId, editId } from './task.js';

export const TRY = 'try';
export const SUBMIT = 'submit';

export interface PuzzleTask extends Task, OpenPuzzle {}

export function asTask(open: OpenPuzzle): PuzzleTask {
  const { puzzle, contest } = open;
  const key = contest ? `${puzzle.id}/${contest.id}` : puzzle.id;
  return { ...open, key, contestId: contest?.id, brief: plain(puzzle.statement) };
}

/** @param now when the request was made */
export async function findTask(
  { guildId }: BaseInteraction,
  key: string,
  { db, arrivedAt }: Context,
  now = arrivedAt,
): Promise<PuzzleTask> {
  return asTask(await findPuzzle(db, guildId, key.split('/')[0], now));
}

export function showButton(label: string, open: OpenPuzzle, options?: ButtonOptions): Button {
  return button(shortened(label, 80), customId('puzzle', asTask(open).key), options);
}

/** How the debugger leads back to the puzzle. */
export function waysBack(task: Task): Request['backTo'] {
  return [
    { label: 'Edit', id: editId(TRY, task) },
    { label: 'Submit', id: editId(SUBMIT, task) },
  ];
}

export function changeBoardButton(task: Task, { isGrid }: Explanation): Button | false {
  return isGrid && button(CHANGE_BOARD, boardId(TRY, task));
}
