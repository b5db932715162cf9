import { type Attempt, attempt } from '../common/problem.js';
import { type Request, withSource } from '../formats/request.js';
import { changeBoard } from '../intake/board-changes.js';
import { LANGUAGES } from '../machines/registry.js';

/** The request with its board changed. The program need not be valid, before or after. */
export function board({ request, changes }: { request: Request; changes: string }): Attempt<Request> {
  return attempt(() => withSource(request, changeBoard(request.source, LANGUAGES[request.language], changes)));
}
