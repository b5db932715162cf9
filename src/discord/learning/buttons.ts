import type { LanguageId } from '../../machines/contract.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, button } from '../messages/components.js';

export const START = 'learn';
export const SHEET = 'sheet';

/** Opens the course. */
export function startButton(label = 'Start', language?: LanguageId): Button {
  return button(label, customId(START, language ?? ''), { style: 'main' });
}

export function cheatSheetButton(language: LanguageId, label = 'Cheat sheet'): Button {
  return button(label, customId(SHEET, language));
}

/** Opens the course with one more hint. */
export function lessonHintButton(language: LanguageId): Button {
  return button('Hint', customId(START, language, 'hint'));
}
