import { outputFile, outputOfOneLap } from '../../render/run-text.js';
import { print, printJson } from '../io.js';
import { conclude, exitStatus, toJson } from '../print-outcome.js';
import type { Session } from '../session.js';

export async function run(session: Session, { json }: { json?: boolean }): Promise<number> {
  const outcome = await session.job('run', {});
  if (json) {
    printJson(toJson(outcome));
    return exitStatus(outcome);
  }
  // A pipe gets every value; a person does not need 10,000 fives.
  print((process.stdout.isTTY ? outputOfOneLap(outcome.report) : undefined) ?? outputFile(outcome.report));
  return conclude(outcome, session.limits);
}
