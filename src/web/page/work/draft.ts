import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Puzzle, Test } from '../../../formats/puzzle.js';
import { isSameSource } from '../../../formats/request.js';
import type { SharedProgram } from '../../../intake/link.js';
import type { LanguageId } from '../../../machines/contract.js';
import { LINE_BREAK } from '../../../machines/source.js';
import type { Breakpoints, FailedTest } from '../../protocol.js';
import { EXAMPLES, exerciseFor, testInput } from '../content.js';

/** A program as somebody left it. Browsers store it as JSON, so it may only gain optional parts. */
export interface Draft extends SharedProgram {
  readonly id: string;
  readonly title: string;
  /** The id of the lesson or puzzle that it is for. */
  readonly exercise?: string;
  readonly breakpoints: Breakpoints;
  readonly isText: boolean;
  /** When it was last opened or changed. */
  readonly savedAt: number;
  /** How often the draft has been stored. It shows whether another tab had seen our version when it wrote its own. */
  readonly revision?: number;
  /** For an example, a link or a file: a fingerprint of the program as it came, which tells whether it was changed. */
  readonly openedAs?: string;
  readonly hintsShown?: number;
  /** What the latest check failed on, if it failed. */
  readonly failedTest?: FailedTest;
}

export const NO_BREAKPOINTS: Breakpoints = { lines: [], squares: [] };

export function fingerprint({ source, input }: SharedProgram): string {
  return bytesToHex(sha256(JSON.stringify([source, input])).subarray(0, 8));
}

export function withPlainLineBreaks(text: string): string {
  return text.split(LINE_BREAK).join('\n');
}

export function newDraft({ language, source, input }: SharedProgram, title: string): Draft {
  const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
  return {
    id,
    title,
    language,
    source: withPlainLineBreaks(source),
    input,
    breakpoints: NO_BREAKPOINTS,
    isText: false,
    savedAt: 0,
  };
}

/** An exercise has one draft for each language. */
export function exerciseDraftId(exercise: string, language: LanguageId): string {
  return `${exercise}.${language}`;
}

export function newExerciseDraft(puzzle: Puzzle, language: LanguageId): Draft {
  const program = {
    language,
    source: puzzle.start?.[language] ?? '',
    input: testInput(puzzle, language, puzzle.examples[0].input),
  };
  return { ...newDraft(program, puzzle.title), id: exerciseDraftId(puzzle.id, language), exercise: puzzle.id };
}

export function isSameProgram(one: SharedProgram, other: SharedProgram): boolean {
  return one.language === other.language && one.source === other.source && one.input === other.input;
}

/** Whether a draft holds a person's work, and not only what they opened. Choosing an exercise's test is no work. */
export function isChanged(draft: Draft): boolean {
  const { language, source, input, openedAs } = draft;
  const puzzle = exerciseFor(draft.exercise)?.puzzle;
  if (puzzle) return !isSameSource(source, puzzle.start?.[language] ?? '');
  if (openedAs) return openedAs !== fingerprint(draft);
  // The first release stored every example that was opened, with no fingerprint.
  return (source + input).trim() !== '' && !EXAMPLES.some((example) => isSameProgram(example, draft));
}

export function isInputOf(test: Test | undefined, { exercise, language, input }: Draft): boolean {
  const puzzle = exerciseFor(exercise)?.puzzle;
  return puzzle !== undefined && test !== undefined && testInput(puzzle, language, test.input) === input;
}

/** Whether a draft's input is the person's own, and not a test's that a tap would bring back. */
export function hasOwnInput(draft: Draft): boolean {
  const examples = exerciseFor(draft.exercise)?.puzzle.examples ?? [];
  return ![...examples, draft.failedTest].some((test) => isInputOf(test, draft));
}
