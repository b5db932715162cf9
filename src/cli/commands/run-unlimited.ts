import { setImmediate } from 'node:timers/promises';
import { counted } from '../../common/words.js';
import { load, outcomeAt } from '../../jobs/load.js';
import type { Language } from '../../machines/contract.js';
import type { Printed } from '../../machines/machine.js';
import { LANGUAGES } from '../../machines/registry.js';
import { advanceTo } from '../../machines/run.js';
import { escapeUnseen, textOf, toBytes } from '../../machines/text.js';
import { tell } from '../io.js';
import { conclude } from '../print-outcome.js';
import type { Session } from '../session.js';

/** How long the machine runs before its output is written and Ctrl-C is heard. */
const STINT_MS = 30;
/** What a shell reports for a command that Ctrl-C ended. */
const EXIT_INTERRUPTED = 130;

/** Runs on this thread, with no guard, and holds on to no output, so that it can go on for ever. */
export async function runUnlimited(session: Session): Promise<number> {
  const found = await session.read();
  if (!found.request) return conclude(found, session.limits);
  const { request } = found;
  // Only the machine below is freed from the caps. They still bound the runs by which a fix is tried.
  const loaded = load(request, session.limits);
  if ('report' in loaded) return conclude(loaded, session.limits);
  const machine = loaded.timeline.replay.start(Number.POSITIVE_INFINITY);
  const printer = new Printer(LANGUAGES[request.language].values);

  let isInterrupted = false;
  process.once('SIGINT', () => {
    isInterrupted = true;
  });
  let kept = 0;
  while (machine.status === 'running' && !isInterrupted) {
    const stintEndsAt = performance.now() + STINT_MS;
    advanceTo(machine, Number.POSITIVE_INFINITY, () => performance.now() > stintEndsAt);
    // The reader has closed the pipe, as `head` does once it has enough. That is no failure.
    if (!(await printer.print(machine.output.slice(kept)))) return 0;
    machine.output.splice(0, machine.output.length - 1);
    kept = machine.output.length;
    await setImmediate();
  }
  await printer.finish();
  if (machine.status !== 'running')
    return conclude(session.advised(outcomeAt(loaded, machine), request), session.limits);
  tell(`Interrupted after ${counted(machine.steps, 'step')}.`);
  return EXIT_INTERRUPTED;
}

/** Writes output piece by piece, just as `run` writes it all at once. */
class Printer {
  /** For a terminal: the bytes of a character that is not complete yet. */
  private held: Printed[] = [];
  private isLineOpen = false;

  constructor(private readonly values: Language['values']) {}

  /** Writes these values. Gives false if nobody is reading any more. */
  print(printed: readonly Printed[]): Promise<boolean> {
    if (this.values === 'numbers') return this.write(printed.map((value) => `${value}\n`).join(''));
    if (this.values === 'letters') return this.write(printed.join(''));
    if (!process.stdout.isTTY) return this.write(toBytes(printed));
    const bytes = [...this.held, ...printed];
    const lead = bytes.slice(-3).findLastIndex((byte) => Number(byte) >= 0xc0);
    const isCut = lead >= 0 && /[\udc80-\udcff]$/u.test(textOf(bytes.slice(-4)));
    this.held = isCut ? bytes.splice(Math.max(0, bytes.length - 3) + lead) : [];
    return this.write(escapeUnseen(textOf(bytes)));
  }

  async finish(): Promise<void> {
    await this.write(escapeUnseen(textOf(this.held)));
    if (this.isLineOpen) await this.write('\n');
  }

  /** Waits until the data is taken, so that a slow reader slows the run and fills no memory. */
  private async write(data: string | Uint8Array): Promise<boolean> {
    if (data.length === 0) return true;
    this.isLineOpen = typeof data === 'string' && !data.endsWith('\n');
    return new Promise((resolve) => process.stdout.write(data, (error) => resolve(!error)));
  }
}
