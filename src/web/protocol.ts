import type { Problem, Span } from '../common/problem.js';
import type { Puzzle } from '../formats/puzzle.js';
import type { TestVerdict, Verdict } from '../formats/verdict.js';
import type { SharedProgram } from '../intake/link.js';
import type { Outcome } from '../jobs/outcome.js';
import type { LanguageId } from '../machines/contract.js';
import type { MachineStatus } from '../machines/machine.js';
import type { Output } from '../puzzles/values.js';

// What the page and its worker say to each other. Every question holds its program, so a worker can be replaced.

/** A program, and how far to run it. */
export interface Subject extends SharedProgram {
  readonly asNumbers?: boolean;
  /** The input is a test that the program has failed, so that more is worth saying about its run. */
  readonly isFailedTest?: boolean;
  /** A step that the timeline must have, even if it is past the step cap or the second lap of a proven loop. */
  readonly linkedStep?: number;
  /** How many values the timeline of a proven loop must print, for a test that expects more than two laps give. */
  readonly leastPrinted?: number;
  /** Whether the step and output caps are lifted, which the Keep running button does. */
  readonly isUncapped?: boolean;
  /** Set by Stop: the step at which the run ends, if it gets that far. */
  readonly stoppedAt?: number;
}

/** Printed values, as they are shown. */
export interface Printout {
  readonly text: string;
  readonly lines: number;
  readonly columns: number;
}

/** A run that has not ended yet. */
export interface Progress {
  readonly steps: number;
  readonly printout: Printout;
  /** The program's size. Undefined if it has a syntax error. */
  readonly size?: number;
}

/** A run as a whole. */
export interface Summary extends Outcome, Omit<Progress, 'steps'> {
  /** The last step of the timeline, which for a proven loop is the end of its second lap. Undefined if it never ran. */
  readonly last?: number;
}

/** An instruction or square that has run. */
export interface Visit extends Span {
  /** How often it ran, as a heat level: from 0 for once, to 4 for most often. */
  readonly level: number;
}

export interface Value {
  readonly label?: string;
  readonly text: string;
  /** The name to give `lastWrite` to find what last wrote this value, if it can be watched. */
  readonly watch?: string;
  readonly isMarked?: boolean;
}

export interface ValueGroup {
  readonly title: string;
  readonly values: readonly Value[];
  readonly remark?: string;
  /** The index of the value to keep in view. */
  readonly focus?: number;
  readonly isTape?: boolean;
}

/** One moment of a run. */
export interface Frame {
  readonly step: number;
  readonly status: MachineStatus;
  readonly progress: readonly (readonly [label: string, text: string])[];
  readonly focus: Span | undefined;
  readonly heading: number | undefined;
  readonly visits: readonly Visit[];
  /** For a grid: the focus, and each square's heat level or -1. `visits` would miss squares that pad a row. */
  readonly board?: { readonly focus: Square; readonly levels: readonly (readonly number[])[] };
  readonly groups: readonly ValueGroup[];
  readonly output: string;
}

export type Square = readonly [row: number, column: number];

/** Lines count from 1, and squares from 0. A line's breakpoint is on the first instruction from its start on. */
export interface Breakpoints {
  readonly lines: readonly number[];
  readonly squares: readonly Square[];
}

/** The first test that a program fails, which may be a hidden one. */
export interface FailedTest {
  /** The test's name, such as `Example 2` or `Test 7`. */
  readonly name: string;
  readonly verdict: TestVerdict;
  /** The test's input, as the pack writes it. */
  readonly input: string;
  readonly answers: readonly Output[];
  /** What the timeline does not show, such as a sentence on the first byte that is wrong. */
  readonly detail?: string;
}

export interface Checked {
  readonly verdict: Verdict;
  readonly failed?: FailedTest;
}

/** A program that was found in a file or a message, with what there is to say about reading it. */
export interface Found extends SharedProgram {
  readonly notes?: readonly string[];
}

export interface Questions {
  /** Runs for a short while. If that does not end the run, asking again goes on with it. */
  run(subject: Subject): Summary | Progress;
  frame(subject: Subject, step: number): Frame;
  /** The step of the next or the previous breakpoint. From step -1, the next may be at step 0. */
  stop(subject: Subject, step: number, isForward: boolean, breakpoints: Breakpoints): number | undefined;
  /** The step before the last write. */
  lastWrite(subject: Subject, step: number, watch: string): number | undefined;
  check(program: SharedProgram, puzzle: Puzzle): Checked;
  open(name: string, bytes: Uint8Array, language: LanguageId): Found;
  /** @throws {ProblemError} if no one program can be told in it. */
  readMessage(text: string, language: LanguageId): Found;
}

export type WorkerResponse = { readonly value: unknown } | { readonly problem: Problem };

/** A larger board is edited as text. */
export const MAX_BOARD_SQUARES = 2500;

/** With the caps lifted, a run may still print only this many values, or the page would run out of memory. */
export const MOST_PRINTED = 1_000_000;
