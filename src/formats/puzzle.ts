import type { LanguageId } from '../machines/contract.js';

/** What a fresh puzzle's form opens with: nothing, or a solution that has a slip, has gaps, or is too large. */
export const KINDS = ['write', 'repair', 'gaps', 'shrink'] as const;
export type Kind = (typeof KINDS)[number];

/** With no output, the answer comes from the reference solution. */
export interface Test {
  readonly input: string;
  readonly output?: string;
  /** In place of `output`: any one of these. */
  readonly outputs?: readonly string[];
}

export interface PackProgram {
  readonly language: LanguageId;
  readonly source: string;
}

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

/**
 * One drawn input value: a number, a list of numbers if it has a length, or a letter. In a puzzle on text it is a word:
 * a number's digits, `length` of the `letters`, or one from `pick`.
 */
export interface Range {
  readonly min?: number;
  readonly max?: number;
  /** Such as `A-Z`, or for text any characters and ranges of them. */
  readonly letters?: string;
  readonly length?: Bounds;
  readonly pick?: readonly string[];
  /** For text: this many words, with a space between them. */
  readonly words?: Bounds;
}

export interface Draw {
  readonly count: number;
  readonly input: readonly Range[];
  /** For text: what stands between the parts of an input, in place of a space. */
  readonly separator?: string;
  /** For text: what follows the last part. */
  readonly end?: string;
}

/** Has the shape of the pack format, so a stored puzzle can be written back as a pack. */
export interface Puzzle {
  readonly id: string;
  /** For a round's puzzle, which is never in a pack: the id that it was dealt with. */
  readonly freshId?: string;
  readonly title: string;
  readonly statement: string;
  /** Whether the statement is Markdown. */
  readonly markdown?: boolean;
  /** The picture's path in the pack's archive. */
  readonly image?: string;
  readonly difficulty: number;
  readonly points: number;
  /** With `text`, inputs and outputs are exact bytes of UTF-8. Otherwise they are numbers or capital letters. */
  readonly values?: 'text';
  readonly languages: readonly LanguageId[];
  readonly steps: number;
  readonly match: 'exact' | 'prefix';
  readonly length?: number;
  /** With `all`, only an accepted solution earns points. */
  readonly scoring?: 'partial' | 'all';
  /** The largest program that is judged: one limit, or one for each language. */
  readonly max_size?: number | Readonly<Partial<Record<LanguageId, number>>>;
  readonly examples: readonly Test[];
  readonly tests: readonly Test[];
  readonly draw?: Draw;
  readonly reference?: PackProgram;
  /** Decides about an output that is not a known answer. */
  readonly checker?: PackProgram;
  /** Plain texts, the gentlest first. */
  readonly hints?: readonly string[];
  /** Code to begin from, which need not be a whole program. */
  readonly start?: Readonly<Partial<Record<LanguageId, string>>>;
  /** A size to beat: that of a good solution. */
  readonly par?: Readonly<Partial<Record<LanguageId, number>>>;
}

/** A puzzle without the parts that only help a player, for telling whether its verdicts still hold. */
export function withoutHelp({ hints: _hints, start: _start, par: _par, ...rest }: Puzzle): Puzzle {
  return rest;
}

/** As much of a puzzle as a board shows. */
export type BoardPuzzle = Pick<Puzzle, 'id' | 'title' | 'points'>;
