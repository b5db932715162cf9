import { randomBytes } from 'node:crypto';
import { reject } from '../../common/problem.js';
import { didYouMean, listed, quoted } from '../../common/words.js';
import type { Kind } from '../../formats/puzzle.js';
import { LANGUAGE_IDS, type LanguageId } from '../../machines/contract.js';
import { languageTagged } from '../../machines/registry.js';
import { freshPuzzles } from '../../puzzles/fresh/choose.js';
import { writePack } from '../../puzzles/pack.js';
import { print, tell } from '../io.js';

interface FreshFlags {
  readonly seed?: string;
  readonly language?: string;
  readonly difficulty?: number;
  readonly kind?: Kind;
  readonly count?: number;
}

function languageNamed(name: string): LanguageId {
  const hint = didYouMean(name, LANGUAGE_IDS) ?? `The languages are ${listed(LANGUAGE_IDS)}.`;
  return languageTagged(name) ?? reject('unknown-language', `There is no language ${quoted(name)}.`, { hint });
}

export function fresh(flags: FreshFlags): void {
  const { seed = randomBytes(12).toString('hex'), difficulty, kind, count = 1 } = flags;
  const language = flags.language === undefined ? undefined : languageNamed(flags.language);
  print(writePack(freshPuzzles({ seed, language, difficulty, kind }, count)));
  if (flags.seed === undefined) tell(`Seed: ${seed}`);
}
