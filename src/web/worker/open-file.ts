import { decodeFile } from '../../intake/encoding.js';
import type { SharedProgram } from '../../intake/link.js';
import { readRequest } from '../../intake/read.js';
import { languageOfFile } from '../../intake/tags.js';
import type { LanguageId } from '../../machines/contract.js';
import { asTyped } from '../../machines/registry.js';

/**
 * A file named for its language is the program as it stands. Any other is read like a chat message.
 *
 * @param current the language to take it for if nothing tells
 */
export function openFile(name: string, bytes: Uint8Array, current: LanguageId): SharedProgram {
  const text = decodeFile(bytes, name);
  const named = languageOfFile(name);
  const read = named ? undefined : readRequest({ parts: [{ name, text }] });
  if (!read?.language) return { language: named ?? current, source: text, input: '' };
  return {
    language: read.language,
    source: read.source.text.replace(/^\s*\n/, ''),
    input: asTyped(read.language, read.input.text),
  };
}
