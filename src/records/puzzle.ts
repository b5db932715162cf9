import type { LanguageId } from '../machines/contract.js';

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

/** One drawn input value: a number, a list of numbers if it has a length, or a letter. */
export interface Range {
  readonly min?: number;
  readonly max?: number;
  /** Such as `A-Z`. */
  readonly letters?: string;
  readonly length?: { readonly min: number; readonly max: number };
}

/** Has the shape of the pack format, so a stored puzzle can be written back as a pack. */
export interface Puzzle {
  readonly id: string;
  readonly title: string;
  readonly statement: string;
  /** Whether the statement is Markdown. */
  readonly markdown?: boolean;
  /** The picture's path in the pack's archive. */
  readonly image?: string;
  readonly difficulty: number;
  readonly points: number;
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
  readonly draw?: { readonly count: number; readonly input: readonly Range[] };
  readonly reference?: PackProgram;
  /** Decides about an output that is not a known answer. */
  readonly checker?: PackProgram;
}

/** As much of a puzzle as a board shows. */
export type BoardPuzzle = Pick<Puzzle, 'id' | 'title' | 'points'>;
