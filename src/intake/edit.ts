import { isSameSource, type Request, type Sent } from '../formats/request.js';
import type { LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { LINE_BREAK } from '../machines/source.js';
import { readProgram } from './read.js';
import type { Passage, Reading } from './reading.js';
import { languagesSaid } from './tags.js';
import { track } from './tracked.js';
import { trimLines } from './write-message.js';

/**
 * Reads a program that a person has edited, repairing only what they changed.
 *
 * Guesses go wrong in comments: `…` looks like a phone's `...`, and three backticks like a fence. So the comments
 * that were there before are hidden from the intake, and put back afterwards. In Brainfuck:
 *
 *     before   +. wait …
 *     typed    ++++—. wait …
 *     hidden   ++++—. xxxx _
 *     result   ++++--. wait …
 */
export function readEdited(sent: Sent, before: Request, likely?: readonly LanguageId[]): Reading {
  const [typed, ...replies] = sent.parts;
  const stated = languagesSaid(replies.map(({ text }) => text).join('\n'))[0] ?? sent.language;
  const { language } = before;
  if (stated !== language) {
    const afresh = readProgram({ ...sent, language: stated }, likely);
    if (afresh.language !== language) return afresh;
  }
  const hidden = { isForm: typed.isForm, text: hideOldComments(typed.text, before) };
  const reading = readProgram({ ...sent, language, parts: [hidden, ...replies] });
  if (reading.language === null) return reading;

  const restored = (passage: Passage): Passage => {
    if (passage.from !== hidden) return passage;
    const text = passage.text.replace(/[x_]/g, (blank, offset: number) =>
      hidden.text[passage.origins[offset]] === blank ? typed.text[passage.origins[offset]] : blank,
    );
    return { ...passage, text, from: typed };
  };
  const text = trimLines(before.source);
  const source = isSameSource(typed.text, text) ? { ...track(text), from: { text } } : restored(reading.source);
  const leftOut = reading.leftOut && {
    ...reading.leftOut,
    whole: restored({ ...reading.leftOut.whole, from: hidden }),
  };
  return { ...reading, doubts: {}, detected: stated === undefined, source, leftOut, input: restored(reading.input) };
}

/** Blanks the comment text that was there before. In a changed line, that is the start and end that it has kept. */
function hideOldComments(typed: string, { language, source }: Request): string {
  const [oldLines, newLines] = [source, typed].map((text) => new Set(text.split(LINE_BREAK).map((one) => one.trim())));
  const wordsOf = (line: string): string[] => line.match(/\p{L}+|./gsu) ?? [];
  const starts = [...oldLines].filter((line) => !newLines.has(line)).map(wordsOf);
  const ends = starts.map((words) => words.toReversed());
  const commands = LANGUAGES[language].verbatim?.commands;
  return typed.replace(/\S(?:[^\n\r\u0085\u2028\u2029]*\S)?/g, (line) => {
    const start = oldLines.has(line) ? line.length : sharedLength(wordsOf(line), starts);
    const end = line.length - sharedLength(wordsOf(line).reverse(), ends);
    const commentFrom = commands ? 0 : (/^.*?(?:#|\/\/)/.exec(line)?.[0].length ?? line.length);
    return line.replace(/\S/g, (character, at: number) => {
      const isOldComment = (at < start || at >= end) && at >= commentFrom && !commands?.includes(character);
      return isOldComment ? (/[\p{L}\d]/u.test(character) ? 'x' : '_') : character;
    });
  });
}

/** How many characters are in the longest start that `words` shares with any of `others`. */
function sharedLength(words: readonly string[], others: readonly (readonly string[])[]): number {
  const counts = others.map((other) => words.findIndex((word, index) => word !== other[index]));
  return words.slice(0, counts.includes(-1) ? words.length : Math.max(0, ...counts)).join('').length;
}
