import type { Limits } from '../jobs/limits.js';
import type { JobName } from './worker.js';

/** Jobs that are bounded by counts, such as a test's steps, not by time, as they must answer alike on any machine. */
const COUNTED: readonly JobName[] = [
  'readSolution',
  'judge',
  'smallestFailure',
  'ownTest',
  'answers',
  'pack',
  'examine',
  'tests',
  'packFiles',
];
/** The time limit of the counted jobs. It is far more than they need, and only frees a worker that a bug has hung. */
const HANG_MS = 10 * 60_000;

/** Reading and parsing cannot be interrupted, and more text than this could overrun a stint in the quick lane. */
const MAX_QUICK_TEXT = 32 * 1024;

export function timeLimitOf(name: JobName, { jobMs }: Limits): number {
  return COUNTED.includes(name) ? Math.max(jobMs, HANG_MS) : jobMs;
}

/** The fields by which a job's input tells that it is long. */
interface Sized {
  readonly sent?: { readonly parts: readonly { readonly text: string }[] };
  readonly request?: { readonly source: string; readonly input: string };
  readonly solution?: { readonly source?: string };
  readonly bytes?: Uint8Array;
  readonly paused?: { readonly isSlow: boolean };
}

/** Whether a job is too long for the quick lane: it has much text to read, or its last piece of work was slow. */
export function isKnownLong(input: unknown): boolean {
  const { sent, request, solution, bytes, paused } = (input ?? {}) as Sized;
  const texts = [
    ...(sent?.parts ?? []).map(({ text }) => text),
    request?.source,
    request?.input,
    solution?.source,
    bytes,
  ];
  const length = texts.reduce((sum: number, text) => sum + (text?.length ?? 0), 0);
  return length > MAX_QUICK_TEXT || paused?.isSlow === true;
}
