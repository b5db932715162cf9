import { setFlagsFromString } from 'node:v8';
import { ProblemError } from '../../common/problem.js';
import { within } from '../../common/within.js';
import { startBot } from '../../discord/bot.js';
import { createLog } from '../../log.js';
import { noCanvas } from '../../render/picture/canvas.js';
import type { Settings } from '../../settings.js';
import { EXIT_FAILED, tell } from '../io.js';

/** Service managers commonly allow 10 s before they kill. */
const STOP_WITHIN_MS = 9000;

/** Runs the bot until a signal or a fatal error, then ends the process. */
export async function serve(settings: Settings): Promise<never> {
  // On a machine with memory to spare, V8 would otherwise keep a hundred megabytes of garbage to save a little time.
  setFlagsFromString('--optimize-for-size');
  const log = createLog(settings.logLevel);
  process.on('unhandledRejection', (error) => log.error({ err: error }, 'Unhandled rejection'));
  if (noCanvas) log.warn(`Nothing can be drawn, so the bot answers in text. ${noCanvas}`);
  let failure: string | undefined;
  try {
    // The handlers stay, so that a second signal does not cut the stop short.
    const signal = new Promise<undefined>((resolve) => {
      for (const name of ['SIGTERM', 'SIGINT']) process.on(name, () => resolve(undefined));
    });
    const bot = await Promise.race([startBot(settings, log), signal]);
    failure = bot && (await Promise.race([bot.failure, signal]));
    log.info('Stopping');
    if (bot) await within(STOP_WITHIN_MS, bot.stop());
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    failure = error.message;
  }
  if (failure) tell(failure);
  process.exit(failure ? EXIT_FAILED : 0);
}
