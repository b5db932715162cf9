import { DEFAULT_MAX_BYTES, DEFAULT_MAX_OUTPUT, DEFAULT_MAX_STEPS } from '../machines/run.js';

export interface Limits {
  readonly defaultSteps: number;
  /** The most steps that a request may ask for. */
  readonly maxSteps: number;
  readonly maxOutput: number;
  /** The size limit of a program, and separately of its input. */
  readonly maxBytes: number;
  readonly jobMs: number;
  readonly heapMib: number;
  readonly workers: number;
  readonly queueSize: number;
  readonly userBurst: number;
  readonly userRefillPerSecond: number;
}

export const DEFAULT_LIMITS: Limits = {
  defaultSteps: DEFAULT_MAX_STEPS,
  maxSteps: 100_000_000,
  maxOutput: DEFAULT_MAX_OUTPUT,
  maxBytes: DEFAULT_MAX_BYTES,
  jobMs: 5000,
  heapMib: 256,
  workers: 2,
  queueSize: 500,
  userBurst: 10,
  userRefillPerSecond: 1,
};

export function stepCapOf(request: { readonly maxSteps?: number }, limits: Limits): number {
  return Math.min(request.maxSteps ?? limits.defaultSteps, limits.maxSteps);
}

/** A message or file may hold both a program and its input, or a program in UTF-16, with words around them. */
export function maxPartBytes(limits: Limits): number {
  return 2 * limits.maxBytes + 4096;
}

export const MAX_TRACE_ROWS = 10_000;
export const MAX_FRAMES = 120;
