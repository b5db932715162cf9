import { likeliestWord, listed, quotedWithin } from '../common/words.js';
import { COLUMN_MARK } from '../machines/columns.js';
import { LANGUAGES, ROW_LANGUAGE_IDS } from '../machines/registry.js';
import { CLEAR } from './detect.js';
import { slice, type Tracked } from './tracked.js';

const COURTESY =
  /^(?:hello|hey|thanks?|thx|ty|please|pls|help|ahoj|čau|d[ií]ky|děkuj[iu]|ďakujem|pros[ií]m)(?!\p{L})/iu;
const MAX_LINES = 4;
const MAX_QUOTED = 60;

/** The words that instructions start with, in lower case. */
export const KEYWORDS: readonly string[] = Object.values(LANGUAGES)
  .flatMap(({ instructions }) => instructions.flatMap(({ spellings }) => spellings))
  .map((spelling) => spelling.split(' ')[0].toLowerCase())
  .filter((word) => /^[a-z]{2,}\??$/.test(word));

/** Whether a line is a sentence. In doubt it is not: a mistyped instruction has to give an error, not vanish. */
export function isTalk(written: string): boolean {
  // A column mark counts as the empty squares that it stands for, and its colon as no punctuation.
  const line = written
    .replace(/^\s*> /, '')
    .replace(COLUMN_MARK, '. ')
    .trim();
  if (line.length > 300 || !/^\p{L}.*\p{Ll}/u.test(line) || /[<>=$+*→←↑↓[\]#;]/.test(line)) return false;
  if (Object.values(LANGUAGES).some(({ verbatim }) => verbatim?.hasDialectLine(line))) return false;
  if (COURTESY.test(line) || /^\p{L}{3,}:$/u.test(line) || / .*(?<!skip)[?!:][^\p{L}\d]*$/iu.test(line)) return true;
  const words = line.toLowerCase().split(/\s+/);
  const startsLikeCode =
    KEYWORDS.includes(words[0]) || ROW_LANGUAGE_IDS.some((id) => LANGUAGES[id].codeWord?.test(words[0]));
  return (
    words.length >= 3 &&
    !startsLikeCode &&
    ROW_LANGUAGE_IDS.every((id) => LANGUAGES[id].resemblance(line) < CLEAR * 0.8)
  );
}

/** Takes the sentences off a text's start and end, and returns them as `dropped`. Undefined if there are none. */
export function withoutChatter(body: Tracked): { code: Tracked; dropped: string[] } | undefined {
  const lines = [...body.text.matchAll(/.+/g)].filter(([line]) => line.trim() !== '');
  let [first, last] = [0, lines.length - 1];
  while (first < last && first < MAX_LINES && isTalk(lines[first][0])) first++;
  while (first < last && lines.length - last <= MAX_LINES && isTalk(lines[last][0])) last--;
  if (first === 0 && last === lines.length - 1) return undefined;
  return {
    code: slice(body, lines[first].index, lines[last].index + lines[last][0].length),
    dropped: [...lines.slice(0, first), ...lines.slice(last + 1)].map(([line]) => line.trim()),
  };
}

const ASKING =
  '(?:please|pls|hey|pros[ií]m|(?:can|could|would|will) you|run|execute|try|spus[tť]|this|it|for me|code|program)';
const REQUEST = new RegExp(`^\\s*(?:${ASKING}[\\s,:]+)+`, 'iu');
const SIGN_OFF =
  /(?:[\s,]+(?:please|pls|thanks|thx|for me|pros[ií]m|d[ií]ky))*(?:(?<=[^\s.!?]|[^\s.] )[!?]+|(?<=[^\s.])\.)?\s*$/iu;

export function withoutRequest(body: Tracked): Tracked {
  return slice(body, REQUEST.exec(body.text.slice(0, 200))?.[0].length ?? 0);
}

/** Takes the asking off a program: "can you run 6 7 * out please?" leaves `6 7 * out`. */
export function withoutSentence(body: Tracked): { code: Tracked; dropped: string[] } | undefined {
  const { text } = body;
  const start = REQUEST.exec(text.slice(0, 200))?.[0].length ?? 0;
  const tail = Math.max(start, text.length - 60);
  const end = tail + text.slice(tail).search(SIGN_OFF);
  const dropped = [text.slice(0, start).trim(), text.slice(end).trim()].filter(Boolean);
  return dropped.length > 0 ? { code: slice(body, start, end), dropped } : undefined;
}

/** Whether words that were left out may be an instruction that a phone has corrected, as `it` may be `in`. */
export function mayBeMistyped(words: string): boolean {
  return /^\p{L}{2,}$/u.test(words) && !COURTESY.test(words) && likeliestWord(words, KEYWORDS) !== undefined;
}

export function leftOutNote(dropped: readonly string[]): string {
  const quotes = dropped.map((text) => quotedWithin(text, MAX_QUOTED));
  return `Taken for ordinary words and left out of the program: ${listed(quotes)}.`;
}

/** Whether text that parses could as well be a remark: `bad idea` is valid Runes, and `7` is valid Kreslo. */
export function readsAsRemark(text: string): boolean {
  if (!/[^\d\s.,!?+%-]/.test(text)) return true;
  if (!/^[\p{L}\s.,!?'’-]+$/u.test(text)) return false;
  return !ROW_LANGUAGE_IDS.some((id) => LANGUAGES[id].printingWords?.test(text));
}

/** One word, or a greeting such as `hi all`. Both may happen to be valid Runes. */
export function isWordOrGreeting(text: string): boolean {
  return /^\s*[a-z]+\s*$/i.test(text) || (/^\s*hi\b/i.test(text) && readsAsRemark(text));
}
