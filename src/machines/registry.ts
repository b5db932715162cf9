import { azimuth } from './azimuth/index.js';
import { brainfuck } from './brainfuck/index.js';
import { LANGUAGE_IDS, type Language, type LanguageId } from './contract.js';
import { cpu } from './cpu/index.js';
import { kreslo } from './kreslo/index.js';
import { runes } from './runes/index.js';
import { toOneLine } from './text.js';

export const LANGUAGES: Readonly<Record<LanguageId, Language>> = { runes, kreslo, cpu, azimuth, brainfuck };

export const ROW_LANGUAGE_IDS = LANGUAGE_IDS.filter((id) => !LANGUAGES[id].verbatim);

export const FORM_NAMES: readonly string[] = [
  ...new Set(Object.values(LANGUAGES).flatMap(({ forms }) => forms.map(({ name }) => name))),
];

export function languageNamed(name: string | null | undefined): LanguageId | undefined {
  return LANGUAGE_IDS.find((id) => id === name?.toLowerCase());
}

export function fileExtension(id: LanguageId): string {
  return LANGUAGES[id].verbatim?.extension ?? id;
}

/** A machine's input as it has to stand in a request. */
export function asTyped(id: LanguageId, input: string): string {
  return LANGUAGES[id].values === 'text' ? toOneLine(input) : input;
}
