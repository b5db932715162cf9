import type { Span } from '../common/problem.js';
import type { Choice } from '../intake/reading.js';
import type { Report } from '../machines/report.js';

/** What every job on a program answers with, whatever else it adds. */
export interface Outcome {
  readonly report: Report;
  /** Where the report's error is in the source. */
  readonly errorSpan?: Span;
  /** The programs to choose from, if the text could be several. */
  readonly choices?: readonly Choice[];
}
