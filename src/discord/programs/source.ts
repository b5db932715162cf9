import type { LanguageId } from '../../machines/contract.js';
import { codeBlock, lines, ROOM } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';

interface Source {
  readonly language: LanguageId | null | undefined;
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
  const content = lines(
    codeBlock(trimLines(source), language ?? ''),
    hasInput && codeBlock(input.trim(), 'input'),
    caption,
  );
  if (content.length <= ROOM) return { content };
  const program = { name: `program.${language ?? 'txt'}`, data: `${trimLines(source)}\n` };
  return {
    content: lines('It is too long for a message, so it is attached.', caption),
    files: hasInput ? [program, { name: 'input.txt', data: `${input.trim()}\n` }] : [program],
  };
}
