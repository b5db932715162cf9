import type { LanguageId } from '../../machines/contract.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, button } from '../messages/components.js';

// `learning/` answers these buttons. They are made here, so that a program's reply can lead there too.

export const START = 'learn';
export const SHEET = 'sheet';
export const GALLERY = 'gallery';

export function startButton(label = 'Start', language?: LanguageId): Button {
  return button(label, customId(START, language ?? ''), { style: 'main' });
}

export function lessonHintButton(language: LanguageId): Button {
  return button('Hint', customId(START, language, 'hint'));
}

export function cheatSheetButton(language: LanguageId, label = 'Cheat sheet'): Button {
  return button(label, customId(SHEET, language));
}

export function galleryButton(): Button {
  return button('Examples', GALLERY);
}
