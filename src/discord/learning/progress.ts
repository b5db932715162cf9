import type { LanguageId } from '../../machines/contract.js';
import { courseFor, findLesson, type Lesson } from '../../package/course.js';
import type { Progress } from '../../store/progress.js';

/** A newcomer starts with this language, which reads most like those that they may know. */
const FIRST_LANGUAGE: LanguageId = 'runes';

export function isPassed({ id }: Lesson, progress: readonly Progress[]): boolean {
  return progress.some(({ lesson_id, is_passed }) => lesson_id === id && is_passed);
}

export function hintsShownIn(progress: readonly Progress[], { id }: Lesson): number {
  return progress.find(({ lesson_id }) => lesson_id === id)?.hints_shown ?? 0;
}

/**
 * The next lesson that is not passed, going on from `from` and then back to any that were skipped. There is none at the
 * end of the course.
 *
 * @param language by default the one that was studied last
 */
export function placeInCourse(
  progress: readonly Progress[],
  language?: LanguageId,
  from?: Lesson,
): { language: LanguageId; lesson: Lesson | undefined; hasBegun: boolean } {
  const seen = progress.flatMap(({ lesson_id }) => findLesson(lesson_id) ?? []);
  const chosen = language ?? seen[0]?.language ?? FIRST_LANGUAGE;
  const reached = from ?? seen.find((lesson) => lesson.language === chosen);
  const open = courseFor(chosen).filter((lesson) => !isPassed(lesson, progress));
  const lesson = open.find(({ number }) => number >= (reached?.number ?? 1)) ?? open[0];
  return { language: chosen, lesson, hasBegun: reached !== undefined };
}
