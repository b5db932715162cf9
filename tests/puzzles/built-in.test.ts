import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { type Puzzle, withoutHelp } from '../../src/formats/puzzle.js';
import type { Verdict } from '../../src/formats/verdict.js';
import { judge } from '../../src/jobs/judge.js';
import { DEFAULT_LIMITS } from '../../src/jobs/limits.js';
import { LANGUAGE_IDS, type LanguageId } from '../../src/machines/contract.js';
import { LANGUAGES } from '../../src/machines/registry.js';
import { courseFor } from '../../src/package/course.js';
import { loadExamples } from '../../src/package/examples.js';
import { answerKey, testsOf } from '../../src/puzzles/judge.js';
import { examinePuzzle, readPack } from '../../src/puzzles/pack.js';
import { isAccepted, passed, shareOf } from '../../src/puzzles/scoring.js';
import { maxSizeIn } from '../../src/puzzles/sizes.js';
import { digest } from '../../src/store/ids.js';
import { judgeText } from '../support/jobs.js';
import { ANSWER_LISTS } from './answer-lists.js';
import { CLUMSY } from './clumsy.js';
import { FORMULAS } from './formulas.js';

const FOLDER = new URL('../../puzzles/', import.meta.url);
const SOLUTIONS = new URL('solutions/', import.meta.url);
const SEEDS = ['oak', 'ash', 'elm', 'yew', 'fir'];
const DO_NOTHING: Readonly<Record<LanguageId, string>> = {
  runes: 'l',
  kreslo: 'end',
  cpu: 'Z',
  azimuth: 'INIT\nHALT',
  brainfuck: '+',
};

const FILES = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.yaml'))
  .map((file) => {
    const text = readFileSync(new URL(file, FOLDER), 'utf8');
    const reading = readPack(text);
    if (reading.errors) throw new Error(`${file}: ${reading.errors.join(' ')}`);
    return { file, reading, puzzle: reading.puzzles[0] };
  });
const PUZZLES = FILES.map(({ puzzle }) => puzzle);

function solution({ id, reference }: Puzzle, language: LanguageId): string {
  if (reference?.language === language) return reference.source;
  return readFileSync(new URL(`${id}.${language}`, SOLUTIONS), 'utf8');
}

function verdictOf(puzzle: Puzzle, language: LanguageId, text: string, seed: string): Verdict {
  return judgeText(text, puzzle, { language, seed });
}

function verdictOnCode(puzzle: Puzzle, language: LanguageId, source: string): Verdict {
  return judge({ solution: { language, source, input: '' }, puzzle, seed: 'oak' }, DEFAULT_LIMITS);
}

/** How many different inputs a puzzle's draw can make, or at least whether that is more than a table could hold. */
function countInputs({ draw, tests }: Puzzle): number {
  if (!draw) return tests.length;
  const counts = draw.input.map(({ min = 0, max = 0, letters, length }) =>
    length ? Infinity : letters ? letters.charCodeAt(2) - letters.charCodeAt(0) + 1 : max - min + 1,
  );
  return counts.reduce((product, count) => product * count);
}

/** A size limit leaves this many times the size of our clumsy solution, as somebody's will be clumsier. */
const ROOM = 1.5;

const sizeOf = (language: LanguageId, source?: string) => (source ? LANGUAGES[language].parse(source).size : 0);
const isOneList = ({ id, examples }: Puzzle) => examples[0].input === '' || id === 'pi-digits';

/** The size of our table of a puzzle's answers or, where they are all one list, the least that the list could take. */
function smallestTable(puzzle: Puzzle, language: LanguageId): number {
  if (!isOneList(puzzle)) return sizeOf(language, ANSWER_LISTS[puzzle.id]?.[language]) || Infinity;
  const answers = testsOf(puzzle, 'oak').map((test) => answerKey(puzzle)(test)[0]);
  const [list] = answers.sort((a, b) => b.length - a.length);
  // Kreslo can push every value and print them in a loop, but needs a second square for a value above 9.
  const kreslo = list.length + list.filter((value) => Number(value) > 9).length + 8;
  const brainfuck = list.length + list.filter((value, index) => value !== list[index - 1]).length;
  return { kreslo, brainfuck }[language] ?? list.length;
}

