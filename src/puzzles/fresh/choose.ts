import { reject } from '../../common/problem.js';
import type { Puzzle } from '../../formats/puzzle.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import { buildPuzzle, difficultyOf } from './build.js';
import { seededDice } from './dice.js';
import { FAMILIES } from './families/index.js';
import { type Family, MAX_FRESH_DIFFICULTY } from './family.js';

export interface Wish {
  /** Nothing in the puzzle gives it away. */
  readonly seed: string;
  /** The puzzle's only language. Without one, it allows all those of its family. */
  readonly language?: LanguageId;
  readonly difficulty?: number;
  /** Only a rule that can be worked out from the examples, of which there are then five. The words are still there. */
  readonly isMystery?: boolean;
  /** Ids of families, the least recently used first. */
  readonly used?: readonly string[];
  /** Ids of families that must not be dealt. */
  readonly excluded?: readonly string[];
}

export interface Fresh {
  readonly family: string;
  readonly puzzle: Puzzle;
}

function fits(family: Family, { language, difficulty, isMystery }: Wish): boolean {
  const own = difficultyOf(family, language);
  return own !== undefined && own === (difficulty ?? own) && (family.isGuessable || !isMystery);
}

function rejectWish({ language, difficulty, isMystery, excluded = [] }: Wish): never {
  const wanted = [
    isMystery ? 'mystery' : 'puzzle',
    difficulty !== undefined && `of difficulty ${difficulty}`,
    language && `in ${LANGUAGES[language].name}`,
  ];
  return reject('no-fresh-puzzle', `There is no fresh ${wanted.filter(Boolean).join(' ')}.`, {
    hint:
      excluded.length > 0
        ? 'All are in play in this server just now. Choose another language or difficulty.'
        : `Difficulty goes from 1 to ${MAX_FRESH_DIFFICULTY}.`,
  });
}

/** @throws {ProblemError} when no family fits the wish. */
export function freshPuzzle(wish: Wish): Fresh {
  const { seed, used = [], excluded = [] } = wish;
  const fitting = FAMILIES.filter((family) => fits(family, wish) && !excluded.includes(family.id));
  if (fitting.length === 0) rejectWish(wish);
  // The unused families share the place -1, before all others.
  const earliest = Math.min(...fitting.map(({ id }) => used.lastIndexOf(id)));
  const family = seededDice(`fresh:family:${seed}`).pick(fitting.filter(({ id }) => used.lastIndexOf(id) === earliest));
  return { family: family.id, puzzle: buildPuzzle(family, wish) };
}
