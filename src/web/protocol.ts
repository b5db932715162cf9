import type { Problem, Span } from '../common/problem.js';
import type { SharedProgram } from '../intake/link.js';
import type { Outcome } from '../jobs/outcome.js';
import type { LanguageId } from '../machines/contract.js';
import type { MachineStatus } from '../machines/machine.js';
import type { Puzzle } from '../records/puzzle.js';
import type { Verdict } from '../records/verdict.js';

// What the page and its worker say to each other. Every question holds its program, so a worker can be replaced.

export interface Subject extends SharedProgram {
  readonly maxSteps: number;
  readonly asNumbers?: boolean;
}

/** A run as a whole. */
export interface Summary extends Outcome {
  /** The last step of the timeline, which for a proven loop is the end of its second lap. Undefined if it never ran. */
  readonly last?: number;
}

/** An instruction or square that has run. */
export interface Visit extends Span {
  /** From 0 for run once, to 4 for run most. */
  readonly level: number;
}

export interface Value {
  readonly label?: string;
  readonly text: string;
  /** How to ask what last wrote it, where that can be asked. */
  readonly watch?: string;
  readonly isMarked?: boolean;
}

export interface ValueGroup {
  readonly title: string;
  readonly values: readonly Value[];
  readonly remark?: string;
}

/** One moment of a run. */
export interface Frame {
  readonly step: number;
  readonly status: MachineStatus;
  readonly progress: readonly (readonly [label: string, text: string])[];
  readonly focus: Span | undefined;
  readonly heading: number | undefined;
  readonly visits: readonly Visit[];
  /** For a grid: the focus, and by row and column each square's level, or -1. Empty squares have no span. */
  readonly board?: { readonly focus: Square; readonly levels: readonly (readonly number[])[] };
  readonly groups: readonly ValueGroup[];
  readonly output: string;
}

export type Square = readonly [row: number, column: number];

/** Lines count from 1, and squares from 0. */
export interface Breakpoints {
  readonly lines: readonly number[];
  readonly squares: readonly Square[];
}

export interface Questions {
  summary(subject: Subject): Summary;
  frame(subject: Subject, step: number): Frame;
  /** The step of the next or the previous breakpoint. */
  stop(subject: Subject, step: number, isForward: boolean, breakpoints: Breakpoints): number | undefined;
  /** The step before the last write. */
  lastWrite(subject: Subject, step: number, watch: string): number | undefined;
  judge(program: SharedProgram, puzzle: Puzzle): Verdict;
  /** @throws {ProblemError} */
  open(name: string, bytes: Uint8Array, language: LanguageId): SharedProgram & { notes?: readonly string[] };
}

export type WorkerResponse = { readonly value: unknown } | { readonly problem: Problem };

/** A larger board is edited as text. */
export const MAX_BOARD_SQUARES = 2500;
