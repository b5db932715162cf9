import { EXIT_FAILED, print, tell } from '../io.js';
import { commentary, noteLines } from '../report.js';
import type { Session } from '../session.js';

export async function convert(session: Session, { to }: { to?: string }): Promise<number> {
  const outcome = await session.job('convert', { to });
  if (!('converted' in outcome)) {
    tell(commentary(outcome, session.limits));
    return EXIT_FAILED;
  }
  print(outcome.converted.text);
  tell(noteLines(outcome.report).join('\n'));
  return 0;
}
