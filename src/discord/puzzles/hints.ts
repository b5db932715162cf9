import { reject } from '../../common/problem.js';
import type { LanguageId } from '../../machines/contract.js';
import { customId } from '../interactions/custom-id.js';
import type { Click } from '../interactions/handlers.js';
import { type Button, button, row } from '../messages/components.js';
import { footnote, lines, plain, ROOM } from '../messages/markdown.js';
import { cheatSheetButton } from '../programs/learning-buttons.js';
import { findTask } from './buttons.js';
import { tryButton } from './round-task.js';
import type { Task } from './work.js';

/** Hint, if the puzzle has any, and Cheat sheet. */
export function helpButtons({ key, puzzle }: Task, language: LanguageId | null): (Button | false)[] {
  const sheet = language && puzzle.languages.includes(language) ? language : puzzle.languages[0];
  return [(puzzle.hints ?? []).length > 0 && button('Hint', customId(hintClick.name, key, 1)), cheatSheetButton(sheet)];
}

/** The first hint opens a private message, so that the puzzle or the verdict stays in view. Later ones change it. */
export const hintClick: Click = {
  name: 'puzzle-hint',
  async execute(interaction, [key, wanted], context) {
    const task = await findTask(interaction, key, context);
    const { title, hints = [] } = task.puzzle;
    const count = Math.min(Number(wanted), hints.length);
    if (count === 0) reject('no-hints', 'This puzzle no longer has hints.');
    const shown = hints.slice(0, count).map((hint) => `💡 ${plain(hint)}`);
    const text = (): string => lines(`**${plain(title)}**`, ...shown, footnote(`Hint ${count} of ${hints.length}`));
    while (shown.length > 1 && text().length > ROOM) shown.shift();
    const next = count < hints.length && button('Hint', customId(hintClick.name, key, count + 1));
    const reply = { content: text(), rows: [row(tryButton(task), next)] };
    return wanted === '1' ? { ...reply, private: true } : { update: reply };
  },
};
