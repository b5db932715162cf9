import { interruptIfDue } from '../common/interrupt.js';
import { briefInteger } from '../machines/integers.js';
import type { Machine } from '../machines/machine.js';
import { type Effect, noteEffect, type Probe } from '../machines/probe.js';
import type { Replay } from './replay.js';

export interface TraceRow {
  /** The step's number, counting from 1. */
  readonly step: number;
  readonly place: string;
  readonly instruction: string;
  readonly isOnGrid: boolean;
  readonly isEmptyCell?: boolean;
  readonly effects: readonly Effect[];
  /** The step was not made: it failed, or would have passed the output cap. */
  readonly failed: boolean;
  readonly phases?: readonly string[];
}

/**
 * Makes one step of a running machine and says what it did.
 *
 * @param step advances the machine by one, for a caller that has to count the step too
 */
export function traceStep(
  machine: Machine,
  probe: Probe,
  withPhases = false,
  step = (): void => machine.advance(1),
): TraceRow {
  const { steps } = machine;
  const printed = machine.output.length;
  const row = {
    step: steps + 1,
    place: probe.placeName(probe.place()),
    instruction: probe.instruction(),
    isOnGrid: probe.walk !== undefined,
    isEmptyCell: probe.isOnEmptyCell?.(),
    phases: withPhases ? probe.phases?.() : undefined,
  };
  const finish = probe.observe();
  step();
  if (machine.steps === steps)
    return { ...row, failed: true, effects: [noteEffect(machine.fault ? 'failed' : 'output cap reached')] };

  const effects = finish();
  const values = machine.output
    .slice(printed)
    .map((value) => probe.showPrinted?.(value) ?? (typeof value === 'bigint' ? briefInteger(value) : String(value)));
  if (values.length > 0) effects.push({ kind: 'print', values });
  if (machine.status === 'halted') effects.push(noteEffect('halted'));
  return { ...row, failed: false, effects };
}

/** Rows for the machine's next steps, up to and including step `last`. */
export function traceUntil(replay: Replay, machine: Machine, last: number, withPhases = false): TraceRow[] {
  const probe = replay.probe(machine);
  const rows: TraceRow[] = [];
  while (machine.status === 'running' && machine.steps < last) {
    interruptIfDue();
    rows.push(traceStep(machine, probe, withPhases));
  }
  return rows;
}
