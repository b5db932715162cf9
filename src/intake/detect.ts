import { attempt } from '../common/problem.js';
import type { LanguageId } from '../machines/contract.js';
import { LANGUAGES, ROW_LANGUAGE_IDS } from '../machines/registry.js';
import { withoutComments } from '../machines/source.js';

export interface Guess {
  readonly language: LanguageId;
  readonly parses: boolean;
  readonly resemblance: number;
}

/** Below this, text is no closer to a language than ordinary words are. */
const FAINT = 0.3;
/** From here on, text is clearly meant as the language, even with a mistake in it. */
export const CLEAR = 0.7;
/** Enough to judge resemblance by, however long the program is. */
const SAMPLE_LENGTH = 8000;
const TRIAL_STEPS = 1000;

export function guess(language: LanguageId, source: string): Guess {
  const isLong = source.length > SAMPLE_LENGTH;
  const sample = isLong ? withoutComments(source).trimStart().slice(0, SAMPLE_LENGTH) : source;
  const resemblance = LANGUAGES[language].resemblance(sample);
  // Parsing a long text in every language would be most of the work of a run.
  const parses = (!isLong || resemblance >= FAINT) && attempt(() => LANGUAGES[language].parse(source)).ok;
  return { language, parses, resemblance };
}

/** Parsing outranks resemblance, unless the text barely resembles the language: any few words parse as CPU. */
export function isConvincing({ parses, resemblance }: Guess): boolean {
  return parses && resemblance >= CLEAR;
}

function score(guess: Guess): number {
  return guess.resemblance + (isConvincing(guess) ? 1 : guess.parses ? 0.25 : 0);
}

/** The languages that fit best, of which there are several only in a true tie. Empty when none comes close. */
export function bestGuesses(source: string, among: readonly LanguageId[] = ROW_LANGUAGE_IDS): Guess[] {
  const all = among.map((language) => guess(language, source));
  const isRunes = all.some(({ language, parses }) => language === 'runes' && parses);
  const guesses = all.filter(({ language }) => !(isRunes && language === 'cpu'));
  const best = Math.max(...guesses.map(score));
  if (best < FAINT && among.length > 1) return [];
  const tied = guesses.filter((guess) => score(guess) === best);
  return tied.every(({ parses }) => parses) ? tied : tied.slice(0, 1);
}

/** Breaks a tie by dropping the languages in which the program fails at once. */
export function survivors(tied: readonly Guess[], source: string, input: string): readonly Guess[] {
  if (tied.length < 2) return tied;
  const alive = tied.filter(({ language }) => {
    const started = attempt(() => LANGUAGES[language].parse(source).start(input, TRIAL_STEPS));
    if (started.ok) started.value.advance(TRIAL_STEPS);
    return started.ok && started.value.status !== 'runtime-error';
  });
  return alive.length > 0 ? alive : tied;
}
