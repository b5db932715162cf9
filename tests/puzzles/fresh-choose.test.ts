import { describe, expect, it } from 'vitest';
import { attempt } from '../../src/common/problem.js';
import { fresh } from '../../src/jobs/fresh.js';
import { LANGUAGE_IDS } from '../../src/machines/contract.js';
import { builtInPuzzles } from '../../src/package/library.js';
import { FAMILIES } from '../../src/puzzles/fresh/families/index.js';
import { MAX_FRESH_DIFFICULTY } from '../../src/puzzles/fresh/family.js';

const DIFFICULTIES = Array.from({ length: MAX_FRESH_DIFFICULTY }, (_, index) => index + 1);

/** What a server gets for one wish after another, until a family comes again. */
function untilRepeat(wish) {
  const rounds = [];
  for (;;) {
    const used = rounds.map(({ family }) => family);
    const next = fresh({ ...wish, seed: `round ${rounds.length}`, used });
    if (used.includes(next.family)) return { rounds, repeated: next.family };
    rounds.push(next);
  }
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

  it('goes through every family before the least recently used one comes again', () => {
    const { rounds, repeated } = untilRepeat({});
    expect(rounds).toHaveLength(FAMILIES.length);
    expect(repeated).toBe(rounds[0].family);
    const taken = builtInPuzzles().flatMap(({ id, title }) => [id, title]);
    expect(rounds.filter(({ puzzle }) => taken.includes(puzzle.id) || taken.includes(puzzle.title))).toEqual([]);
  });

  it('goes by the latest use of a family, and passes over those that do not fit or no longer exist', () => {
    const used = ['gone', 'tickets', 'vote', 'leapfrog', 'drifting-key', 'vote'];
    expect(fresh({ seed: 'oak', language: 'cpu', difficulty: 3, used }).family).toBe('leapfrog');
  });

  it.each(LANGUAGE_IDS.flatMap((language) => DIFFICULTIES.map((difficulty) => [language, difficulty])))(
    'has enough puzzles and mysteries in %s at difficulty %i',
    (language, difficulty) => {
      for (const isMystery of [false, true]) {
        const { rounds } = untilRepeat({ language, difficulty, isMystery });
        expect(rounds.length).toBeGreaterThanOrEqual(difficulty === 1 ? 8 : 2);
        for (const { family, puzzle } of rounds) {
          expect(puzzle).toMatchObject({ languages: [language], reference: { language }, difficulty });
          expect(puzzle.points).toBe(100 * difficulty);
          expect(puzzle.hints).toHaveLength(2);
          expect(puzzle.examples.filter(({ output }) => output !== undefined)).toHaveLength(isMystery ? 5 : 3);
          if (isMystery) expect(FAMILIES.find(({ id }) => id === family).isGuessable).toBe(true);
        }
      }
    },
  );

  it('allows all the languages of a family, and rates it by the easiest', () => {
    const { puzzle } = untilRepeat({ difficulty: 1 }).rounds.find(({ family }) => family === 'boxes');
    expect(puzzle).toMatchObject({ languages: ['runes', 'kreslo', 'azimuth', 'brainfuck'], difficulty: 1 });
  });

  it.each([0, 1.5, 4])('refuses difficulty %d', (difficulty) => {
    expect(attempt(() => fresh({ seed: 'oak', language: 'cpu', difficulty, isMystery: true })).problem).toMatchObject({
      message: `There is no fresh mystery of difficulty ${difficulty} in CPU.`,
      hint: 'Difficulty goes from 1 to 3.',
    });
  });
});
