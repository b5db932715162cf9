import { type Attempt, attempt, ProblemError } from '../common/problem.js';
import { changeBoard } from '../intake/board-changes.js';
import { readRequest } from '../intake/read.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Request } from '../records/request.js';

/** The request with its board changed. The program need not be valid, before or after. */
export function board({ request, changes }: { request: Request; changes: string }): Attempt<Request> {
  return attempt(() => {
    const reading = readRequest(request);
    if (reading.language === null) throw new ProblemError(reading.problem);
    const { language, source, input } = reading;
    const text = changeBoard(source.text, LANGUAGES[language], changes);
    return { ...request, parts: [{ text }], language, input: input.text, pick: undefined };
  });
}
