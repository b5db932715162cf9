import type { Choice, Submission } from '../intake/submission.js';
import type { LanguageId } from '../machines/contract.js';
import type { Report } from '../machines/report.js';

/** Runs are deterministic, so a request and a step number stand for any moment of any run. */
export interface Request extends Submission {
  readonly maxSteps?: number;
}

/** The program as the intake found it, cleaned. */
export interface Resolved {
  readonly language: LanguageId;
  readonly pick: number;
  readonly source: string;
  readonly input: string;
}

/** What every job on a program answers with, whatever else it adds. */
export interface Outcome {
  readonly report: Report;
  readonly resolved?: Resolved;
  readonly choices: readonly Choice[];
  readonly mayBeChatter: boolean;
}

/** The outcome of a job that did not get as far as a program. */
export function lostOutcome(report: Report): Outcome {
  return { report, choices: [], mayBeChatter: false };
}

export function textAsSent({ parts }: Request): string {
  return parts.map(({ text }) => text).join('\n');
}
