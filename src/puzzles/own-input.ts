import { reject } from '../common/problem.js';
import { shortened } from '../common/words.js';
import type { Puzzle } from '../formats/puzzle.js';
import type { LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { fromOneLine, toOneLine } from '../machines/text.js';
import { fitsLanguage, isNumberInput, isOnLetters, isOnText } from './values.js';

// A player may try an input of their own. They type it on one line, in the way that the examples are written.

export function takesInput({ examples }: Puzzle): boolean {
  return examples.some(({ input }) => input !== '');
}

/** A test's input as a player would type it. */
export function typedInput(puzzle: Puzzle, input: string): string {
  return isOnText(puzzle) ? toOneLine(input) : input.trim().replace(/\s+/g, ' ');
}

export function sampleInput(puzzle: Puzzle): string {
  return shortened(typedInput(puzzle, puzzle.examples.find(({ input }) => input !== '')?.input ?? ''), 60);
}

/**
 * The inverse of {@link typedInput}.
 *
 * @throws {ProblemError} for what is not of the puzzle's kind, and so would be misread.
 */
export function readOwnInput(puzzle: Puzzle, language: LanguageId, typed: string): string {
  if (isOnText(puzzle)) return fromOneLine(typed);
  const refuse = (why: string): never => reject('bad-input', `${why}, as in ${sampleInput(puzzle)}`);
  if (isOnLetters(puzzle)) return /^[a-z\s,;]+$/i.test(typed) ? typed : refuse('Write letters from A to Z');
  if (!isNumberInput(typed)) refuse('Write whole numbers');
  const countLists = (text: string): number => text.split('[').length - 1;
  if (puzzle.examples.every(({ input }) => countLists(input) !== countLists(typed)))
    refuse(
      countLists(typed) > 0 && !sampleInput(puzzle).includes('[') ? 'Write no brackets' : 'Put each list in brackets',
    );
  const { name, largestValue } = LANGUAGES[language];
  if (!fitsLanguage(language, typed.match(/-?\d+/g) ?? [])) refuse(`${name} reads only 0 to ${largestValue}`);
  return typed;
}
