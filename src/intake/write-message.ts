import { fromTyped, LANGUAGES } from '../machines/registry.js';
import { toOneLine } from '../machines/text.js';
import type { SharedProgram } from './link.js';
import { readRequest } from './read.js';

/** A backtick could close the fence, and in a program it can only be part of a comment. */
function block(tag: string, text: string): string {
  return `\`\`\`${tag}\n${text.replaceAll('`', "'")}\n\`\`\``;
}

function messageOf({ language, source, input }: SharedProgram): string {
  const code = block(language, source.trimEnd());
  if (input === '') return code;
  if (LANGUAGES[language].values !== 'text') return `${code}\n${block('input', input.trim())}`;
  return `${code}\ninput: \`${toOneLine(fromTyped(language, input)).replaceAll('`', '\\x60')}\``;
}

/** A chat message that the bot runs as this very program. */
export function writeMessage(program: SharedProgram): string {
  const { verbatim } = LANGUAGES[program.language];
  const message = messageOf(program);
  if (!verbatim) return message;
  // A comment can look like an input line, a mention or a phone's dash, and would then be misread.
  const commandsIn = (text: string): string => [...text].filter((one) => verbatim.commands.includes(one)).join('');
  const read = readRequest({ parts: [{ text: message }] });
  const isSame =
    read.language !== null &&
    commandsIn(read.source.text) === commandsIn(program.source) &&
    read.input.text === fromTyped(program.language, program.input);
  return isSame ? message : messageOf({ ...program, source: commandsIn(program.source) });
}
