import type { Choice } from '../intake/reading.js';
import type { Report } from '../machines/report.js';
import type { Resolved } from '../records/request.js';

/** What every job on a program answers with, whatever else it adds. */
export interface Outcome {
  readonly report: Report;
  readonly resolved?: Resolved;
  readonly choices: readonly Choice[];
  readonly mayBeChatter: boolean;
  /** As the intake found. */
  readonly mayBeRemark?: boolean;
  readonly mayBeInput?: boolean;
}

/** The outcome of a job that did not get as far as a program. */
export function lostOutcome(report: Report): Outcome {
  return { report, choices: [], mayBeChatter: false };
}
