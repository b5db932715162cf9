import type { Logger } from 'pino';
import { ProblemError } from '../../common/problem.js';
import { SandboxError } from '../../sandbox/errors.js';
import { isDatabaseDown } from '../../store/open.js';
import { lines } from '../messages/markdown.js';
import { privately, type Reply } from '../messages/reply.js';

/** The private reply for a handler that threw. What is not the user's doing is logged. */
export function failureReply(error: unknown, log: Logger): Reply {
  if (error instanceof ProblemError) return privately(lines(error.problem.message, error.problem.hint));
  if (error instanceof SandboxError) {
    log.warn({ err: error }, 'A job gave no result');
    return privately(error.message);
  }
  if (isDatabaseDown(error)) {
    log.warn({ err: error }, 'The database is not available');
    return privately('My database is not available, so I could not do or save that. Please try again in a moment.');
  }
  log.error({ err: error }, 'A handler failed');
  return privately('Sorry, something went wrong on my side. It has been logged.');
}
