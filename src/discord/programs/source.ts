import { type Code, isExact } from '../../formats/request.js';
import { trimLines, writeMessage } from '../../intake/write-message.js';
import { fileExtension, LANGUAGES } from '../../machines/registry.js';
import { bytesOf } from '../../machines/text.js';
import { codeBlock, lines, ROOM } from '../messages/markdown.js';
import type { Reply } from '../messages/reply.js';
import { withoutMentions } from './code-input.js';

/** Code as blocks that can be pasted or run again, or as files when those would not fit. */
export function sourceReply(code: Code, caption?: string): Reply {
  const { language, input = '' } = code;
  const source = trimLines(isExact(code) ? code.source : withoutMentions(code));
  const blocks = isExact(code)
    ? writeMessage(code)
    : lines(codeBlock(source, language), input.trim() !== '' && codeBlock(input.trim(), 'input'));
  const content = lines(blocks, caption);
  if (content.length <= ROOM) return { content };
  const program = { name: `program.${language ? fileExtension(language) : 'txt'}`, data: `${source}\n` };
  const isText = language && LANGUAGES[language].values === 'text';
  const data = isText ? bytesOf(input) : input.trim() && `${input.trim()}\n`;
  return {
    content: lines('It is too long for a message, so it is attached.', caption),
    files: data.length > 0 ? [program, { name: 'input.txt', data }] : [program],
  };
}
