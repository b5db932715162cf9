import { grouped } from '../../src/common/words.js';
import { LANGUAGE_IDS } from '../../src/machines/contract.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { courseFor } from '../../src/package/course.js';
import { loadExamples } from '../../src/package/examples.js';
import { builtInPuzzles } from '../../src/package/library.js';
import { COMPOSED } from '../../src/puzzles/fresh/composed/index.js';
import { runTest } from '../../src/puzzles/judge.js';

/** `npm run test:fresh` tries every composed idea, and `npm test` one in forty. */
export const SOME_COMPOSED = COMPOSED.filter((_, index) => process.env.FRESH_ALL || index % 40 === 0);

const PUBLIC_PROGRAMS = [
  ...loadExamples(),
  ...LANGUAGE_IDS.flatMap(courseFor).flatMap(({ language, solution, demo }) => [{ language, source: solution }, demo]),
  ...builtInPuzzles().flatMap(({ reference }) => reference ?? []),
].map(({ language, source }) => ({ language, source, program: LANGUAGES[language].parse(source) }));

/** The examples, lessons and built-in references that give `answer` for all these inputs. */
export function publicSolutions(puzzle, inputs, answer) {
  // Many of them never halt, and one that solved a puzzle this small would be done long before.
  const brief = { ...puzzle, steps: 50_000 };
  return PUBLIC_PROGRAMS.filter(
    ({ language, program }) =>
      puzzle.languages.includes(language) &&
      inputs.every((input) => runTest(brief, language, program, input, [answer(input)]).verdict === 'accepted'),
  ).map(({ source }) => source);
}

/** For a puzzle that is not on text. */
export function isInRange(input, ranges) {
  const parts = input.match(/\[.*?\]|\S+/g);
  const isWithin = (value, { min, max }) => value >= min && value <= max;
  const fits = (range, index) => {
    if (range.letters) return new RegExp(`^[${range.letters}]$`).test(parts[index]);
    const values = (parts[index].match(/-?\d+/g) ?? []).map(Number);
    return isWithin(values.length, range.length ?? { min: 1, max: 1 }) && values.every((one) => isWithin(one, range));
  };
  return parts.length === ranges.length && ranges.every(fits);
}

export function rangeWords({ min, max, letters, length }) {
  if (letters) return [letters.replace('-', ' to ')];
  return [`${grouped(min)} to ${grouped(max)}`, ...(length ? rangeWords(length) : [])];
}

export function countValues({ min, max, letters, length }) {
  return letters ? letters.charCodeAt(2) - letters.charCodeAt(0) + 1 : (max - min + 1) ** (length?.max ?? 1);
}
