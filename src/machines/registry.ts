import { azimuth } from './azimuth/index.js';
import { LANGUAGE_IDS, type Language, type LanguageId } from './contract.js';
import { cpu } from './cpu/index.js';
import { kreslo } from './kreslo/index.js';
import { runes } from './runes/index.js';

export const LANGUAGES: Readonly<Record<LanguageId, Language>> = { runes, kreslo, cpu, azimuth };

export const FORM_NAMES: readonly string[] = [
  ...new Set(Object.values(LANGUAGES).flatMap(({ forms }) => forms.map(({ name }) => name))),
];

export function languageNamed(name: string | null | undefined): LanguageId | undefined {
  return LANGUAGE_IDS.find((id) => id === name?.toLowerCase());
}
