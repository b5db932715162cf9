import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LANGUAGE_IDS, type LanguageId } from '../../src/machines/contract.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { courseFor, type Lesson } from '../../src/package/course.js';
import { builtInPuzzles } from '../../src/package/library.js';
import { solutionOf, variantOf } from '../../src/puzzles/fresh/build.js';
import { FAMILIES } from '../../src/puzzles/fresh/families/index.js';
import { SOME_COMPOSED } from '../support/fresh.js';

const MAX_STARS = 2;
/** A family's constants decide which instructions build them. */
const SEEDS = Array.from({ length: 20 }, (_, index) => `seed ${index}`);

function instructionsIn(language: LanguageId, source: string): string[] {
  // A table of letters at the end of a CPU program is never run.
  const code = language === 'cpu' ? source.replace(/\bT: [A-Z]{3,}$/, '') : source;
  return LANGUAGES[language].instructionsIn(code).map(({ entry: { spellings }, end }) => {
    // With nothing after it, Runes' `or` does something else altogether.
    const isFlag = spellings[0] === 'or' && /^ *(?:[;\n]|$)/.test(code.slice(end));
    return isFlag ? 'or alone' : spellings[0];
  });
}

/** What a lesson's example and solution use, and what its idea names, if only by a sign such as `%`. */
function taughtIn({ language, idea, demo, solution }: Lesson): string[] {
  const named = [...idea.matchAll(/`(.+?)`/g)].map(([, code]) => code);
  const signs = named.filter((code) => /^\W+$/.test(code));
  const bySign = LANGUAGES[language].instructions
    .map(({ spellings }) => spellings[0])
    .filter((form) => signs.some((sign) => form.replace(/^(?:r <-|IF) x (\S+) y$/, '$1') === sign));
  return [...bySign, ...[demo.source, solution, ...named].flatMap((code) => instructionsIn(language, code))];
}

function easySolutions(language: LanguageId): { id: string; source: string }[] {
  const builtIn = builtInPuzzles()
    .filter(({ difficulty, languages }) => difficulty <= MAX_STARS && languages.includes(language))
    .map(({ id, reference }) => ({
      id,
      source:
        reference?.language === language
          ? reference.source
          : readFileSync(new URL(`../puzzles/solutions/${id}.${language}`, import.meta.url), 'utf8'),
    }));
  const fresh = FAMILIES.filter(({ difficulty }) => (difficulty[language] ?? Infinity) <= MAX_STARS).flatMap((family) =>
    SEEDS.map((seed) => ({ id: family.id, source: solutionOf(variantOf(family, seed), language) })),
  );
  const composed = SOME_COMPOSED.filter(({ difficulty }) => (difficulty[language] ?? Infinity) <= MAX_STARS).map(
    (family) => ({
      id: family.name,
      source: solutionOf(variantOf(family, SEEDS[0], { languages: [language] }), language),
    }),
  );
  return [...builtIn, ...fresh, ...composed];
}

function untaught(language: LanguageId, lessons: readonly Lesson[]): string[] {
  const taught = new Set(lessons.flatMap(taughtIn));
  const gaps = easySolutions(language).flatMap(({ id, source }) =>
    instructionsIn(language, source)
      .filter((instruction) => !taught.has(instruction))
      .map((instruction) => `${id}: ${instruction}`),
  );
  return [...new Set(gaps)];
}

describe('the solutions of puzzles with one or two stars', () => {
  it.each(LANGUAGE_IDS)('use no %s instruction that the course leaves out', (language) => {
    expect(untaught(language, courseFor(language))).toEqual([]);
  });

  it.each([
    ['runes', 'compare', 'max-of-three: or alone'],
    ['runes', 'equal', 'unlucky: xor'],
    ['kreslo', 'row', 'folding: skip'],
    ['cpu', 'memory', 'code-book: O r s'],
    ['azimuth', 'tens', 'digit-sum: r <- x >> y'],
    ['azimuth', 'if', 'list-sum: JUMP'],
  ] as const)('need the %s lesson %s', (language, id, gap) => {
    const others = courseFor(language).filter((lesson) => lesson.id !== `${language}.${id}`);
    expect(untaught(language, others)).toContain(gap);
  });
});
