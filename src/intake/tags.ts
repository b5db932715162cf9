import { nearestWord, quoted } from '../common/words.js';
import type { Language, LanguageId } from '../machines/contract.js';
import { LANGUAGES, ROW_LANGUAGE_IDS } from '../machines/registry.js';
import { KEYWORDS } from './chatter.js';
import { bestGuesses, CLEAR, guess, isConvincing } from './detect.js';
import { slice, type Tracked } from './tracked.js';

export interface Untagged {
  readonly body: Tracked;
  readonly tag?: LanguageId | 'input';
  readonly note?: string;
}

const ALIASES = new Map<string, LanguageId>([
  ['rune', 'runes'],
  ['runy', 'runes'],
  ['azimut', 'azimuth'],
]);

/** Tags that people use for their colours. Some are also valid code, which is why they have to be listed. */
const BORROWED = new Set(
  `ada ansi apache arm asm bash basic bf brainfuck c c# c++ code console cpp cs csharp css d diff elixir elm fix go
   haskell hs html ini java javascript js json kotlin kt lisp lua markdown md mips ml nasm none perl php plain
   plaintext prolog ps py python r rb rs ruby rust sh shell sql swift tex text toml ts txt typescript x86asm xl xml
   yaml yml`.split(/\s+/),
);

/** Of a language that is written in rows. */
export function languageTag(word: string): LanguageId | undefined {
  return ROW_LANGUAGE_IDS.find((id) => id === word.toLowerCase()) ?? ALIASES.get(word.toLowerCase());
}

function endingOf(name: string | undefined): string {
  // Windows editors like to add .txt.
  return /\.(\w+?)(?:\.txt)?$/i.exec(name ?? '')?.[1].toLowerCase() ?? '';
}

export function rowLanguageOfFile(name: string | undefined): LanguageId | undefined {
  return languageTag(endingOf(name));
}

export function languageOfFile(name: string | undefined): LanguageId | undefined {
  const isOwn = ({ verbatim }: Language): boolean =>
    Boolean(verbatim && [verbatim.extension, ...verbatim.tags].includes(endingOf(name)));
  return rowLanguageOfFile(name) ?? Object.values(LANGUAGES).find(isOwn)?.id;
}

/** Takes one of our own tags off the start of a text. */
export function takeLanguageTag(body: Tracked): Untagged {
  const match = /^\s*\.?([a-z]+):?(?: +|(?=\s|$))/i.exec(body.text);
  const tag = languageTag(match?.[1] ?? '');
  return match && tag ? { body: slice(body, match[0].length), tag } : { body };
}

/** Decides whether a block's first word is a tag or the start of its code. */
export function takeTag(block: Tracked, among?: readonly LanguageId[]): Untagged {
  const ours = takeLanguageTag(block);
  if (ours.tag) return ours;

  const input = /^ *(?:(?:input|stdin|vstup)(?=\s|$)|in(?=\n[\d\s,-]+$))/i.exec(block.text);
  // `input` is also a Runes mnemonic.
  if (input && !(block.text.trim().includes('\n') && guess('runes', block.text).parses)) {
    return { body: slice(block, input[0].length), tag: 'input' };
  }

  const [line, word] = /^([a-z][\w+#.-]*)[ \t]*(?=\n\s*\S|(?<= )\S)/i.exec(block.text) ?? [];
  if (!line || !word) return { body: block };
  const body = slice(block, line.length);
  const [without] = bestGuesses(body.text, among);
  const [whole] = bestGuesses(block.text, among);
  const isCode = whole !== undefined && isConvincing(whole);
  const note = `The first line, ${quoted(word)}, was taken as the block's tag, not as code. To run it, start on a new line.`;

  const isBorrowed = BORROWED.has(word.toLowerCase());
  // On a line with code, a word is a tag only if it is a known one and the line makes no sense with it.
  if (!body.text.startsWith('\n')) return { body: isBorrowed && word.length > 1 && !isCode ? body : block };
  if (isBorrowed && (word === word.toLowerCase() || !isCode)) {
    return { body, note: isCode && whole.language === without?.language ? note : undefined };
  }
  if (isCode || !without || !isConvincing(without)) return { body: block };
  const isMistypedCode =
    guess(without.language, word).resemblance >= CLEAR / 2 || nearestWord(word, KEYWORDS) !== undefined;
  return isMistypedCode ? { body: block } : { body, note };
}

/** The names that are said of the code, as opposed to those that merely come up, as in "my cpu is slow". */
function namesSaid(words: string, names: readonly string[]): string[] {
  const naming = new RegExp(
    `(?:^|\\b(?:run|in|as|language|lang|this)[:=]? )\\W*(${names.join('|')})\\b(?: code| program| please)?[^\\w\\n]*(?:$|input\\b)`,
    'gim',
  );
  return [...words.slice(0, 4000).matchAll(naming)].map(([, name]) => name);
}

export function isNamedIn(words: string, names: readonly string[]): boolean {
  return namesSaid(words, names).length > 0;
}

/** The one language of rows that the words round a program say it is in. */
export function languageSaid(words: string): LanguageId | undefined {
  const named = new Set(namesSaid(words, [...ROW_LANGUAGE_IDS, ...ALIASES.keys()]).map(languageTag));
  return named.size === 1 ? [...named][0] : undefined;
}
