import { outputFile, outputLine, outputOfOneLap } from '../../render/run-text.js';
import { print, printJson } from '../io.js';
import { conclude, exitStatus, toJson } from '../print-outcome.js';
import type { Session } from '../session.js';

export async function run(
  session: Session,
  { json, unlimited }: { json?: boolean; unlimited?: boolean },
): Promise<number> {
  if (unlimited) return (await import('./run-unlimited.js')).runUnlimited(session);
  const outcome = await session.job('run', {});
  if (json) {
    printJson(toJson(outcome));
    return exitStatus(outcome);
  }
  // A pipe gets every value, and text byte for byte. A terminal gets only the first lap of an endless loop.
  const { report } = outcome;
  const whole = outputFile(report);
  if (!process.stdout.isTTY) process.stdout.write(whole);
  else print(outputOfOneLap(report) ?? (typeof whole === 'string' ? whole : outputLine(report)));
  return conclude(outcome, session.limits);
}
