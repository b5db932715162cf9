import { reject } from '../../common/problem.js';
import type { Kind, Puzzle } from '../../formats/puzzle.js';
import type { LanguageId } from '../../machines/contract.js';
import { LANGUAGES } from '../../machines/registry.js';
import { buildPuzzle, difficultyOf } from './build.js';
import { COMPOSED } from './composed/index.js';
import { seededDice } from './dice.js';
import { FAMILIES } from './families/index.js';
import { canBeOfKind, type Family, languagesForKind, MAX_FRESH_DIFFICULTY } from './family.js';
import { withKind } from './kinds/index.js';

export interface Wish {
  /** Nothing in the puzzle gives it away. */
  readonly seed: string;
  /** The puzzle's only language. Without one, it allows all those of its family. */
  readonly language?: LanguageId;
  readonly difficulty?: number;
  /** Only a rule that can be worked out from the examples, of which there are then five. The words are still there. */
  readonly isMystery?: boolean;
  readonly kind?: Kind;
  /** The id of each family as often as it was dealt. The one that was dealt last comes last. */
  readonly used?: readonly string[];
  /** Ids of families that must not be dealt. */
  readonly excluded?: readonly string[];
}

export interface Fresh {
  readonly family: string;
  readonly puzzle: Puzzle;
}

function fits(family: Family, { language, difficulty, isMystery, kind }: Wish): boolean {
  const own = difficultyOf(family, language);
  const isPossible = (family.isGuessable || !isMystery) && (!language || canBeOfKind(kind, language, own));
  return own !== undefined && own === (difficulty ?? own) && isPossible;
}

function rejectWish({ language, difficulty, isMystery, kind, excluded = [] }: Wish): never {
  const wanted = [
    isMystery ? 'mystery' : kind === 'shrink' ? 'puzzle to shrink' : 'puzzle',
    difficulty !== undefined && `of difficulty ${difficulty}`,
    language && `in ${LANGUAGES[language].name}`,
  ];
  const hint =
    language && !canBeOfKind(kind, language, difficulty)
      ? 'Its programs leave no room for waste. Choose a lower difficulty.'
      : excluded.length > 0
        ? 'All are in play in this server just now. Choose another language or difficulty.'
        : `Difficulty goes from 1 to ${MAX_FRESH_DIFFICULTY}.`;
  return reject('no-fresh-puzzle', `There is no fresh ${wanted.filter(Boolean).join(' ')}.`, { hint });
}

/**
 * The families of a pool that may come next: the unused written ones, or else all unused ones. Once all are used, the
 * pool is gone through again in a new order, in which none comes back before half of the others have.
 */
function mayComeNext(pool: readonly Family[], used: readonly string[]): Family[] {
  const uses = new Map<string, { latest: number; times: number }>();
  for (const [latest, id] of used.entries()) uses.set(id, { latest, times: (uses.get(id)?.times ?? 0) + 1 });
  const useOf = ({ id }: Family) => uses.get(id) ?? { latest: -1, times: 0 };
  const unused = pool.filter(({ id }) => !uses.has(id));
  const written = unused.filter((family) => FAMILIES.includes(family));
  if (unused.length > 0) return written.length > 0 ? written : unused;
  const older = pool.toSorted((a, b) => useOf(a).latest - useOf(b).latest).slice(0, Math.ceil(pool.length / 2));
  const fewest = Math.min(...older.map((family) => useOf(family).times));
  return older.filter((family) => useOf(family).times === fewest);
}

/** @throws {ProblemError} when no family fits the wish. */
export function freshPuzzle(wish: Wish): Fresh {
  const { seed, kind = 'write', used = [], excluded = [] } = wish;
  const dice = seededDice(`fresh:family:${seed}`);
  // Start code is in one language.
  if (kind !== 'write' && !wish.language) {
    const language = dice.pick(languagesForKind(kind, wish.difficulty));
    return freshPuzzle({ ...wish, language });
  }
  const pool = new Set([...FAMILIES, ...COMPOSED].filter((one) => fits(one, wish) && !excluded.includes(one.id)));
  while (pool.size > 0) {
    const family = dice.pick(mayComeNext([...pool], used));
    const blank = buildPuzzle(family, wish);
    const puzzle = blank && withKind(blank, kind, seed);
    if (puzzle) return { family: family.id, puzzle };
    pool.delete(family);
  }
  return rejectWish(wish);
}

/** What a new server would be dealt, one after another. The first is the puzzle of the seed itself. */
export function freshPuzzles(wish: Wish, count: number): Puzzle[] {
  const used: string[] = [];
  return Array.from({ length: count }, (_, index) => {
    const { family, puzzle } = freshPuzzle({ ...wish, seed: index === 0 ? wish.seed : `${wish.seed}:${index}`, used });
    used.push(family);
    return puzzle;
  });
}
