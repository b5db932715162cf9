import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../src/machines/fixes.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { countEdges, drawInputs } from '../../src/puzzles/draw.js';
import { buildPuzzle, languagesOf } from '../../src/puzzles/fresh/build.js';
import { compose } from '../../src/puzzles/fresh/composed/compose.js';
import { answerOf, ideaNamed } from '../../src/puzzles/fresh/composed/idea.js';
import { seededDice } from '../../src/puzzles/fresh/dice.js';
import { slipsIn } from '../../src/puzzles/fresh/kinds/slips.js';
import { letter } from '../../src/puzzles/fresh/parts.js';
import { runTest } from '../../src/puzzles/judge.js';
import { examinePuzzle } from '../../src/puzzles/pack.js';
import { MAX_HINT_LENGTH } from '../../src/puzzles/sizes.js';
import { countValues, isInRange, publicSolutions, rangeWords, SOME_COMPOSED } from '../support/fresh.js';

const SEED = process.env.FRESH_SEED ?? 'oak';

const writtenInputs = ({ examples, tests }) => [...examples, ...tests].map(({ input }) => input);

/** A puzzle of the family in each of its languages, all with the same constants, and what those mean. */
function deal(family, isMystery = false) {
  const [dice, languages] = [seededDice(SEED + family.name), languagesOf(family)];
  const tries = Array.from({ length: 30 }, () => () => compose(ideaNamed(family.name), dice, { languages, isMystery }));
  const { instance, variant } = tries.reduce((made, next) => made ?? next(), undefined);
  const numbersIn = (input) =>
    input.match(/\d+|[A-Z]/g).map((one) => (one < 'A' ? Number(one) : one.charCodeAt(0) - 64));
  const answer = (input, reading = instance) =>
    (answerOf(reading, numbersIn(input)).match(/\S+/g) ?? []).map((one) =>
      languages[0] === 'cpu' ? letter(Number(one)) : one,
    );
  const puzzles = languages.map((language) =>
    buildPuzzle({ ...family, make: () => variant }, { seed: SEED, language, isMystery }),
  );
  const [puzzle] = puzzles;
  const drawn = drawInputs({ ...puzzle, draw: { ...puzzle.draw, count: 100 } }, SEED);
  return { instance, puzzles, puzzle, answer, drawn };
}

describe.each(SOME_COMPOSED)('the idea $name', (family) => {
  it('makes a sound puzzle in each of its languages', () => {
    const { instance, puzzles, puzzle, answer, drawn } = deal(family);
    const written = writtenInputs(puzzle);
    const { statement, draw } = puzzle;

    expect(statement.length).toBeLessThan(500);
    expect(
      draw.input.flatMap(rangeWords).filter((words) => !statement.includes(words)),
      statement,
    ).toEqual([]);
    expect(written.filter((input) => !isInRange(input, draw.input))).toEqual([]);
    expect(draw.input.reduce((count, range) => count * countValues(range), 1)).toBeGreaterThan(100);

    for (const index of instance.operations.slice(0, -1).keys()) {
      const without = { ...instance, operations: instance.operations.toSpliced(index, 1) };
      expect(
        written.some((input) => `${answer(input, without)}` !== `${answer(input)}`),
        'an idle rule',
      ).toBe(true);
    }

    for (const own of puzzles) {
      const certain = [...writtenInputs(own), ...drawInputs(own, SEED).slice(0, countEdges(own))];
      const { language, source } = own.reference;
      const failed = (text, inputs) => {
        const [program, brief] = [LANGUAGES[language].parse(text), { ...own, steps: own.steps / 10 }];
        return inputs.find((input) => runTest(brief, language, program, input, [answer(input)]).verdict !== 'accepted');
      };
      expect(failed(source, [...certain, ...drawn]), source).toBeUndefined();
      const { flaws, weaknesses } = examinePuzzle(own, SEED);
      expect([...flaws, ...weaknesses].map(({ message }) => message).join(), `${statement} ${written}`).toBe('');
      expect(publicSolutions(own, certain, answer), statement).toEqual([]);
      expect([own.title, statement, ...own.hints].join(' ')).not.toMatch(
        /undefined|NaN|[{}]| {2}| [.,]|(?<!to )\b1 (?:coin|point|minute|litre)s/,
      );
      expect(Math.max(...own.hints.map(({ length }) => length))).toBeLessThanOrEqual(MAX_HINT_LENGTH);

      // A slip that some input shows up has to be caught without the luck of a draw.
      const slips = slipsIn(language, source).filter(({ sort }) => sort === 'constant' || sort === 'comparison');
      const missed = slips
        .map((slip) => applyEdits(source, [slip]))
        .filter((text) => !failed(text, certain) && failed(text, drawn));
      expect(missed, `${source} as ${missed[0]} fails only on ${missed[0] && failed(missed[0], drawn)}`).toEqual([]);
    }
  });

  if (family.isGuessable) {
    it('shows, as a mystery, five examples that pin down every constant', () => {
      const { instance, puzzle, answer } = deal(family, true);
      expect(new Set(puzzle.examples.map(({ input }) => input)).size).toBe(5);
      for (const [index, { stage, constants }] of instance.operations.entries()) {
        for (const name of Object.keys(constants).filter((one) => one !== 'slack')) {
          const fitting = [-3, -2, -1, 0, 1, 2, 3].filter((off) => {
            const operations = instance.operations.with(index, {
              stage,
              constants: { ...constants, [name]: constants[name] + off },
            });
            return puzzle.examples.every(
              ({ input, output }) => answer(input, { ...instance, operations }).join(' ') === output,
            );
          });
          expect(fitting, `${name} in ${puzzle.statement}`).toEqual([0]);
        }
      }
    });
  }
});
