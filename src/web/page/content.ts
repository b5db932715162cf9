import type { Puzzle } from '../../formats/puzzle.js';
import type { SharedProgram } from '../../intake/link.js';
import type { LanguageId } from '../../machines/contract.js';
import { asTyped } from '../../machines/registry.js';
import { numbersAsText, textAsNumbers } from '../../machines/text.js';
import type { Lesson } from '../../package/course.js';
import type { Example } from '../../package/examples.js';
import { hasBytesAsNumbers, machineInput } from '../../puzzles/values.js';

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

export function lessonsIn(language: LanguageId): Lesson[] {
  return LESSONS.filter((lesson) => lesson.language === language);
}

/** The lessons of a language, and then its puzzles. */
export function exercisesIn(language: LanguageId): Puzzle[] {
  return [...LESSONS.map(({ puzzle }) => puzzle), ...PUZZLES].filter(({ languages }) => languages.includes(language));
}

/** A test's input, which a pack writes once for all languages, as it is typed for one of them. */
export function testInput(puzzle: Puzzle, language: LanguageId, written: string): string {
  const input = machineInput(puzzle, language, written);
  return hasBytesAsNumbers(puzzle, language) ? textAsNumbers(input) : asTyped(language, input);
}

/** A draft as it would be typed outside its exercise, where a language that reads text is given no numbers. */
export function programOf({
  language,
  source,
  input,
  exercise,
}: SharedProgram & { readonly exercise?: string }): SharedProgram & { asNumbers: boolean } {
  const puzzle = exerciseFor(exercise)?.puzzle;
  const asNumbers = puzzle !== undefined && hasBytesAsNumbers(puzzle, language);
  const text = asNumbers ? numbersAsText(input) : undefined;
  return { language, source, input: text === undefined ? input : asTyped(language, text), asNumbers };
}
