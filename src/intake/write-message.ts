import { withoutControls } from '../common/words.js';
import type { Request } from '../formats/request.js';
import { LANGUAGES } from '../machines/registry.js';
import { LINE_BREAK } from '../machines/source.js';
import { toOneLine, visibleText } from '../machines/text.js';
import { withEscapes } from './verbatim-typing.js';

/** Drops the blank lines round a program, but not the indent of its first row. */
export function trimLines(text: string): string {
  return text.trimEnd().replace(/^\s*\n/, '');
}

/** A chat message that the intake reads as this very program. */
export function writeMessage({ language, source, input }: Request): string {
  const { verbatim, values } = LANGUAGES[language];
  const block = (tag: string, text: string): string => {
    const lines = withoutControls(trimLines(text.split(LINE_BREAK).join('\n')), ' ');
    return `\`\`\`${tag}\n${verbatim ? withEscapes(lines) : lines.replace(/[`｀]/g, '$&\u200b')}\n\`\`\``;
  };
  const code = block(language, source);
  // A block cannot hold text that has unseen characters, or space at either end. A line with escapes can.
  if (values === 'text' && visibleText(input.trim()) !== input)
    return `${code}\ninput: \`${toOneLine(input).replaceAll('`', '\\x60')}\``;
  return input.trim() === '' ? code : `${code}\n${block('input', input.trim())}`;
}
