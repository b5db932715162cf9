import { LANGUAGES, languageNamed } from '../../machines/registry.js';
import { cheatSheetButton, startButton } from '../learning/buttons.js';
import { row } from '../messages/components.js';
import type { Reply } from '../messages/reply.js';
import { listPuzzlesButton } from '../puzzles/list.js';

/** For a message with no code. One that names a language is most likely a question about it. */
export function welcome(text: string): Reply {
  const words = text.normalize('NFD').match(/[a-z]+/gi) ?? [];
  const id = words.map(languageNamed).find(Boolean);
  const about = id ? `**${LANGUAGES[id].name}.** ${LANGUAGES[id].brief}.` : 'I run programs in small puzzle languages.';
  return {
    content: `${about} New here? Tap **Start** for a one-minute lesson. Or send me a program in a code block. \`/help\` has the rest.`,
    rows: [row(startButton('Start', id), id && cheatSheetButton(id), listPuzzlesButton('Puzzles', id))],
  };
}
