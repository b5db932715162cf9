import { parseAs } from '../../intake/detect.js';
import { decodeFile } from '../../intake/encoding.js';
import { languageOfFile } from '../../intake/tags.js';
import { trimLines } from '../../intake/write-message.js';
import { DEFAULT_LIMITS } from '../../jobs/limits.js';
import { read } from '../../jobs/read.js';
import { asTyped } from '../../machines/registry.js';
import type { Questions } from '../protocol.js';

/** Reads a file as the bot does. If no program can be told in it, all of it is opened in the `current` language. */
export const openFile: Questions['open'] = (name, bytes, current) => {
  const text = decodeFile(bytes, name);
  const named = languageOfFile(name);
  const { request } = read({ sent: { parts: [{ name, text }] } }, DEFAULT_LIMITS);
  const asItStands = { language: named ?? current, source: text, input: '' };
  if (!request) return asItStands;
  const { language, source, input, notes } = request;
  // A saved file comes back to the letter, unless the intake has found input in it, or has made a program of it.
  if (language === named && input === '' && (parseAs(named, text).ok || !parseAs(named, source).ok)) return asItStands;
  return { language, source: trimLines(source), input: asTyped(language, input), notes };
};