describe('the built-in library', () => {
  it('has at least 32 puzzles, of every difficulty', () => {
    expect(PUZZLES.length).toBeGreaterThanOrEqual(32);
    expect(new Set(PUZZLES.map(({ difficulty }) => difficulty))).toEqual(new Set([1, 2, 3, 4, 5]));
  });

  it.each(LANGUAGE_IDS)('has at least 8 puzzles open to %s', (language) => {
    expect(PUZZLES.filter(({ languages }) => languages.includes(language)).length).toBeGreaterThanOrEqual(8);
  });

  it('has puzzles on text from one star to four, on which no example scores', () => {
    const onText = PUZZLES.filter(({ values }) => values === 'text');
    expect(onText.map(({ difficulty }) => difficulty).sort()).toEqual([1, 2, 2, 3, 3, 4]);
    for (const { name, source } of loadExamples().filter(({ language }) => language === 'brainfuck'))
      for (const puzzle of onText)
        expect(
          shareOf(verdictOf(puzzle, 'brainfuck', source, 'oak'), puzzle, 'practice'),
          `${name} on ${puzzle.id}`,
        ).toBe(0);
  });

  it('pays no example and no code from the course, apart from those that are known to solve a puzzle', () => {
    const shown = [
      ...loadExamples(),
      ...LANGUAGE_IDS.flatMap(courseFor).flatMap(({ id, language, demo, start, solution }) =>
        [demo.source, start, solution].map((source) => ({ name: id, language, source })),
      ),
    ];
    const paid = PUZZLES.flatMap((puzzle) => {
      // A contest pays only what passes the examples. Try them alone, and briefly, as most of these never halt.
      const examples = { ...puzzle, tests: [], draw: undefined, steps: 20_000 };
      return shown
        .filter(({ language }) => puzzle.languages.includes(language))
        .filter(({ language, source }) => isAccepted(verdictOnCode(examples, language, source)))
        .filter(({ language, source }) => shareOf(verdictOnCode(puzzle, language, source), puzzle, 'contest') > 0)
        .map(({ name }) => `${name} on ${puzzle.id}`);
    });
    expect([...new Set(paid)].sort()).toEqual([
      'azimuth.steps on add',
      'brainfuck.add on add',
      'collatz.azimuth on collatz',
      'factorial.kreslo on factorial',
      'gcd.azimuth on gcd',
      'kreslo.list on add',
      'reverse.b on backwards',
      'sum.kreslo on add',
    ]);
  });

  it('limits the size wherever a table could hold every input, unless a clumsy solution is nearly as large', () => {
    // CPU has 26 cells, and so needs no limit.
    const unlimited = PUZZLES.filter((puzzle) => countInputs(puzzle) <= 10_000).flatMap((puzzle) =>
      puzzle.languages
        .filter((id) => id !== 'cpu' && !maxSizeIn(puzzle, id))
        .filter((id) => !(ROOM * sizeOf(id, CLUMSY[puzzle.id]?.[id]) >= smallestTable(puzzle, id)))
        .map((id) => `${puzzle.id}.${id}`),
    );
    expect(unlimited).toEqual([]);
  });

  it('has two hints for each puzzle', () => {
    expect(PUZZLES.filter(({ hints }) => new Set(hints).size !== 2)).toEqual([]);
  });

  it('keeps, apart from its hints and par, the digest by which a repeated submission is known', () => {
    expect(digest(withoutHelp(PUZZLES.find(({ id }) => id === 'gcd')))).toBe('ap24wcLZoDBF2jRyaHYvkK4K');
  });

  it('has no formula or solution without a puzzle', () => {
    expect(Object.keys(FORMULAS).sort()).toEqual(PUZZLES.map(({ id }) => id).sort());
    const needed = PUZZLES.flatMap(({ id, languages, reference }) =>
      languages.filter((language) => language !== reference?.language).map((language) => `${id}.${language}`),
    );
    expect(readdirSync(SOLUTIONS).sort()).toEqual(needed.sort());
  });
});

