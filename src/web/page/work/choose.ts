// Which draft to open. Opening something never replaces any work.

import type { Puzzle } from '../../../formats/puzzle.js';
import type { SharedProgram } from '../../../intake/link.js';
import type { LanguageId } from '../../../machines/contract.js';
import { EXAMPLES, exerciseFor, lessonsIn } from '../content.js';
import { type Draft, exerciseDraftId, fingerprint, isSameProgram, newDraft, newExerciseDraft } from './draft.js';
import { solvedIds } from './solved.js';
import { allDrafts, findDraft } from './store.js';

/** For an example, a link or a file: a new draft, unless there is one just like it. */
export function draftOf(program: SharedProgram, title: string): Draft {
  const fresh = newDraft(program, title);
  return (
    allDrafts().find((one) => !one.exercise && isSameProgram(one, fresh)) ?? { ...fresh, openedAs: fingerprint(fresh) }
  );
}

export function draftForExercise(puzzle: Puzzle, language: LanguageId): Draft {
  return findDraft(exerciseDraftId(puzzle.id, language)) ?? newExerciseDraft(puzzle, language);
}

/** The first lesson that has not been passed, or the very first if all have. */
export function draftForCourse(language: LanguageId): Draft {
  const [lessons, solved] = [lessonsIn(language), solvedIds()];
  return draftForExercise((lessons.find(({ id }) => !solved.has(id)) ?? lessons[0]).puzzle, language);
}

function firstExample(language: LanguageId): Draft {
  const [example] = EXAMPLES.filter((one) => one.language === language);
  return draftOf(example, example.title);
}

/** What was open last, in any tab. */
export function latestDraft(): Draft {
  return allDrafts().at(0) ?? firstExample('kreslo');
}

/** On leaving `current` for another language: the same puzzle in it, or else what was open last in it. */
export function draftInLanguage(language: LanguageId, current: Draft): Draft {
  const { puzzle, lesson } = exerciseFor(current.exercise) ?? {};
  if (puzzle?.languages.includes(language)) return draftForExercise(puzzle, language);
  return (
    allDrafts().find((one) => one.language === language) ?? (lesson ? draftForCourse(language) : firstExample(language))
  );
}
