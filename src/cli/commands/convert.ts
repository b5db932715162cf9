import { print, tell } from '../io.js';
import { conclude, noteLines } from '../print-outcome.js';
import type { Session } from '../session.js';

export async function convert(session: Session, { to }: { to?: string }): Promise<number> {
  const outcome = await session.job('convert', { to });
  if (!('converted' in outcome)) return conclude(outcome, session.limits);
  print(outcome.converted.text);
  tell(noteLines(outcome.report).join('\n'));
  return 0;
}
