import { reject } from '../../common/problem.js';
import type { Request } from '../../formats/request.js';
import { parseAs } from '../../intake/detect.js';
import { decodeFile } from '../../intake/encoding.js';
import { languageOfFile } from '../../intake/tags.js';
import { trimLines } from '../../intake/write-message.js';
import { DEFAULT_LIMITS } from '../../jobs/limits.js';
import { read } from '../../jobs/read.js';
import { asTyped } from '../../machines/registry.js';
import type { Found, Questions } from '../protocol.js';

function found({ language, source, input, notes }: Request): Found {
  return { language, source: trimLines(source), input: asTyped(language, input), notes };
}

/** Reads a file as the bot does. If no program can be told in it, all of it is opened in the `current` language. */
export const openFile: Questions['open'] = (name, bytes, current) => {
  const text = decodeFile(bytes, name);
  const named = languageOfFile(name);
  const { request } = read({ sent: { parts: [{ name, text }] } }, DEFAULT_LIMITS);
  const asItStands = { language: named ?? current, source: text, input: '' };
  if (!request) return asItStands;
  const { language, source, input } = request;
  // A saved file is opened unchanged, unless the intake found input in it, or repaired it into a valid program.
  if (language === named && input === '' && (parseAs(named, text).ok || !parseAs(named, source).ok)) return asItStands;
  return found(request);
};

/** Reads a chat message as the bot does, except that the `current` language goes first where none is stated. */
export const readMessage: Questions['readMessage'] = (text, current) => {
  const sent = { parts: [{ text }] };
  const readings = [read({ sent, likely: [current] }, DEFAULT_LIMITS), read({ sent }, DEFAULT_LIMITS)];
  const requests = readings.flatMap(({ request }) => request ?? []);
  const [own, any] = readings;
  // A verbatim language takes any text as a program of its own, even one that is tagged as another's.
  if (any.request && !any.request.detected) return found(any.request);
  const best = requests.find(({ language, source }) => parseAs(language, source).ok) ?? requests.at(0);
  return best ? found(best) : reject('no-program', ('report' in own && own.report.error?.message) || '');
};
