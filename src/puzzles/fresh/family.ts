import type { Draw, Kind } from '../../formats/puzzle.js';
import { LANGUAGE_IDS, type LanguageId } from '../../machines/contract.js';

/** Difficulty 1 takes about five minutes after the language's course. */
export const MAX_FRESH_DIFFICULTY = 3;

/** The hardest programs in CPU fill its memory, which leaves no room for the waste in one that is to be shrunk. */
export function canBeOfKind(kind: Kind | undefined, language: LanguageId, difficulty: number | undefined): boolean {
  return kind !== 'shrink' || language !== 'cpu' || difficulty !== MAX_FRESH_DIFFICULTY;
}

export function languagesForKind(kind: Kind | undefined, difficulty: number | undefined): LanguageId[] {
  return LANGUAGE_IDS.filter((language) => canBeOfKind(kind, language, difficulty));
}

export type ByLanguage<T> = Readonly<Partial<Record<LanguageId, T>>>;

export interface Dice {
  /** A whole number from `least` to `most`. */
  roll(least: number, most: number): number;
  pick<T>(choices: readonly T[]): T;
  shuffled<T>(items: readonly T[]): T[];
}

/** A family with its constants chosen. */
export interface Variant extends Omit<Draw, 'count'> {
  readonly title: string;
  readonly statement: string;
  readonly values?: 'text';
  readonly hints: readonly [string, string];
  /** Added to the second hint where the puzzle is in that language alone. */
  readonly tips?: ByLanguage<string>;
  /** Five inputs. A mystery shows them all, so they pin down every constant. Other puzzles show the first three. */
  readonly examples: readonly string[];
  /** Hidden inputs on the boundaries, which a draw could miss. */
  readonly edges: readonly string[];
  /** Many more inputs, from which further hidden tests are chosen. A written family's edges are enough. */
  readonly spare?: readonly string[];
  /** One for each of the family's languages, in the notation of `shorthand.ts`. */
  readonly solutions: ByLanguage<string>;
  /** Whether the solutions are programs already, with no shorthand in them. */
  readonly isSpelledOut?: boolean;
}

/** What a variant is wanted for. */
export interface Purpose {
  readonly languages: readonly LanguageId[];
  readonly isMystery?: boolean;
}

export interface Family {
  /** At most 14 characters. Servers remember which they have had, so it never changes. */
  readonly id: string;
  /** Also says which languages it allows. */
  readonly difficulty: ByLanguage<number>;
  /** Whether a person can work out the rule from the five examples alone. */
  readonly isGuessable: boolean;
  /** Undefined if the dice have brought no constants that suit the purpose. */
  make(dice: Dice, purpose: Purpose): Variant | undefined;
}
