import { nearestWord, quoted } from '../common/words.js';
import { LANGUAGE_IDS, type LanguageId } from '../machines/contract.js';
import { LANGUAGES, languageTagged, ROW_LANGUAGE_IDS } from '../machines/registry.js';
import { KEYWORDS } from './chatter.js';
import { bestGuesses, CLEAR, guess, isConvincing } from './detect.js';
import { WITH_INPUT_INSTRUCTION } from './input-lines.js';
import type { LeftOut } from './reading.js';
import { slice, type Tracked } from './tracked.js';

interface Untagged {
  readonly body: Tracked;
  readonly tag?: LanguageId | 'input';
  readonly note?: string;
  readonly leftOut?: LeftOut;
}

/** Tags that people use for their colours. Some are also valid code, which is why they have to be listed. */
const BORROWED = new Set(
  `ada ansi apache arm asm bash basic bf brainfuck c c# c++ code console cpp cs csharp css d diff elixir elm fix go
   haskell hs html ini java javascript js json kotlin kt lisp lua markdown md mips ml nasm none perl php plain
   plaintext prolog ps py python r rb rs ruby rust sh shell sql swift tex text toml ts txt typescript x86asm xl xml
   yaml yml`.split(/\s+/),
);

export function inRows(id: LanguageId | undefined): LanguageId | undefined {
  return ROW_LANGUAGE_IDS.find((one) => one === id);
}

export function languageOfFile(name: string | undefined): LanguageId | undefined {
  // Windows editors like to add .txt.
  const ending = /\.(\w+?)(?:\.txt)?$/i.exec(name ?? '')?.[1].toLowerCase() ?? '';
  return languageTagged(ending) ?? LANGUAGE_IDS.find((id) => LANGUAGES[id].extension === ending);
}

/** Takes one of our own tags off the start of a text. */
export function takeLanguageTag(body: Tracked): Untagged {
  const match = /^\s*\.?([a-z]+):?(?: +|(?=\s|$))/i.exec(body.text);
  const tag = inRows(languageTagged(match?.[1] ?? ''));
  return match && tag ? { body: slice(body, match[0].length), tag } : { body };
}

/** Decides whether a block's first word is a tag or the start of its code. */
export function takeTag(block: Tracked, among?: readonly LanguageId[]): Untagged {
  const ours = takeLanguageTag(block);
  if (ours.tag) return ours;

  const input = /^ *(?:(?:input|stdin|vstup)(?=\s|$)|in(?=\n[\d\s,-]+$))/i.exec(block.text);
  const isInstruction = (id: LanguageId): boolean => block.text.trim().includes('\n') && guess(id, block.text).parses;
  if (input && !WITH_INPUT_INSTRUCTION.some(isInstruction))
    return { body: slice(block, input[0].length), tag: 'input' };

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
  return isMistypedCode ? { body: block } : { body, leftOut: { note, whole: block } };
}

/** The languages that words state, as in "run this in cpu". A name that only comes up ("my cpu is slow") is not one. */
export function languagesSaid(words: string, among: readonly LanguageId[] = LANGUAGE_IDS): LanguageId[] {
  return among.filter((id) =>
    new RegExp(
      `(?:^|\\b(?:run|in|as|language|lang|this)[:=]? )\\W*(?:${LANGUAGES[id].tags.join('|')})\\b(?: code| program| please)?[^\\w\\n]*(?:$|input\\b)`,
      'im',
    ).test(words.slice(0, 4000)),
  );
}

export function rowLanguageSaid(words: string): LanguageId | undefined {
  const said = languagesSaid(words, ROW_LANGUAGE_IDS);
  return said.length === 1 ? said[0] : undefined;
}
