// What follows `#` in the page's address: a lesson, a puzzle, or a link that holds a program.

import { reject } from '../../common/problem.js';
import { didYouMean, idsOf, listed, quoted } from '../../common/words.js';
import { readLink } from '../../intake/link.js';
import { LANGUAGE_IDS, type LanguageId } from '../../machines/contract.js';
import { LANGUAGES, languageTagged } from '../../machines/registry.js';
import { type Exercise, exerciseFor, lessonsIn, PUZZLES } from './content.js';
import { draftForCourse, draftForExercise, draftOf, latestDraft } from './work/choose.js';
import { type Draft, exerciseDraftId, isSameProgram } from './work/draft.js';

/** What an address or a button opens. */
export interface Opening {
  readonly draft: Draft;
  /** The link that it came from, and any step that the link names. */
  readonly link?: string;
  readonly step?: number;
}

function languageIn(word: string): LanguageId {
  const hint = `The languages are ${listed([...LANGUAGE_IDS])}.`;
  return languageTagged(word) ?? reject('unknown-language', `There is no language ${quoted(word)}.`, { hint });
}

/** A lesson's id as an address has it, without the language: `arrows` for `kreslo.arrows`. */
function shortId(lessonId: string): string {
  return lessonId.slice(lessonId.indexOf('.') + 1);
}

function lessonAt(word?: string, name?: string): Draft {
  const language = word ? languageIn(word) : latestDraft().language;
  if (!name) return draftForCourse(language);
  const lessons = lessonsIn(language);
  const lesson = lessons.find(({ id, number }) => name === shortId(id) || name === String(number));
  if (lesson) return draftForExercise(lesson.puzzle, language);
  const hint = `Its lessons are ${listed(idsOf(lessons).map(shortId))}.`;
  return reject('unknown-lesson', `${LANGUAGES[language].name} has no lesson ${quoted(name)}.`, { hint });
}

function puzzleAt(name: string, word?: string): Draft {
  const puzzle =
    PUZZLES.find(({ id }) => id === name) ??
    reject('unknown-puzzle', `There is no built-in puzzle ${quoted(name)}.`, {
      hint: didYouMean(name, idsOf(PUZZLES)),
    });
  const { title, languages } = puzzle;
  const language = word ? languageIn(word) : (languages.find((id) => id === latestDraft().language) ?? languages[0]);
  if (languages.includes(language)) return draftForExercise(puzzle, language);
  const names = listed(
    languages.map((id) => LANGUAGES[id].name),
    'or',
  );
  return reject('language-not-allowed', `“${title}” takes ${names}, not ${LANGUAGES[language].name}.`);
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Undoes what happens to a shared address: escaping, a tracker's `?…`, or a sentence's punctuation at its end. */
function withoutExtras(fragment: string): string {
  const [text] = unescaped(fragment).split('?');
  let end = text.length;
  while (end > 0 && /[\s.,;:!)>\]]/.test(text[end - 1])) end--;
  return text.slice(0, end);
}

/** @throws {ProblemError} for a link that is damaged, and for a lesson or a puzzle that there is not. */
export function readAddress(given: string): Opening {
  const fragment = withoutExtras(given);
  const [kind, first, second] = fragment.toLowerCase().split('/').filter(Boolean);
  if (kind === 'learn') return { draft: lessonAt(first, second) };
  if (kind === 'puzzle' && first) return { draft: puzzleAt(first, second) };
  if (!/^\d/.test(fragment)) {
    const hint = 'An address looks like #learn/kreslo/arrows or #puzzle/gcd/kreslo.';
    reject('unknown-address', `There is nothing at ${quoted(`#${fragment}`)}.`, { hint });
  }
  const { step, ...program } = readLink(fragment);
  return { draft: draftOf(program, 'From a link'), link: fragment, step };
}

export function exerciseAddress({ puzzle, lesson }: Exercise, language: LanguageId): string {
  return lesson ? `learn/${language}/${shortId(lesson.id)}` : `puzzle/${puzzle.id}/${language}`;
}

/** The address that opens `draft` as it now is, or '' if none does. A link stops doing so at the first edit. */
export function addressOf(draft: Draft, { draft: opened, link = '' }: Opening): string {
  const exercise = exerciseFor(draft.exercise);
  if (!exercise) return isSameProgram(draft, opened) ? link : '';
  const isExercisesOwn = draft.id === exerciseDraftId(exercise.puzzle.id, draft.language);
  return isExercisesOwn ? exerciseAddress(exercise, draft.language) : '';
}

export function urlOf(address: string): string {
  return `${location.origin}${location.pathname}${location.search}${address && `#${address}`}`;
}
