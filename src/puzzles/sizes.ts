import type { Puzzle, Test } from '../formats/puzzle.js';
import type { LanguageId } from '../machines/contract.js';

export const MAX_PACK_BYTES = 256 * 1024;
export const PACK_TOO_LARGE = `A pack may be at most ${MAX_PACK_BYTES / 1024} KiB, or 8 MiB as a .zip with pictures.`;
export const MAX_PUZZLES = 50;
export const MIN_HIDDEN_TESTS = 10;
export const MAX_TESTS = 100;
/** The most steps over all of a puzzle's tests. */
export const MAX_TOTAL_STEPS = 200_000_000;
export const MAX_VALUES = 1000;
export const MAX_HINTS = 5;
/** A hint of this length fits a Discord message even with every character escaped. */
export const MAX_HINT_LENGTH = 500;
/** Start code is put into a field of a Discord form, which holds this many characters. */
export const MAX_START_LENGTH = 4000;
/** How many numbers beyond 2^53 a run may keep in one test. At about 200 bytes each, they fit a worker's heap. */
export const MAX_BIG_NUMBERS = 500_000;
/** Once a solution has taken this many steps in all, the tests that cannot change its score are skipped. */
export const STEPS_BEFORE_SKIPPING = 5_000_000;

export function writtenOutputs({ output, outputs }: Test): readonly string[] {
  return outputs ?? (output === undefined ? [] : [output]);
}

export function countTests({ examples, tests, draw }: Puzzle): number {
  return examples.length + tests.length + (draw?.count ?? 0);
}

export function maxSizeIn({ max_size }: Puzzle, language: LanguageId): number | undefined {
  return typeof max_size === 'object' ? max_size[language] : max_size;
}
