import type { ModalSubmitInteraction } from 'discord.js';
import { ProblemError } from '../../common/problem.js';
import { boardWidth, readBoard, writeBoard } from '../../machines/board.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import type { Request } from '../../records/request.js';
import type { Context } from '../interactions/context.js';
import { fieldValue, formText, MAX_FIELD, modal, textField } from '../interactions/forms.js';
import { codeBlock, lines } from '../messages/markdown.js';
import type { Answer } from '../messages/reply.js';

export const CHANGE_BOARD = 'Change a square';

/** The board with its rows and columns numbered. */
function numbered(source: string, language: LanguageId | undefined): string | undefined {
  const squaresIn = language && LANGUAGES[language].squaresIn;
  if (!squaresIn) return undefined;
  const board = readBoard(source.slice(0, MAX_FIELD), squaresIn);
  const heading = ['', ...Array.from({ length: boardWidth(board) }, (_, column) => `c${column + 1}`)];
  const rows = [heading, ...board.rows.map(({ squares }, index) => [`r${index + 1}`, ...squares])];
  return writeBoard({ rows: rows.map((squares) => ({ squares, above: [] })), below: [] });
}

export function boardForm(id: string, source: string, language: LanguageId | undefined): Answer {
  const board = numbered(source, language);
  return modal(id, 'Change the board', [
    ...(board ? [formText(codeBlock(board))] : []),
    textField({
      id: 'changes',
      label: 'Changes, one a line',
      description: 'r2c3 out sets a square, and r2c3 . empties it. Also: insert row 2, delete column 3.',
      placeholder: 'r2c3 out',
      multiline: true,
      required: true,
      maxLength: 1000,
    }),
  ]);
}

/** @throws {ProblemError} that hands back what was typed, since the form is gone. */
export async function withChangedBoard(
  interaction: ModalSubmitInteraction,
  request: Request,
  context: Context,
): Promise<Request> {
  const changes = fieldValue(interaction, 'changes');
  const changed = await context.job('board', { request, changes });
  if (changed.ok) return changed.value;
  const { problem } = changed;
  const typed = changes.trim().includes('\n') && `Nothing was changed. You wrote:\n${changes}`;
  throw new ProblemError({ ...problem, hint: lines(problem.hint, typed) });
}
