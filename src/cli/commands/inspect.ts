import { ProblemError, reject } from '../../common/problem.js';
import { grouped } from '../../common/words.js';
import type { Dump } from '../../jobs/dump.js';
import { MAX_TRACE_ROWS } from '../../jobs/limits.js';
import type { Outcome } from '../../jobs/outcome.js';
import { languageLabel } from '../../render/run-text.js';
import { print, tell, writeOut } from '../io.js';
import { conclude, noteLines } from '../print-outcome.js';
import type { Session } from '../session.js';

/** Like `conclude`, but a moment in the middle of a run always exits with 0, as the run has no status yet. */
function concludeAt(outcome: Outcome & { headline: string; isEnd: boolean }, session: Session): number {
  if (outcome.isEnd) return conclude(outcome, session.limits);
  tell([`${languageLabel(outcome.report)} · ${outcome.headline}`, ...noteLines(outcome.report)].join('\n'));
  return 0;
}

function cannotDraw({ noCanvas }: Dump): never {
  return reject('no-canvas', `Cannot draw. ${noCanvas}`);
}

function showDump(dump: Dump, out: string | undefined, session: Session): number {
  if (out) writeOut(out, dump.png ?? cannotDraw(dump));
  print(dump.state);
  return concludeAt(dump, session);
}

export async function trace(
  session: Session,
  flags: { from?: number; rows?: number; phases?: boolean; out?: string },
): Promise<number> {
  const { from = 1, rows = MAX_TRACE_ROWS, phases = false, out } = flags;
  const outcome = await session.job('trace', { from, rows, phases, pageRows: 1 });
  if ('table' in outcome) {
    const { table, total } = outcome;
    if (out) writeOut(out, `${table.text}\n`);
    else print(table.text);
    if (table.first > 1 || table.last < total)
      tell(`Steps ${grouped(table.first)}–${grouped(table.last)} of ${grouped(total)}. --from shows others.`);
  }
  return conclude(outcome, session.limits);
}

export async function dump(session: Session, { at, out }: { at?: number; out?: string }): Promise<number> {
  const outcome = await session.job('dump', { at });
  return 'png' in outcome ? showDump(outcome, out, session) : conclude(outcome, session.limits);
}

interface DebugFlags {
  readonly at?: number;
  readonly reverse?: boolean;
  readonly place?: string;
  readonly output?: boolean;
  readonly watch?: string;
  readonly out?: string;
}

export async function debug(session: Session, { at, reverse, place, output, watch, out }: DebugFlags): Promise<number> {
  const step = at ?? (reverse ? Number.MAX_SAFE_INTEGER : 0);
  const outcome = await session.job('debug', {
    step,
    direction: reverse ? 'backward' : 'forward',
    stops: { place, output, watch },
  });
  if ('badStop' in outcome) throw new ProblemError(outcome.badStop);
  if (!('png' in outcome)) return conclude(outcome, session.limits);
  print(outcome.remark ?? '');
  return showDump(outcome, out, session);
}

export async function animate(
  session: Session,
  { out, from, to, frames }: { out: string; from?: number; to?: number; frames?: number },
): Promise<number> {
  const outcome = await session.job('animate', { from, to, frames, maxBytes: Number.POSITIVE_INFINITY });
  if ('noCanvas' in outcome) cannotDraw(outcome);
  if (!('gif' in outcome)) return conclude(outcome, session.limits);
  writeOut(out, outcome.gif);
  print(`${outcome.caption} Written to ${out}.`);
  return concludeAt(outcome, session);
}
