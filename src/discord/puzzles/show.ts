import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES, languageNamed } from '../../machines/registry.js';
import type { Context } from '../interactions/context.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { inPlace } from '../interactions/send-answer.js';
import { button, menu, row } from '../messages/components.js';
import { ROOM } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { findTask, type PuzzleTask, SUBMIT, TRY } from './buttons.js';
import { helpButtons } from './hints.js';
import { statementReply } from './statement.js';
import { editId } from './task.js';
import { noteAtPuzzle, ownLanguage } from './work.js';

/** @param chosen a language that the person has asked for. By default the puzzle is shown for their own. */
export async function showPuzzle(task: PuzzleTask, context: Context, chosen?: LanguageId): Promise<Reply> {
  const language = chosen ?? (await ownLanguage(task, context));
  await noteAtPuzzle(task, language, context);
  const others = task.puzzle.languages.filter((id) => id !== language);
  const choices = others.map((id) => ({
    value: id,
    label: `In ${LANGUAGES[id].name}`,
    description: LANGUAGES[id].brief,
  }));
  const rows = [
    row(
      button('Try', editId(TRY, task, false, chosen), { style: 'main' }),
      button(task.trialOf ? 'Try on all tests' : 'Submit', editId(SUBMIT, task, false, chosen)),
      ...helpButtons(task, language),
    ),
    ...(others.length > 0
      ? [menu(customId(puzzleButton.name, task.key, 'language'), 'In another language', choices)]
      : []),
  ];
  return { ...(await statementReply(task, language, context)), rows };
}

/** The button opens a puzzle, and the menu under it shows it for another language. */
export const puzzleButton: Click = {
  name: 'puzzle',
  async execute(interaction, [key, listed], context) {
    const task = await findTask(interaction, key, context);
    const isMenu = interaction.isStringSelectMenu();
    const picked = languageNamed(isMenu ? interaction.values[0] : listed);
    const chosen = task.puzzle.languages.find((id) => id === picked);
    const reply = await showPuzzle(task, context, chosen);
    // A statement that takes several messages cannot take the place of one.
    return isMenu && reply.content.length <= ROOM
      ? inPlace(interaction, { ...reply, isLong: false })
      : { ...reply, private: true };
  },
};
