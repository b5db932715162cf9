import type { Problem } from '../common/problem.js';

export type MachineStatus = 'running' | 'halted' | 'output-limit' | 'runtime-error';

/** A printed value. It becomes text only when shown, because that is slow for huge integers. */
export type Printed = number | bigint | string;

export interface NamedValue {
  readonly name: string;
  readonly value: string;
}

export interface Machine {
  readonly status: MachineStatus;
  readonly steps: number;
  /** The printed values. The machine only appends, so a caller that streams them may remove all but the last. */
  readonly output: Printed[];
  /** Why the status is `runtime-error`. */
  readonly fault: Problem | undefined;
  /** Whether the program has asked for input that was not there. */
  readonly ranOutOfInput?: boolean;
  /** How many steps to ask for at a time, for a machine that needs long stretches to be fast. */
  readonly slice?: number;
  /** Executes up to `budget` steps, a whole number below 2^30. Does nothing once the machine has stopped. */
  advance(budget: number): void;
  /** A copy that can be advanced without affecting this machine. */
  copy(): Machine;
  /** About how many bytes a copy takes. Lists and maps count extra, as the heap is scarcer than typed arrays. */
  weight(): number;
  /** How many places hold, or have held, an integer beyond ±2^53. Absent for a language that has none. */
  bigNumbers?(): number;
  /** Values that belong next to the output, for languages that compute in registers. */
  results(): NamedValue[];
  /** Things that happened in this run which are legal but seldom meant. */
  notes(): string[];
}

/** Bytes to count in {@link Machine.weight}: for the machine's own fields, an item of a list, and an entry of a map. */
export const WEIGHT = { machine: 4096, item: 32, entry: 400 } as const;
