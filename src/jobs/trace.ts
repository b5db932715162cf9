import type { Request } from '../formats/request.js';
import { type TraceRow, traceUntil } from '../inspect/trace.js';
import type { Machine } from '../machines/machine.js';
import { PHONE_WIDTH, traceTable } from '../render/trace.js';
import { type Limits, MAX_TRACE_ROWS } from './limits.js';
import { outcomeAt } from './load.js';
import type { Outcome } from './outcome.js';
import { loadAgain } from './recent-runs.js';

const MAX_PAGE_LENGTH = 1200;

interface TraceInput {
  readonly request: Request;
  /** The first step to show. Past the end, it means the last page. */
  readonly from: number;
  readonly phases: boolean;
  /** How many rows to put in the wide table. */
  readonly rows: number;
  readonly pageRows: number;
}

export interface Excerpt {
  readonly text: string;
  readonly first: number;
  readonly last: number;
}

/** A trace's rows. Its `report` describes the end of the run, whichever rows are shown. */
export interface Trace extends Outcome {
  /** The rows for the message, in a table that is narrow enough for a phone. */
  readonly page: Excerpt;
  readonly table: Excerpt;
  /** How many rows the whole run has, counting a step that failed. */
  readonly total: number;
}

export function trace({ request, from, phases, rows: wanted, pageRows }: TraceInput, limits: Limits): Trace | Outcome {
  const loaded = loadAgain(request, limits);
  if ('report' in loaded) return loaded;
  const count = Math.max(pageRows, Math.min(wanted, MAX_TRACE_ROWS));
  const { timeline } = loaded;
  const { maxSteps } = timeline.replay;
  const before = (first: number): Machine => timeline.at(Math.min(first - 1, maxSteps));
  const rowsFrom = (first: number, machine = before(first)): TraceRow[] =>
    traceUntil(timeline.replay, machine, Math.min(first - 1 + count, maxSteps), phases);

  const traced = before(from);
  let rows = rowsFrom(from, traced);
  const machine = timeline.at(maxSteps, traced);
  const { steps, status } = machine;
  const total = steps + Number(status === 'runtime-error' || status === 'output-limit');
  if (rows.length === 0) rows = rowsFrom(Math.max(1, total - pageRows + 1));

  let onPage = Math.min(pageRows, rows.length);
  while (onPage > 1 && traceTable(rows.slice(0, onPage), PHONE_WIDTH).length > MAX_PAGE_LENGTH) onPage--;
  return {
    ...outcomeAt(loaded, machine),
    total,
    page: excerpt(rows.slice(0, onPage), PHONE_WIDTH),
    table: excerpt(rows.slice(0, wanted)),
  };
}

function excerpt(rows: readonly TraceRow[], width?: number): Excerpt {
  return { text: traceTable(rows, width), first: rows[0]?.step ?? 0, last: rows.at(-1)?.step ?? 0 };
}