describe.each(FILES)('$file', ({ file, reading, puzzle }) => {
  it('is a valid pack of one puzzle, named after its id', () => {
    expect(reading).toEqual({ puzzles: [puzzle], warnings: [] });
    // The search for boundaries does not depend on the seed, so it is run only once.
    const butBoundaries = ([piece], work) => (piece === 'boundaries' ? [] : work());
    for (const [index, seed] of SEEDS.entries())
      expect(examinePuzzle(puzzle, seed, index > 0 ? butBoundaries : undefined)).toEqual({ flaws: [], weaknesses: [] });
    expect(file).toBe(`${puzzle.id}.yaml`);
  });

  it('is short enough for lists and boards, and scores by difficulty', () => {
    expect(puzzle.id.length).toBeLessThanOrEqual(20);
    expect(puzzle.title.length).toBeLessThanOrEqual(30);
    expect(puzzle.statement.length).toBeLessThan(500);
    expect(puzzle.points).toBe(100 * puzzle.difficulty);
  });

  it('expects what the formula gives', () => {
    const answerFor = (test) => answerKey(puzzle)(test)[0];
    for (const test of SEEDS.flatMap((seed) => testsOf(puzzle, seed))) {
      const answer = answerFor(test);
      const whole = FORMULAS[puzzle.id](test.input);
      const isShortPrefix = puzzle.match === 'prefix' && test.output !== undefined;
      expect(answer, `input ${test.input}`).toEqual(isShortPrefix ? whole.slice(0, answer.length) : whole);
    }
  });

  if (puzzle.examples[0].input !== '') {
    it('gives the examples and the best constant for the rest no more than a quarter', () => {
      for (const seed of SEEDS) {
        const answers = testsOf(puzzle, seed).map(({ input }) => FORMULAS[puzzle.id](input).join(' '));
        for (const constant of new Set(answers)) {
          // The second draw can only lower this.
          const tests = answers.map((answer, index) =>
            index < puzzle.examples.length || answer === constant ? 'accepted' : 'wrong-answer',
          );
          expect(shareOf({ tests, total: tests.length }, puzzle, 'contest')).toBeLessThanOrEqual(250_000);
        }
      }
    });
  }

  const limited = puzzle.languages.filter((language) => maxSizeIn(puzzle, language));

  for (const language of isOneList(puzzle) ? limited : []) {
    it(`has no room in ${language} for a list of its answers, and pays nothing for part of one`, () => {
      expect(maxSizeIn(puzzle, language)).toBeLessThan(smallestTable(puzzle, language));
      expect(puzzle.scoring === 'all' || testsOf(puzzle, 'oak').length === 1).toBe(true);
    });
  }

  it('has the size of our solution as its par in each language', () => {
    const sizes = puzzle.languages.map((id) => [id, LANGUAGES[id].parse(solution(puzzle, id)).size]);
    expect(puzzle.par).toEqual(Object.fromEntries(sizes));
  });

  for (const language of new Set([...limited, ...Object.keys(CLUMSY[puzzle.id] ?? {})])) {
    it(`accepts a clumsy solution in ${language}, with room to spare`, () => {
      const source = CLUMSY[puzzle.id][language];
      expect(verdictOnCode(puzzle, language, source)).toSatisfy(isAccepted);
      expect(ROOM * sizeOf(language, source)).toBeLessThanOrEqual(maxSizeIn(puzzle, language) ?? Infinity);
    });
  }

  for (const [language, source] of Object.entries(ANSWER_LISTS[puzzle.id] ?? {})) {
    if (!limited.includes(language)) continue;
    it(`has no room for a table in ${language}, which would pass`, () => {
      expect(verdictOnCode({ ...puzzle, max_size: undefined }, language, source)).toSatisfy(isAccepted);
      expect(verdictOnCode(puzzle, language, source).rejection?.code).toBe('over-max-size');
    });
  }

  it.each(puzzle.languages)('accepts a solution in %s within a tenth of the step cap', (language) => {
    const tight = { ...puzzle, steps: puzzle.steps / 10 };
    for (const seed of SEEDS) {
      const verdict = verdictOf(tight, language, solution(puzzle, language), seed);
      expect(isAccepted(verdict), JSON.stringify(verdict)).toBe(true);
    }
  });

  it.each(puzzle.languages)('rejects a %s program that does nothing', (language) => {
    const verdict = verdictOf(puzzle, language, DO_NOTHING[language], SEEDS[0]);
    expect(verdict.rejection).toBeUndefined();
    expect(passed(verdict)).toBeLessThan(0.65 * verdict.total);
  });
});

it.each([
  ['is-prime', (n, answer) => answer === '1' && n],
  ['square-root', (_, answer) => answer],
])('%s tests every entry that a table needs, so that none can be left out to make it fit', (id, entryFor) => {
  const entries = (inputs) => new Set(inputs.map((input) => entryFor(input, FORMULAS[id](input)[0])));
  const puzzle = PUZZLES.find((one) => one.id === id);
  const all = Array.from({ length: 256 }, (_, n) => String(n)).slice(puzzle.draw.input[0].min);
  for (const seed of SEEDS) expect(entries(testsOf(puzzle, seed).map(({ input }) => input))).toEqual(entries(all));
});
