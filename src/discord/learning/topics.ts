import { didYouMean } from '../../common/words.js';
import { markedColumn } from '../../machines/columns.js';
import type { InstructionEntry, Language, LanguageId } from '../../machines/contract.js';
import { LANGUAGES, languageNamed } from '../../machines/registry.js';
import { entryTitle } from '../../render/help.js';
import { matching } from '../interactions/suggestions.js';

/** An instruction, or a piece of notation. */
export interface Topic {
  readonly name: string;
  readonly value: string;
  readonly language: Language;
  readonly entry: InstructionEntry;
}

const TOPICS: readonly Topic[] = Object.values(LANGUAGES).flatMap((language) =>
  [...language.instructions, ...language.notation].map((entry) => ({
    name: `${language.name}: ${entryTitle(entry)}`,
    value: `${language.id} ${entry.spellings[0]}`,
    language,
    entry,
  })),
);

/** A spelling's small letters and its R stand for any operand, so that `$B` finds `$R`, and `KAH` finds `K r x`. */
function isInstanceOf(typed: string, spelling: string): boolean {
  if (spelling === '0…9') return /^\d$/.test(typed);
  if (markedColumn(spelling) !== undefined) return /^c\d+:?$/i.test(typed);
  if (!/^\WR$|[A-Z]+ ?[a-z]\b|[A-Z][a-z]+$| <- /.test(spelling)) return false;
  const pattern = spelling
    .replaceAll(' ', '')
    .replace(/\W/g, '\\$&')
    .replace(/[a-z]/g, '\\w')
    .replace(/(?<=^\\\W)R$/, '[a-z]');
  return new RegExp(`^${pattern}$`, 'i').test(typed.replaceAll(' ', ''));
}

/** The best matches first. Buttons in old messages name a topic by its language and any of its spellings. */
export function findTopics(text: string, languageName: string | null): Topic[] {
  const [, first, rest] = /^(\w+) (.+)/.exec(text.trim()) ?? [];
  const language = languageNamed(first) ?? languageNamed(languageName);
  const typed = languageNamed(first) ? rest : text.trim();
  const topics = TOPICS.filter((topic) => !language || topic.language.id === language);
  const spelled = (test: (spelling: string) => boolean): Topic[] =>
    topics.filter(({ entry }) => entry.spellings.some(test));
  const found = [
    ...spelled((spelling) => spelling === typed),
    ...spelled((spelling) => spelling.toLowerCase() === typed.toLowerCase()),
    ...spelled((spelling) => isInstanceOf(typed, spelling)),
    ...matching(topics, typed),
    // Last, match by the leading sign or word alone, so that `$7` finds `$`, and `if $` finds `if`.
    ...spelled((spelling) => /^(?:[$*]|\w\w+(?= ))/.exec(typed.toLowerCase())?.[0] === spelling),
  ];
  return [...new Set(found)];
}

export function suggestTopic(typed: string, language: string | null): string | undefined {
  return didYouMean(
    typed,
    TOPICS.filter((topic) => !language || topic.language.id === language).flatMap(({ entry }) =>
      entry.spellings.map((spelling) => spelling.split(' ')[0]),
    ),
  );
}

/** Puts the topics of a person's own language first. */
export function ownFirst(topics: readonly Topic[], own: LanguageId | undefined): Topic[] {
  return topics.toSorted((a, b) => Number(b.language.id === own) - Number(a.language.id === own));
}
