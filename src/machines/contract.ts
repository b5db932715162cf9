import type { Problem } from '../common/problem.js';
import type { Probe } from './probe.js';

export const LANGUAGE_IDS = ['runes', 'kreslo', 'cpu', 'azimuth'] as const;
export type LanguageId = (typeof LANGUAGE_IDS)[number];

/** One row of a language's instruction table. The parser and the help are both built from these. */
export interface InstructionEntry {
  /** Every way to write the instruction, the usual one first. */
  readonly spellings: readonly string[];
  /** A few words for the cheat sheet. */
  readonly brief: string;
  readonly rule: string;
  readonly example: { readonly source: string; readonly input?: string };
}

/** A notation that a program can be rewritten in without changing what it does. */
export interface Form {
  readonly name: string;
  /** @throws {ProblemError} for a syntax error. */
  write(source: string): string;
}

export interface Language {
  readonly id: LanguageId;
  readonly name: string;
  /** What the machine is and how programs are laid out, in a few sentences. */
  readonly overview: string;
  readonly instructions: readonly InstructionEntry[];
  /** What goes between printed values when they are shown on one line. */
  readonly outputSeparator: string;
  readonly forms: readonly Form[];
  /** How to name a place to stop at, and something to watch. */
  readonly stopHints: { readonly place: string; readonly watch: string };
  readonly isGrid: boolean;
  /** From 0 to 1: how much a text looks like this language, whether or not it parses. */
  resemblance(source: string): number;
  /** @throws {ProblemError} for a syntax error. */
  parse(source: string): Program;
}

/** A decoded program. It never changes, so one parse serves any number of runs. */
export interface Program {
  /** Instructions, filled cells or non-empty squares: the same in every notation. */
  readonly size: number;
  /** @throws {ProblemError} for an input error, with a span in `input`. */
  start(input: string, maxOutput: number): Machine;
}

export type MachineStatus = 'running' | 'halted' | 'output-limit' | 'runtime-error';

/** Turned into text only when shown, because that is slow for huge integers. */
export type Printed = number | bigint | string;

export interface NamedValue {
  readonly name: string;
  readonly value: string;
}

export interface Machine {
  readonly status: MachineStatus;
  readonly steps: number;
  readonly output: readonly Printed[];
  /** Why the status is `runtime-error`. */
  readonly fault: Problem | undefined;
  /** Executes up to `budget` steps, a whole number below 2^30. Does nothing once the machine has stopped. */
  advance(budget: number): void;
  /** Values that belong next to the output, for languages that compute in registers. */
  results(): NamedValue[];
  /** Things that happened in this run which are legal but seldom meant. */
  notes(): string[];
  probe(): Probe;
}
