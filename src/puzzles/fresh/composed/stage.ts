import type { Range } from '../../../formats/puzzle.js';
import type { LanguageId } from '../../../machines/contract.js';

// A composed puzzle is a row of *stages*. Its *source* makes values of the input, its *rules* leave some out or change
// them, and its *question* makes the answer of what is left. An *idea* is such a row with its constants still open.

/**
 * A stage's constants: mostly `k` for a limit and `m` for an amount. `slack` is always 0. It stands where a program
 * could slip without a constant being wrong, so `x > before + slack` is `x >= before` once `slack` is one off.
 */
export type Constants = Readonly<Record<string, number>>;

/** The least and the most that each constant may be. */
export type Choices = Readonly<Record<string, readonly [number, number]>>;

/** Most of a source's values are from `low` to `high`, and none is above `most`. */
export interface Span {
  readonly low: number;
  readonly high: number;
  readonly most: number;
}

/** In the notation of `code/lines.ts`, where `x` is the value at hand. */
export interface Code {
  readonly setup?: string;
  readonly each?: string;
  /** Follows the last value. */
  readonly end?: string;
}

export interface Surroundings {
  readonly language: LanguageId;
  /** Whether the rules may leave no value. */
  readonly mayBeEmpty: boolean;
}

interface Stage {
  /** Servers remember the ideas that they have had by their stages' ids, so an id never changes. */
  readonly id: string;
  /** What to do, for the second hint. Like all words here, it may hold the placeholders of `statement.ts`. */
  readonly recipe: string;
  code(constants: Constants, surroundings: Surroundings): Code;
}

export interface Source extends Stage {
  readonly choices?: Choices;
  /** Whether it gives a row of values, in a loop. Otherwise it gives one. */
  readonly isRow?: boolean;
  readonly isOnLetters?: boolean;
  /** Whether working it out takes a choice. */
  readonly hasChoice?: boolean;
  /** The only actions and conditions that make sense with it, with spaces between them. Without this, all do. */
  readonly allows?: string;
  /** @param most the largest number that suits the story */
  inputs(most: number, constants: Constants): Range[];
  /** @param input the numbers of the input, or the elements of its list */
  values(input: readonly number[], constants: Constants): number[];
}

/** Something that is true of some values, such as being under a limit. */
export interface Condition {
  readonly id: string;
  /** Follows "is". */
  readonly words: string;
  /** Settles a case that the words leave open. */
  readonly note?: string;
  readonly hint: string;
  /** Whether it depends on the values before. */
  readonly hasMemory?: boolean;
  /** Whether it compares with the *target*, which is one more number at the end of the input. */
  readonly hasTarget?: boolean;
  /** Whether it never holds for the first value. */
  readonly sparesFirst?: boolean;
  /** @param isRare whether it should hold for only a few values */
  choices(span: Span, isRare: boolean): Choices;
  holds(values: readonly number[], at: number, constants: Constants, target: number): boolean;
  /** `before` and `after` are the lines that go round the one with the comparison. Its memory is `p`. */
  code(
    constants: Constants,
    language: LanguageId,
  ): { readonly comparison: string; readonly setup?: string; readonly before?: string; readonly after?: string };
}

/** A rule or a question. */
export interface Operation extends Stage {
  /** What it does, whatever its condition. A story words it under this name. */
  readonly action: string;
  readonly condition?: Condition;
  /** For a story that has no words of its own for it. Without these, it needs a story that has. */
  readonly words?: string;
  /** A nudge, for the first hint. */
  readonly hint?: string;
  readonly hasChoice?: boolean;
  choices?(span: Span): Choices;
  apply(values: readonly number[], constants: Constants, target: number): number[];
  /** The most that it can make of a value, if that is more than the value. */
  grow?(value: number, constants: Constants): number;
}

export interface Question extends Operation {
  /** Added where the rules may leave no value. */
  readonly ifNone?: string;
  /** Whether it adds all the values up, so that their sum has to fit a cell of Runes. */
  readonly adds?: boolean;
  /** Whether it depends on the values' places or neighbours. */
  readonly isOnOrder?: boolean;
}

export interface Idea {
  readonly source: Source;
  readonly rules: readonly Operation[];
  readonly question: Question;
}

/** The limits from one fraction of a span to another. The least is 3, as "under 2" would just mean 1. */
export function between({ low, high }: Span, from: number, to: number): [number, number] {
  const at = (fraction: number): number => Math.max(3, Math.round(low + fraction * (high - low)));
  return [at(from), at(to)];
}

export const NO_SLACK: Choices = { slack: [0, 0] };

/** A number above every value, which is short to write in the language. */
export function beyondAll(language: LanguageId): number {
  return language === 'kreslo' || language === 'azimuth' ? 81 : 255;
}

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
