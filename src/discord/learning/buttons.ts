import type { LanguageId } from '../../machines/contract.js';
import { customId } from '../interactions/custom-id.js';
import { type Button, button } from '../messages/components.js';

export const START = 'learn';

/** Opens the course. */
export function startButton(label = 'Start', language?: LanguageId): Button {
  return button(label, customId(START, language ?? ''), { style: 'main' });
}

/** Opens the course with one more hint. */
export function lessonHintButton(language: LanguageId): Button {
  return button('Hint', customId(START, language, 'hint'));
}
