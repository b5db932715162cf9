import { azimuth } from './azimuth/index.js';
import { brainfuck } from './brainfuck/index.js';
import { LANGUAGE_IDS, type Language, type LanguageId } from './contract.js';
import { cpu } from './cpu/index.js';
import { kreslo } from './kreslo/index.js';
import { runes } from './runes/index.js';
import { fromOneLine, toOneLine, visibleText } from './text.js';

export const LANGUAGES: Readonly<Record<LanguageId, Language>> = { runes, kreslo, cpu, azimuth, brainfuck };

export const ROW_LANGUAGE_IDS = LANGUAGE_IDS.filter((id) => !LANGUAGES[id].verbatim);

export const FORM_NAMES: readonly string[] = [
  ...new Set(Object.values(LANGUAGES).flatMap(({ forms }) => forms.map(({ name }) => name))),
];

export function languageNamed(name: string | null | undefined): LanguageId | undefined {
  return LANGUAGE_IDS.find((id) => id === name?.toLowerCase());
}

export function languageTagged(word: string): LanguageId | undefined {
  return LANGUAGE_IDS.find((id) => LANGUAGES[id].tags.includes(word.toLowerCase()));
}

export function fileExtension(id: LanguageId): string {
  return LANGUAGES[id].extension ?? id;
}

/** A machine's input as a person would type it. Text has to come back exactly, though forms and messages trim it. */
export function asTyped(id: LanguageId, input: string): string {
  if (LANGUAGES[id].values !== 'text') return input.trim();
  return input.includes('\n') && visibleText(input.trim()) === input ? input : toOneLine(input);
}

/** The inverse of {@link asTyped}: text on one line may hold escapes. */
export function fromTyped(id: LanguageId, typed: string): string {
  return LANGUAGES[id].values === 'text' && !/[\n\r]/.test(typed) ? fromOneLine(typed) : typed;
}
