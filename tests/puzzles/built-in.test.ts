import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { LANGUAGE_IDS, type LanguageId } from '../../src/machines/contract.js';
import { loadExamples } from '../../src/package/examples.js';
import { drawAgain } from '../../src/puzzles/draw.js';
import { answerKey, testsOf } from '../../src/puzzles/judge.js';
import { readPack } from '../../src/puzzles/pack.js';
import { isAccepted, passed, shareOf } from '../../src/puzzles/scoring.js';
import { maxSizeIn } from '../../src/puzzles/sizes.js';
import { type Puzzle, withoutHelp } from '../../src/records/puzzle.js';
import type { Verdict } from '../../src/records/verdict.js';
import { digest } from '../../src/store/ids.js';
import { judgeText } from '../support/jobs.js';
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
    return { file, text, puzzle: reading.puzzles[0] };
  });
const PUZZLES = FILES.map(({ puzzle }) => puzzle);

function solution({ id, reference }: Puzzle, language: LanguageId): string {
  if (reference?.language === language) return reference.source;
  return readFileSync(new URL(`${id}.${language}`, SOLUTIONS), 'utf8');
}

function verdictOf(puzzle: Puzzle, language: LanguageId, text: string, seed: string): Verdict {
  return judgeText(text, puzzle, { language, seed });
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

  it('has two hints for each puzzle', () => {
    expect(PUZZLES.filter(({ hints }) => new Set(hints).size !== 2)).toEqual([]);
  });

  it('keeps, apart from its hints, the digest by which a repeated submission is known', () => {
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

describe.each(FILES)('$file', ({ file, text, puzzle }) => {
  it('is a valid pack of one puzzle, named after its id', () => {
    for (const seed of SEEDS) expect(readPack(text, seed)).toEqual({ puzzles: [puzzle], warnings: [] });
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
      const answerOf = (input) => FORMULAS[puzzle.id](input).join(' ');
      for (const seed of SEEDS) {
        const inputs = testsOf(puzzle, seed).map(({ input }) => input);
        for (const constant of new Set(inputs.map(answerOf))) {
          const isKnown = (input) => puzzle.examples.some((one) => one.input === input) || answerOf(input) === constant;
          const mark = (input) => (isKnown(input) ? 'accepted' : 'wrong-answer');
          const verdict = {
            tests: inputs.map(mark),
            secondDraw: drawAgain(puzzle, seed, constant).map(mark),
            total: inputs.length,
          };
          expect(shareOf(verdict, puzzle, 'contest')).toBeLessThanOrEqual(250_000);
        }
      }
    });
  }

  if (puzzle.examples[0].input === '' || puzzle.id === 'pi-digits') {
    it.each(puzzle.languages)(
      'has no room in %s for a list of its answers, and pays nothing for part of one',
      (language) => {
        const values = Math.max(...testsOf(puzzle, 'oak').map((test) => answerKey(puzzle)(test)[0].length));
        // Kreslo needs a square for a value and one to print it, unless it pushes them all and prints in a loop.
        const smallestList = { kreslo: Math.min(2 * values, values + 8), brainfuck: 2 * values }[language] ?? values;
        expect(maxSizeIn(puzzle, language)).toBeLessThan(smallestList);
        expect(puzzle.scoring === 'all' || testsOf(puzzle, 'oak').length === 1).toBe(true);
      },
    );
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
