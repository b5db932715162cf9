import type { Puzzle, Test } from '../../formats/puzzle.js';
import { LANGUAGE_IDS, type LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import { textOf } from '../../machines/text.js';
import { answerKey } from '../judge.js';
import { seededDice } from './dice.js';
import type { Family, Purpose, Variant } from './family.js';
import { withMoreTests } from './more-tests.js';
import { SPELL_OUT } from './shorthand.js';

const STEPS = 1_000_000;
const DRAWN_TESTS = 12;
const SHOWN_EXAMPLES = 3;

export interface Order {
  readonly seed: string;
  readonly language?: LanguageId;
  readonly isMystery?: boolean;
}

export function languagesOf({ difficulty }: Family): LanguageId[] {
  return LANGUAGE_IDS.filter((language) => difficulty[language]);
}

/** Players who may choose the language take the easiest. Undefined if the family does not allow the language. */
export function difficultyOf({ difficulty }: Family, language?: LanguageId): number | undefined {
  return language ? difficulty[language] : Math.min(...Object.values(difficulty));
}

export function variantOf(
  family: Family,
  seed: string,
  purpose: Purpose = { languages: languagesOf(family) },
): Variant | undefined {
  return family.make(seededDice(`fresh:constants:${family.id}:${seed}`), purpose);
}

export function solutionOf({ solutions, isSpelledOut }: Variant, language: LanguageId): string {
  const source = solutions[language] ?? '';
  return isSpelledOut ? source : SPELL_OUT[language](source);
}

export function buildPuzzle(family: Family, { seed, language, isMystery }: Order): Puzzle | undefined {
  const languages = language ? [language] : languagesOf(family);
  const variant = variantOf(family, seed, { languages, isMystery });
  if (!variant) return undefined;
  const { title, statement, values, hints, tips, input, separator } = variant;
  const sources = languages.map((one) => solutionOf(variant, one));
  const difficulty = difficultyOf(family, language) ?? 1;
  const tag = seededDice(`fresh:id:${family.id}:${seed}`).roll(0x10000, 0xfffff).toString(16);
  const tip = languages.length === 1 && tips?.[languages[0]];

  // Letters are spaced as a draw spells them, so that it knows which inputs are taken.
  const isOnLetters = !values && input[0].letters !== undefined;
  const spaced = (input: string): string => (isOnLetters ? [...input].join(' ') : input);
  const written = [...new Set([...variant.examples, ...variant.edges])].map((one) => ({ input: spaced(one) }));
  const reference = { language: languages[0], source: sources[0] };
  const shown = isMystery ? variant.examples.length : SHOWN_EXAMPLES;

  const puzzle: Puzzle = {
    id: `${family.id}-${tag}`,
    title,
    statement,
    difficulty,
    points: 100 * difficulty,
    ...(values && { values }),
    languages,
    steps: STEPS,
    match: 'exact',
    scoring: 'all',
    examples: written.slice(0, shown),
    tests: written.slice(shown),
    draw: { count: DRAWN_TESTS, input, ...(separator !== undefined && { separator }) },
    reference,
    hints: [hints[0], tip ? `${hints[1]} ${tip}` : hints[1]],
    par: Object.fromEntries(languages.map((one, index) => [one, LANGUAGES[one].parse(sources[index]).size])),
  };
  const answersFor = answerKey(puzzle);
  const answered = (test: Test): Test => {
    const [answer] = answersFor(test);
    return { ...test, output: values ? textOf(answer) : answer.join(' ') };
  };
  const tested = variant.spare ? withMoreTests(puzzle, reference, variant.spare.map(spaced)) : puzzle;
  return { ...tested, examples: puzzle.examples.map(answered) };
}
