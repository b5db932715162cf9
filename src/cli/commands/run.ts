import { outputFile } from '../../render/report.js';
import { EXIT_FAILED, print, printJson, tell } from '../io.js';
import { commentary, toJson } from '../report.js';
import type { ProgramFlags, Session } from '../session.js';

export async function run(session: Session, flags: ProgramFlags): Promise<number> {
  const outcome = await session.job('run', {});
  if (flags.json) {
    printJson(toJson(outcome));
  } else {
    print(outputFile(outcome.report));
    tell(commentary(outcome, session.limits));
  }
  return outcome.report.status === 'halted' ? 0 : EXIT_FAILED;
}
