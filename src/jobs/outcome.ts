import type { Span } from '../common/problem.js';
import type { Choice } from '../intake/reading.js';
import type { Report } from '../machines/report.js';

/** What every job on a program answers with, whatever else it adds. */
export interface Outcome {
  readonly report: Report;
  /** Where the report's error is in the source. */
  readonly errorSpan?: Span;
  /** For text that could be several programs: those to choose from. */
  readonly choices?: readonly Choice[];
}
