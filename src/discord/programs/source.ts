import type { LanguageId } from '../../machines/contract.js';
import { fileExtension, LANGUAGES } from '../../machines/registry.js';
import { bytesOf, fromOneLine } from '../../machines/text.js';
import { codeBlock, lines, ROOM } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';

interface Source {
  readonly language?: LanguageId | null;
  readonly source: string;
  readonly input?: string;
}

/** Drops the blank lines round a program, but not the indent of its first row. */
export function trimLines(text: string): string {
  return text.trimEnd().replace(/^\s*\n/, '');
}

/** A program as blocks that can be pasted or run again, or as files when those would not fit. */
export function sourceReply({ language, source, input = '' }: Source, caption?: string): Reply {
  const hasInput = input.trim() !== '';
  const isText = language && LANGUAGES[language].values === 'text';
  // Escapes are read on an input line, but not in a block or a file.
  const isEscaped = isText && !input.includes('\n') && input.includes('\\');
  const content = lines(
    codeBlock(trimLines(source), language ?? ''),
    hasInput && (isEscaped ? `input: \`${input.replaceAll('`', '\\x60')}\`` : codeBlock(input.trim(), 'input')),
    caption,
  );
  if (content.length <= ROOM) return { content };
  const program = { name: `program.${language ? fileExtension(language) : 'txt'}`, data: `${trimLines(source)}\n` };
  const data = isText ? bytesOf(isEscaped ? fromOneLine(input) : input) : `${input.trim()}\n`;
  return {
    content: lines('It is too long for a message, so it is attached.', caption),
    files: hasInput ? [program, { name: 'input.txt', data }] : [program],
  };
}
