import type { LanguageId } from './contract.js';
import type { NamedValue } from './machine.js';
import type { RunError, Status } from './run.js';

export interface ShownError extends RunError {
  /** The file that the position is in, if it came from one. */
  readonly file?: string;
  /** The source line, and under it a line with a caret. */
  readonly excerpt?: string;
}

/** The proof that a run never halts: its whole state repeats. */
export interface Loop {
  /** The first step of the first lap. */
  readonly from: number;
  readonly period: number;
  /** How many values are printed before the first lap, and in each one. */
  readonly printedBefore: number;
  readonly printedCount: number;
  /** The first few values of a lap. */
  readonly printed: readonly string[];
}

/** A fix, with the source as it is after it. */
export interface OfferedFix {
  readonly label: string;
  readonly source: string;
  /** The new input, if the fix changes it. */
  readonly input?: string;
  /** Whether the source now has the line that was left out of the program. */
  readonly putsBack?: boolean;
  /** The first few lines of the source that are new, cut to the part that changed. */
  readonly newLines: readonly string[];
}

/** Everything that there is to say about a run, as plain data. */
export interface Report {
  /** Null when no single program and language could be told. */
  readonly language: LanguageId | null;
  /** Whether the language was worked out, not stated. */
  readonly detected: boolean;
  readonly status: Status;
  readonly steps: number;
  readonly output: readonly string[];
  readonly error?: ShownError;
  readonly loop?: Loop;
  readonly results: readonly NamedValue[];
  readonly notes: readonly string[];
  /** Whether the first note quotes text that was left out of the program. */
  readonly hasLeftOut?: boolean;
  /** The well-known language, such as Python, that the text seems to be in. */
  readonly foreign?: string;
  readonly fix?: OfferedFix;
  /** Whether the bytes of a text language are to be shown as numbers, as in a puzzle on numbers. */
  readonly asNumbers?: boolean;
  readonly ranOutOfInput?: boolean;
}

/** The report of a run that never started. */
export function emptyReport(language: LanguageId | null, status: Status, error?: ShownError): Report {
  return { language, detected: false, status, steps: 0, output: [], error, results: [], notes: [] };
}
