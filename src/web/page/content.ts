import type { LanguageId } from '../../machines/contract.js';
import { asTyped } from '../../machines/registry.js';
import type { Lesson } from '../../package/course.js';
import type { Example } from '../../package/examples.js';
import { machineInput } from '../../puzzles/values.js';
import type { Puzzle } from '../../records/puzzle.js';

/** Put in by `scripts/bundle-site.js`. */
declare const BUNDLED_CONTENT: {
  readonly examples: readonly Example[];
  readonly lessons: readonly Lesson[];
  readonly puzzles: readonly Puzzle[];
};

export const EXAMPLES = BUNDLED_CONTENT.examples;
export const LESSONS = BUNDLED_CONTENT.lessons;
export const PUZZLES = BUNDLED_CONTENT.puzzles;

/** A lesson, or a built-in puzzle. */
export interface Exercise {
  readonly puzzle: Puzzle;
  readonly lesson?: Lesson;
}

export function exerciseFor(id: string | undefined): Exercise | undefined {
  const lesson = LESSONS.find((one) => one.id === id);
  const puzzle = lesson?.puzzle ?? PUZZLES.find((one) => one.id === id);
  return puzzle && { puzzle, lesson };
}

/** The lessons of a language, and then its puzzles. */
export function exercisesIn(language: LanguageId): Puzzle[] {
  return [...LESSONS.map(({ puzzle }) => puzzle), ...PUZZLES].filter(({ languages }) => languages.includes(language));
}

export function exampleInput(puzzle: Puzzle, language: LanguageId, index: number): string {
  return asTyped(language, machineInput(puzzle, language, puzzle.examples[index].input));
}
