import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { attempt } from '../../src/common/problem.js';
import { fresh } from '../../src/jobs/fresh.js';
import { LANGUAGE_IDS } from '../../src/machines/contract.js';
import { builtInPuzzles } from '../../src/package/library.js';
import { COMPOSED } from '../../src/puzzles/fresh/composed/index.js';
import { FAMILIES } from '../../src/puzzles/fresh/families/index.js';
import { MAX_FRESH_DIFFICULTY } from '../../src/puzzles/fresh/family.js';
import { writePack } from '../../src/puzzles/pack.js';

const DIFFICULTIES = Array.from({ length: MAX_FRESH_DIFFICULTY }, (_, index) => index + 1);

/** By seed, language and difficulty: the start of the SHA-1 of the pack that `runebox fresh` has to keep printing. */
const RELEASED = {
  oak: '7b294ce9beab',
  elm: 'cd010cc04e1d',
  '7 runes 1': 'fa8ffb83046b',
  'ash kreslo 2': '23abf9ff36e2',
  'fir cpu 3': 'f5f587dd786d',
  'yew azimuth': '4b78e12d7ea0',
  'box brainfuck 2': '35f9da08384a',
};

const ALL = [...FAMILIES, ...COMPOSED];
const poolOf = ({ language, difficulty, isMystery }) =>
  ALL.filter((family) => family.difficulty[language] === difficulty && (family.isGuessable || !isMystery));

/** What a new server gets for one wish after another. */
function dealt(wish, count) {
  const rounds = [];
  while (rounds.length < count)
    rounds.push(fresh({ ...wish, seed: `round ${rounds.length}`, used: rounds.map(({ family }) => family) }));
  return rounds;
}

describe('choosing a fresh puzzle', () => {
  it('depends on the seed alone, and does not show it', () => {
    const seed = 'c0ffee';
    expect(fresh({ seed })).toEqual(fresh({ seed }));
    expect(JSON.stringify(fresh({ seed }))).not.toMatch(/c0ff|ffee/);
    const others = Array.from({ length: 30 }, (_, index) => fresh({ seed: `${index}` }));
    expect(new Set(others.map(({ puzzle }) => puzzle.id)).size).toBe(30);
    expect(new Set(others.map(({ family }) => family)).size).toBeGreaterThan(15);
  });

  it.each(Object.entries(RELEASED))('gives the released puzzle for %s', (flags, hash) => {
    const [seed, language, difficulty] = flags.split(' ');
    const { puzzle } = fresh({ seed, language, difficulty: difficulty && Number(difficulty) });
    expect(
      createHash('sha1')
        .update(writePack([puzzle]))
        .digest('hex')
        .slice(0, 12),
    ).toBe(hash);
  });

  it('deals the written families first, and takes no id or title of a built-in puzzle', () => {
    const rounds = dealt({}, FAMILIES.length + 3);
    const families = rounds.map(({ family }) => family);
    expect(families.slice(0, -3).sort()).toEqual(FAMILIES.map(({ id }) => id).sort());
    expect(new Set(families).size).toBe(rounds.length);
    expect(new Set(ALL.map(({ id }) => id)).size).toBe(ALL.length);
    const taken = builtInPuzzles().flatMap(({ id, title }) => [id, title]);
    expect(rounds.filter(({ puzzle }) => taken.includes(puzzle.id) || taken.includes(puzzle.title))).toEqual([]);
  });

  it('goes through a whole pool before any comes again, and then through all of it in a new order', () => {
    // The smallest pool there is, for speed.
    const wish = { language: 'cpu', difficulty: 3, isMystery: true };
    const pool = poolOf(wish).map(({ id }) => id);
    const families = dealt(wish, 3 * pool.length).map(({ family }) => family);
    const passes = [0, 1, 2].map((pass) => families.slice(pass * pool.length, (pass + 1) * pool.length));
    expect(passes.map((pass) => pass.toSorted())).toEqual(Array(3).fill(pool.toSorted()));
    expect(new Set(passes.map(String)).size).toBe(3);
    const gaps = families.map((id, at) => families.indexOf(id, at + 1) - at).filter((gap) => gap > 0);
    expect(Math.min(...gaps)).toBeGreaterThan(pool.length / 2);
  });

  it('passes over families that are excluded or no longer exist', () => {
    const [used, excluded] = [['gone', 'tickets', 'vote'], ['drifting-key']];
    expect(fresh({ seed: 'oak', language: 'cpu', difficulty: 3, used, excluded }).family).toBe('leapfrog');
  });

  it.each(LANGUAGE_IDS.flatMap((language) => DIFFICULTIES.map((difficulty) => [language, difficulty])))(
    'has enough puzzles and mysteries in %s at difficulty %i',
    (language, difficulty) => {
      expect(poolOf({ language, difficulty }).length).toBeGreaterThanOrEqual(/cpu|brainfuck/.test(language) ? 60 : 200);
      expect(poolOf({ language, difficulty, isMystery: true }).length).toBeGreaterThanOrEqual(
        difficulty === 1 ? 30 : 5,
      );
      for (const isMystery of [false, true]) {
        for (const used of [[], FAMILIES.map(({ id }) => id)]) {
          const { family, puzzle } = fresh({ seed: 'oak', language, difficulty, isMystery, used });
          expect(puzzle).toMatchObject({ languages: [language], reference: { language }, difficulty });
          expect(puzzle.points).toBe(100 * difficulty);
          expect(puzzle.hints).toHaveLength(2);
          expect(puzzle.examples.filter(({ output }) => output !== undefined)).toHaveLength(isMystery ? 5 : 3);
          expect(poolOf({ language, difficulty, isMystery }).map(({ id }) => id)).toContain(family);
        }
      }
    },
  );

  it.each(['repair', 'gaps', 'shrink'])('gives a puzzle of the kind %s one language, and start code in it', (kind) => {
    const { puzzle } = fresh({ seed: 'oak', kind, difficulty: 3, used: FAMILIES.map(({ id }) => id) });
    expect([Object.keys(puzzle.start), puzzle.difficulty]).toEqual([puzzle.languages, 3]);
  });

  it('says why the hardest puzzles in CPU cannot be shrunk', () => {
    expect(attempt(() => fresh({ seed: 'oak', language: 'cpu', difficulty: 3, kind: 'shrink' })).problem).toMatchObject(
      {
        message: 'There is no fresh puzzle to shrink of difficulty 3 in CPU.',
        hint: expect.stringContaining('no room for waste'),
      },
    );
  });

  it('allows all the languages of a family, and rates it by the easiest', () => {
    const { puzzle } = fresh({
      seed: 'oak',
      difficulty: 1,
      used: FAMILIES.map(({ id }) => id).filter((id) => id !== 'boxes'),
    });
    expect(puzzle).toMatchObject({ languages: ['runes', 'kreslo', 'azimuth', 'brainfuck'], difficulty: 1 });
  });

  it.each([0, 1.5, 4])('refuses difficulty %d', (difficulty) => {
    expect(attempt(() => fresh({ seed: 'oak', language: 'cpu', difficulty, isMystery: true })).problem).toMatchObject({
      message: `There is no fresh mystery of difficulty ${difficulty} in CPU.`,
      hint: 'Difficulty goes from 1 to 3.',
    });
  });
});
