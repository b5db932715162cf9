import type { Span } from '../../common/problem.js';
import { listed, quoted } from '../../common/words.js';
import { asciiUpper, splitWords, type Token } from '../source.js';

/** The choices on which Brainfuck's interpreters differ. */
export interface Dialect {
  /** What `,` does to the cell when no input is left: nothing, clear it, or set all its bits. */
  readonly eof: 'keep' | 'zero' | 'max';
  /** The bits in a cell. */
  readonly cells: 8 | 16 | 32;
  /** Which ways the tape runs from cell 0. */
  readonly tape: 'right' | 'both';
}

const DEFAULT_DIALECT: Dialect = { eof: 'keep', cells: 8, tape: 'right' };

const VALUES: { readonly [Key in keyof Dialect]: readonly Dialect[Key][] } = {
  eof: ['keep', 'zero', 'max'],
  cells: [8, 16, 32],
  tape: ['right', 'both'],
};
const KEYS = ['eof', 'cells', 'tape'] as const;
const CHOICES = KEYS.flatMap((key) => VALUES[key].map((value) => ({ key, value, word: `${key}=${value}` })));
const CHOICE_NAMED = new Map(CHOICES.map((choice) => [asciiUpper(choice.word), choice]));

const SHEBANG = /^\ufeff?(?:#!\/[^\n\r\u0085\u2028\u2029]*)?/;
const LINE = /^([\s\u0085]*)(dialect:)([^\n\r\u0085\u2028\u2029]*)/i;
const COMMAND = /[-+<>.,[\]]/;
/** A word of the dialect line. A command ends it, except in a number: `eof=-1` and `cells=8.5` are one word each. */
const WORD = /[^-+<>.,[\]\s=]*=[-+]?[^-+<>.,[\]\s]*(?:[-.]\d+)?|[^-+<>.,[\]\s]+/g;
const MAX_NAMED = 3;

interface Word extends Token {
  /** Undefined for a word that is not known. */
  readonly choice: (typeof CHOICES)[number] | undefined;
}

interface DialectLine extends Token {
  readonly label: Token;
  readonly words: readonly Word[];
  /** Where its last word ends. A program that is all on one line goes on from there. */
  readonly wordsEnd: number;
}

/** Where the commands may begin: after a first line such as `#!/usr/bin/env bf`, which is skipped whole. */
export function afterShebang(source: string): number {
  return SHEBANG.exec(source)?.[0].length ?? 0;
}

/** The first line that is neither a shebang nor blank, if it starts with `dialect:`. */
export function dialectLine(source: string): DialectLine | undefined {
  const from = afterShebang(source);
  const match = LINE.exec(source.slice(from));
  if (!match) return undefined;
  const [, blank, name, rest] = match;
  const start = from + blank.length;
  const label = { text: name, start, end: start + name.length };
  const end = label.end + rest.length;
  const words = splitWords({ text: rest, start: label.end, end }, WORD)
    .filter(({ text }) => /[\p{L}\d]/u.test(text))
    .map((token) => ({ ...token, choice: CHOICE_NAMED.get(asciiUpper(token.text)) }));
  return { text: name + rest, start, end, label, words, wordsEnd: (words.at(-1) ?? label).end };
}

/** The dialect that a source asks for. Of two words for the same thing, the later counts. */
export function dialectOf(source: string): Dialect {
  const choices = dialectLine(source)?.words.flatMap(({ choice }) => choice ?? []) ?? [];
  return { ...DEFAULT_DIALECT, ...Object.fromEntries(choices.map(({ key, value }) => [key, value])) };
}

/** The known words on the line, as they are usually written, and only those that count. */
export function chosenWords({ words }: DialectLine): string[] {
  return [...new Map(words.flatMap(({ choice }) => (choice ? [[choice.key, choice.word]] : []))).values()];
}

/** Whatever on the `dialect:` line may not do what its writer meant. */
export function dialectNotes(source: string): string[] {
  const line = dialectLine(source);
  if (!line) return [];
  const notes: string[] = [];
  const unknown = [...new Set(line.words.flatMap(({ choice, text }) => (choice ? [] : [text])))];
  if (unknown.length > 0) {
    const named = [...unknown.slice(0, MAX_NAMED).map(quoted), ...(unknown.length > MAX_NAMED ? ['more'] : [])];
    const valid = listed(CHOICES.map(({ word }) => word));
    notes.push(`The dialect line does not know ${listed(named)}. Its words are ${valid}.`);
  }
  const chosen = chosenWords(line);
  const clashing = chosen.filter((kept) =>
    line.words.some(({ choice }) => choice && choice.word !== kept && kept.startsWith(choice.key)),
  );
  if (clashing.length > 0) notes.push(`The dialect line contradicts itself, so it was read as ${chosen.join(' ')}.`);

  // Commands after the last word are a program on one line, unless they are only the line's punctuation.
  const isPunctuated = /^[.,]\s*$/.test(source.slice(line.wordsEnd, line.end)) && COMMAND.test(source.slice(line.end));
  const among = source.slice(line.start, isPunctuated ? line.end : line.wordsEnd);
  const commands = [...new Set(among)].filter((character) => COMMAND.test(character));
  if (commands.length > 0)
    notes.push(
      `Commands count on the dialect line too, so its ${listed(commands.map(quoted))} became part of the program.`,
    );
  return notes;
}

/**
 * The one edit that gives a source these choices, and changes none of its commands. It adds a `dialect:` line, or
 * amends the one that is there: `{ eof: 'zero', tape: 'both' }` turns `dialect: eof=max cells=16 ,[.,]` into
 * `dialect: eof=zero cells=16 tape=both ,[.,]`.
 */
export function dialectEdit(source: string, change: Partial<Dialect>): Span & { text: string } {
  const wanted = CHOICES.filter(({ key, value }) => change[key] === value);
  const line = dialectLine(source);
  if (!line) {
    const start = afterShebang(source);
    const added = `dialect: ${wanted.map(({ word }) => word).join(' ')}`;
    const lineBreak = /\r\n?|\n/.exec(source)?.[0] ?? '\n';
    const text = source.slice(0, start).includes('#') ? lineBreak + added : added + lineBreak;
    return { start, end: start, text: wanted.length > 0 ? text : '' };
  }
  const known = line.words.filter(({ choice }) => choice);
  const start = line.label.end;
  let [end, text] = [start, ''];
  for (const word of known) {
    text += source.slice(end, word.start) + (wanted.find(({ key }) => key === word.choice?.key)?.word ?? word.text);
    end = word.end;
  }
  const missing = wanted.filter(({ key }) => !known.some(({ choice }) => choice?.key === key));
  text += missing.map(({ word }) => ` ${word}`).join('');
  return { start, end, text: missing.length > 0 && /\S/.test(source.charAt(end)) ? `${text} ` : text };
}
