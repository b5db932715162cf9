import { reject } from '../../common/problem.js';
import { type Request, withSource } from '../../formats/request.js';
import { type Limits, stepCapOf } from '../../jobs/limits.js';
import type { Report } from '../../machines/report.js';
import { numbersAsText } from '../../machines/text.js';
import { bytesLine, printsText } from '../../render/run-text.js';
import type { Context } from '../interactions/context.js';
import { footnote, plain } from '../messages/markdown.js';

/** A change to a request that the end of its run suggests. It is a button, which makes the change and runs again. */
export interface Offer {
  /** The handler's name in the button's custom id. */
  readonly name: string;
  readonly label: string;
  /** Whether the new run begins as the old one did, so that it can be shown at the same step. */
  readonly keepsPlace?: boolean;
  suits(request: Request, report: Report, limits: Limits): boolean;
  /** The changed request, and for a change that the result does not show, a line that says what was done. */
  take(request: Request, context: Context): Promise<{ request: Request; done?: string }>;
}

export const FIX: Offer = {
  name: 'fix',
  label: 'Fix',
  suits: (_, { fix }) => fix !== undefined,
  async take(request, context) {
    const fix = await context.job('fix', { request });
    if (!fix) reject('no-fix', 'I no longer find a fix for that. Use Edit instead.');
    const { label, source, input = request.input, putsBack } = fix;
    const leftOut = putsBack ? undefined : request.leftOut;
    return {
      request: withSource({ ...request, input, leftOut }, source),
      done: footnote(`🔧 Done: ${plain(label)}`),
    };
  },
};

const RUN_LONGER: Offer = {
  name: 'longer',
  label: 'Run longer',
  keepsPlace: true,
  suits: (request, { status, steps, loop }, limits) =>
    status === 'step-limit' && !loop && steps === stepCapOf(request, limits) && steps < limits.maxSteps,
  take: async (request, { settings }) => ({ request: { ...request, maxSteps: settings.limits.maxSteps } }),
};

/** Lessons and puzzles give Brainfuck a byte for each number, so people expect the same of `/run`. */
export const AS_NUMBERS: Offer = {
  name: 'numbers',
  label: 'As numbers',
  suits: ({ input }, report) =>
    printsText(report) && (Boolean(numbersAsText(input)) || bytesLine(report) !== undefined),
  async take(request) {
    const { input, origins } = request;
    return {
      request: {
        ...request,
        input: numbersAsText(input) || input,
        origins: { source: origins?.source },
        asNumbers: true,
      },
    };
  },
};

export const OFFERS: readonly Offer[] = [FIX, RUN_LONGER, AS_NUMBERS];

/** The offers that suit a run in any view. `AS_NUMBERS` is not among them, as only the run view makes it. */
export function offersFor(request: Request, report: Report, limits: Limits): Offer[] {
  return [FIX, RUN_LONGER].filter((offer) => offer.suits(request, report, limits));
}
