import { ProblemError } from '../common/problem.js';
import { languageOfFile } from '../intake/tags.js';
import { maxPartBytes } from '../jobs/limits.js';
import type { Outcome } from '../jobs/outcome.js';
import { emptyReport } from '../machines/report.js';
import { sizeProblem, toRunError } from '../machines/run.js';
import { readPart } from './io.js';
import { type ProgramFlags, type Session, sessionFor, withRunner } from './session.js';

/** Reads the program in `path` and hands it to `action`, whose result is the exit status. */
export function withProgram(
  path: string,
  flags: ProgramFlags,
  action: (session: Session) => Promise<number>,
): Promise<number> {
  return withRunner(async (runner) => {
    const { limits } = runner;
    let session: Session;
    try {
      const part = await readPart(path, maxPartBytes(limits));
      if (!part) throw new ProblemError(sizeProblem('program', limits.maxBytes));
      session = await sessionFor(part, flags, runner, path !== '-');
    } catch (error) {
      // For a file that is too large or not text, a run reports a syntax error, and `judge` reports misuse.
      if (!(error instanceof ProblemError) || !['program-too-large', 'not-text'].includes(error.problem.code))
        throw error;
      const language = flags.lang ?? languageOfFile(path) ?? null;
      const report = emptyReport(language, 'syntax-error', toRunError(error.problem, ''));
      const failed = async (): Promise<Outcome> => ({ report });
      const runJob = (): Promise<never> => Promise.reject(error);
      session = { limits, sent: { parts: [] }, runJob, read: failed, job: failed, advised: (outcome) => outcome };
    }
    return action(session);
  });
}
