import { describe, expect, it } from 'vitest';
import { drawInputs } from '../../src/puzzles/draw.js';
import { buildPuzzle, languagesOf, variantOf } from '../../src/puzzles/fresh/build.js';
import { FAMILIES } from '../../src/puzzles/fresh/families/index.js';
import { answerKey, testsOf } from '../../src/puzzles/judge.js';
import { examinePuzzle, readPack, writePack } from '../../src/puzzles/pack.js';
import { isAccepted } from '../../src/puzzles/scoring.js';
import { MAX_HINT_LENGTH } from '../../src/puzzles/sizes.js';
import { countValues, isInRange, publicSolutions, rangeWords } from '../support/fresh.js';
import { judgeText } from '../support/jobs.js';
import { FORMULA_IDS, formulaFor } from './fresh-formulas.js';

const seeds = (count) => Array.from({ length: count }, (_, index) => `seed ${index}`);

/** Set FRESH_SEEDS to some hundreds after changing a family. */
const SEEDS = seeds(Number(process.env.FRESH_SEEDS ?? 1));
/** For the checks that run no program. */
const MANY_SEEDS = seeds(Math.max(60, SEEDS.length));

/** Each family's different variants, with letters spaced as in a test. */
const VARIANTS = new Map(
  FAMILIES.map((family) => {
    const all = MANY_SEEDS.map((seed) => variantOf(family, seed));
    const spaced = (input) => (/^[A-Z]+$/.test(input) ? [...input].join(' ') : input);
    const different = [...new Map(all.map((one) => [one.statement, one])).values()];
    return [
      family,
      different.map((one) => ({ ...one, examples: one.examples.map(spaced), edges: one.edges.map(spaced) })),
    ];
  }),
);

const writtenInputs = ({ examples, tests }) => [...examples, ...tests].map(({ input }) => input);

describe('the fresh families', () => {
  it('are at least 30, each with an id of its own and a formula', () => {
    expect(FAMILIES.length).toBeGreaterThanOrEqual(30);
    expect(FAMILIES.map(({ id }) => id).sort()).toEqual(FORMULA_IDS.toSorted());
  });

  it('give at least 1,000 puzzles that answer the same inputs differently', () => {
    const behaviours = FAMILIES.flatMap((family) => {
      const variants = VARIANTS.get(family);
      // Only an input that every variant allows can tell two of them apart.
      const common = [...new Set(variants.flatMap(({ examples }) => examples))]
        .filter((input) => variants.every((one) => one.values === 'text' || isInRange(input, one.input)))
        .slice(0, 30);
      return variants.map(({ statement }) =>
        JSON.stringify([common, common.map(formulaFor(family.id, statement).answer)]),
      );
    });
    expect(new Set(behaviours).size).toBeGreaterThanOrEqual(1000);
  });
});

describe.each(FAMILIES)('the family $id', (family) => {
  const variants = VARIANTS.get(family);
  const made = SEEDS.map((seed) => {
    const puzzle = buildPuzzle(family, { seed });
    return { seed, puzzle, ...formulaFor(family.id, puzzle.statement) };
  });

  it('makes valid packs with no warning, so that no constant scores', () => {
    for (const { seed, puzzle } of made) {
      expect(readPack(writePack([puzzle]), seed)).toEqual({ puzzles: [puzzle], warnings: [] });
      expect(puzzle.scoring).toBe('all');
    }
  });

  it('is short enough for a phone, and has no slip in its wording', () => {
    expect(made[0].puzzle.id.length).toBeLessThanOrEqual(20);
    const misworded = variants.filter(
      ({ title, statement, hints, tips = {} }) =>
        title.length > 30 ||
        statement.length >= 500 ||
        Object.values(tips).some((tip) => `${hints[1]} ${tip}`.length > MAX_HINT_LENGTH) ||
        /undefined|NaN| {2}|\b1 (?:coin|step|place|brick|time)s/.test(
          [statement, ...hints, ...Object.values(tips)].join(' '),
        ),
    );
    expect(misworded).toEqual([]);
  });

  if (!variants[0].values) {
    it('names its ranges, keeps to them, and has too many inputs for a table of answers', () => {
      for (const { statement, input, examples, edges } of variants) {
        expect([...examples, ...edges].filter((one) => !isInRange(one, input))).toEqual([]);
        const unnamed = input.flatMap(rangeWords).filter((words) => !statement.includes(words));
        if (!/exactly \w+ digits/.test(statement)) expect(unnamed, statement).toEqual([]);
        expect(input.reduce((count, range) => count * countValues(range), 1)).toBeGreaterThan(100);
      }
    });
  }

  it.each(languagesOf(family))(
    'is solved in %s as its statement says, at par and within a tenth of the cap',
    (language) => {
      for (const { seed, puzzle: open, answer } of made) {
        const puzzle = buildPuzzle(family, { seed, language });
        expect(examinePuzzle(puzzle, seed)).toEqual({ flaws: [], weaknesses: [] });
        const tests = testsOf(puzzle, seed);
        expect(tests.map(answerKey(puzzle))).toEqual(tests.map(({ input }) => [answer(input)]));
        const verdict = judgeText(puzzle.reference.source, { ...open, steps: open.steps / 10 }, { language, seed });
        expect(isAccepted(verdict), JSON.stringify(verdict)).toBe(true);
        expect([puzzle.par, open.par[language]]).toEqual([{ [language]: verdict.size }, verdict.size]);
      }
    },
  );

  it('catches near misses without the luck of a draw, and as a mystery rules them out by its examples', () => {
    const missed = variants.flatMap(({ statement, examples, edges }) => {
      const { answer, nearMisses } = formulaFor(family.id, statement);
      const inputs = family.isGuessable ? examples : [...examples, ...edges];
      return nearMisses
        .filter((miss) => inputs.every((input) => `${miss.answer(input)}` === `${answer(input)}`))
        .map(({ name }) => `${statement} ${name}`);
    });
    expect(missed).toEqual([]);
    expect(variants.filter(({ examples }) => new Set(examples).size < 5)).toEqual([]);

    const [{ examples, edges }] = variants;
    const mystery = buildPuzzle(family, { seed: SEEDS[0], isMystery: true });
    expect(mystery.examples.map(({ input }) => input)).toEqual(examples);
    for (const puzzle of [mystery, made[0].puzzle])
      expect(new Set(writtenInputs(puzzle))).toEqual(new Set([...examples, ...edges]));
  });

  it('is not solved by an example, a lesson or the reference of a built-in puzzle', () => {
    for (const { seed, puzzle, answer } of made) {
      const inputs = [...writtenInputs(puzzle), ...drawInputs(puzzle, seed)];
      expect(publicSolutions(puzzle, inputs, answer), puzzle.statement).toEqual([]);
    }
  });
});
