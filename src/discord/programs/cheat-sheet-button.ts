import type { LanguageId } from '../../machines/contract.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, button } from '../messages/components.js';

/** `learning/help.ts` answers it. */
export const SHEET = 'sheet';

export function cheatSheetButton(language: LanguageId, label = 'Cheat sheet'): Button {
  return button(label, customId(SHEET, language));
}
