import { withoutControls } from '../common/words.js';
import { LANGUAGES } from '../machines/registry.js';
import { LINE_BREAK } from '../machines/source.js';
import { toOneLine, visibleText } from '../machines/text.js';
import type { Request } from '../records/request.js';
import { withEscapes } from './verbatim-typing.js';

/** Drops the blank lines round a program, but not the indent of its first row. */
export function trimLines(text: string): string {
  return text.trimEnd().replace(/^\s*\n/, '');
}

function block(tag: string, text: string): string {
  return `\`\`\`${tag}\n${withEscapes(withoutControls(trimLines(text.split(LINE_BREAK).join('\n')), ' '))}\n\`\`\``;
}

/** A chat message that the intake reads as this very program. */
export function writeMessage({ language, source, input }: Request): string {
  const code = block(language, source);
  const isText = LANGUAGES[language].values === 'text';
  // A block cannot hold text that has unseen characters, or space at either end. A line with escapes can.
  if (isText && visibleText(input.trim()) !== input)
    return `${code}\ninput: \`${toOneLine(input).replaceAll('`', '\\x60')}\``;
  return input.trim() === '' ? code : `${code}\n${block('input', input.trim())}`;
}
