import type { LanguageId } from '../../../../machines/contract.js';
import { toAzimuth } from './azimuth.js';
import { toBrainfuck } from './brainfuck.js';
import { toCpu } from './cpu.js';
import { toKreslo } from './kreslo.js';
import { type Line, parseLines, Untranslatable } from './lines.js';
import { toRunes } from './runes.js';

const TRANSLATORS: Readonly<Record<LanguageId, (lines: readonly Line[]) => string>> = {
  runes: toRunes,
  kreslo: toKreslo,
  cpu: toCpu,
  azimuth: toAzimuth,
  brainfuck: toBrainfuck,
};

/** The program for code in the notation of `lines.ts`. Undefined if the language cannot do it. */
export function translate(code: string, language: LanguageId): string | undefined {
  try {
    return TRANSLATORS[language](parseLines(code));
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
}
