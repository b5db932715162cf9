import { type Attempt, attempt } from '../common/problem.js';
import type { LanguageId, Program } from '../machines/contract.js';
import { LANGUAGES, ROW_LANGUAGE_IDS } from '../machines/registry.js';
import { withoutComments } from '../machines/source.js';

export interface Guess {
  readonly language: LanguageId;
  readonly parses: boolean;
  readonly resemblance: number;
}

/** Text whose resemblance to a language is below this is no closer to it than ordinary words are. */
const FAINT = 0.3;
/** Text with at least this resemblance is clearly meant as the language, even with a mistake in it. */
export const CLEAR = 0.7;
/** Resemblance is judged on this many characters, however long the program is. */
const SAMPLE_LENGTH = 8000;
const TRIAL_STEPS = 1000;

/** The latest parses. Reading tries one text in several ways, and the run that follows needs the winner again. */
let parsed: { language: LanguageId; source: string; outcome: Attempt<Program> }[] = [];

export function forgetParses(): void {
  parsed = [];
}

export function parseAs(language: LanguageId, source: string): Attempt<Program> {
  const known = parsed.find((one) => one.language === language && one.source === source);
  if (known) return known.outcome;
  const outcome = attempt(() => LANGUAGES[language].parse(source));
  parsed = [...parsed.slice(-7), { language, source, outcome }];
  return outcome;
}

function sampleOf(source: string): string {
  return source.length > SAMPLE_LENGTH ? withoutComments(source).trimStart().slice(0, SAMPLE_LENGTH) : source;
}

/** `parses` is worked out on first use, as parsing costs more than most runs do. */
export function guess(language: LanguageId, source: string, sample = sampleOf(source)): Guess {
  const resemblance = LANGUAGES[language].resemblance(sample);
  let parses: boolean | undefined;
  return {
    language,
    resemblance,
    get parses() {
      parses ??= (source.length <= SAMPLE_LENGTH || resemblance >= FAINT) && parseAs(language, source).ok;
      return parses;
    },
  };
}

/** Whether text both parses and clearly resembles the language. Parsing is not enough: any few words parse as CPU. */
export function isConvincing(one: Guess): boolean {
  return one.resemblance >= CLEAR && one.parses;
}

function score(guess: Guess): number {
  return guess.resemblance + (isConvincing(guess) ? 1 : guess.parses ? 0.25 : 0);
}

/** The languages that fit best, of which there are several only in a true tie. Empty when none comes close. */
export function bestGuesses(source: string, among: readonly LanguageId[] = ROW_LANGUAGE_IDS): Guess[] {
  const sample = sampleOf(source);
  const all = among.map((language) => guess(language, source, sample));
  const yields = ({ language }: Guess): boolean =>
    all.some((other) => other.language === LANGUAGES[language].yieldsTo && other.parses);
  let [best, tied]: [number, Guess[]] = [0, []];
  for (const one of all.toSorted((a, b) => b.resemblance - a.resemblance)) {
    const atMost = one.resemblance + (one.resemblance >= CLEAR ? 1 : 0.25);
    if (atMost < best || yields(one) || score(one) < best) continue;
    [best, tied] = [score(one), score(one) === best ? [...tied, one] : [one]];
  }
  if (best < FAINT && among.length > 1) return [];
  const inOrder = all.filter((one) => tied.includes(one));
  return inOrder.every(({ parses }) => parses) ? inOrder : inOrder.slice(0, 1);
}

/** Breaks a tie by dropping the languages in which the program fails at once. */
export function survivors(tied: readonly Guess[], source: string, input: string): readonly Guess[] {
  if (tied.length < 2) return tied;
  const alive = tied.filter(({ language }) => {
    const program = parseAs(language, source);
    const started = program.ok ? attempt(() => program.value.start(input, TRIAL_STEPS)) : program;
    if (started.ok) started.value.advance(TRIAL_STEPS);
    return started.ok && started.value.status !== 'runtime-error';
  });
  return alive.length > 0 ? alive : tied;
}
