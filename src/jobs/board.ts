import { type Attempt, attempt } from '../common/problem.js';
import { changeBoard } from '../intake/board-changes.js';
import { LANGUAGES } from '../machines/registry.js';
import { keptLeftOut, type Request } from '../records/request.js';

/** The request with its board changed. The program need not be valid, before or after. */
export function board({ request, changes }: { request: Request; changes: string }): Attempt<Request> {
  const { language, source, input, maxSteps, hasContestInput } = request;
  const kept = { language, input, maxSteps, hasContestInput };
  return attempt(() => {
    const changed = changeBoard(source, LANGUAGES[language], changes);
    return { ...kept, source: changed, ...keptLeftOut(request, changed) };
  });
}
