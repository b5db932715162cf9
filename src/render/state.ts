import { counted, fitting, grouped, shortened } from '../common/words.js';
import type { Moment } from '../inspect/moment-maker.js';
import type { Cell, CellTable, Panel, Sequence, Tape, TextWindow } from '../machines/probe.js';
import { instructionAt, rowSummary } from './trace.js';

/** At most this many lists are shown, and the rest only counted. Only a program with many arrays has more. */
const MAX_SEQUENCES = 8;
const LINE = 110;

/** @param isEnd whether a machine that could go on is at the step cap */
export function headline({ steps, status }: Moment, isEnd: boolean): string {
  if (status === 'halted') return `halted after ${counted(steps, 'step')}`;
  if (status === 'runtime-error') return `error on step ${grouped(steps + 1)}`;
  if (status === 'output-limit') return `output cap after ${counted(steps, 'step')}`;
  if (isEnd) return `step cap after ${counted(steps, 'step')}`;
  return steps === 0 ? 'at the start' : `after step ${grouped(steps)}`;
}

/** What the last step did, and which instruction is next or failed. */
export function progress({ lastStep, status, focus, heading }: Moment): [label: string, text: string][] {
  const lines: [string, string][] = lastStep ? [['Last', rowSummary(lastStep)]] : [];
  const at = instructionAt({ ...focus, place: focus.name, isOnGrid: heading !== undefined });
  const next = focus.isEmptyCell ? `${at}, which halts` : at;
  if (status !== 'halted') lines.push([status === 'runtime-error' ? 'Failed' : 'Next', next]);
  return lines;
}

/** The panels to show, and how many lists were left out. The output, which comes last, always stays. */
export function shownPanels({ panels }: Moment): { panels: Panel[]; omitted: number } {
  const surplus = panels.filter(({ kind }) => kind === 'sequence').slice(MAX_SEQUENCES - 1, -1);
  return { panels: panels.filter((panel) => !surplus.includes(panel)), omitted: surplus.length };
}

/** The widest run of items around the focus that costs at most `room`; always the focus itself. */
export function windowOf(
  { length, focus }: Sequence,
  cost: (index: number) => number,
  room: number,
): [start: number, end: number] {
  if (length === 0) return [0, 0];
  let [start, end, used] = [focus, focus + 1, cost(focus)];
  for (let grew = true; grew; ) {
    const before = start > 0 && used + cost(start - 1) <= room;
    if (before) used += cost(--start);
    const after = end < length && used + cost(end) <= room;
    if (after) used += cost(end++);
    grew = before || after;
  }
  return [start, end];
}

function sequenceText(panel: Sequence): string {
  const item = (index: number): string => {
    const { label, value, watch } = panel.at(index);
    return label && watch ? `${label}=${value}` : value;
  };
  const [start, end] = windowOf(panel, (index) => item(index).length + 1, LINE / 2);
  const items = Array.from({ length: end - start }, (_, offset) => item(start + offset));
  const more = (count: number): string[] => (count > 0 ? [`(${grouped(count)} more)`] : []);
  const text = [...more(start), ...items, ...more(panel.length - end)].join(
    items.some((one) => one.includes(' ')) ? ', ' : ' ',
  );
  return `${shortened(panel.title, 24)}: ${text || 'empty'}${panel.remark ? ` (${panel.remark})` : ''}`;
}

export function cellText({ value, isEmpty }: Cell): string {
  return isEmpty ? '·' : value;
}

function cellsText({ title, cells, addressing }: CellTable): string {
  const changed = cells.filter(({ changed }) => changed).map(({ name, value }) => `${name}=${value}`);
  if (addressing === 'sum') return `${title}: ${fitting(changed, ' ', LINE) || 'all 0'}`;
  return `${title}: ${cells.map(cellText).join('')}${changed.length > 0 ? `\nRewritten: ${fitting(changed, ' ', LINE)}` : ''}`;
}

/** The cells that are not 0, from a little before the pointer on. */
function tapeText(tape: Tape): string {
  const used = tape.used();
  const start = Math.max(0, Math.min(used.findLastIndex((address) => address <= tape.pointer) - 5, used.length - 10));
  const shown = used.slice(start, start + 10).map((address) => `[${address}]=${tape.at(address)}`);
  return `Tape: ${shown.join(' ') || 'all 0'}${used.length > shown.length ? ` (${grouped(used.length - shown.length)} more)` : ''}`;
}

/** The panel's text on one line, cut to `room` characters at the end that it says to keep. */
export function endOf({ text, keep }: TextWindow, room: number): string {
  const characters = [...text.replaceAll('\n', '\\n').replaceAll('\t', '\\t')];
  if (characters.length <= room) return characters.join('');
  return keep === 'first' ? `${characters.slice(0, room - 1).join('')}…` : `…${characters.slice(1 - room).join('')}`;
}

function panelText(panel: Panel): string[] {
  if (panel.kind === 'sequence') return [sequenceText(panel)];
  if (panel.kind === 'tape') return [`Pointer: ${panel.pointer}`, tapeText(panel)];
  if (panel.kind === 'text') return [`${panel.title}: ${endOf(panel, LINE / 2) || 'empty'}`];
  if (panel.kind === 'cells') return [cellsText(panel)];
  if (panel.kind !== 'registers' || panel.entries.length === 0) return [];
  const entries = panel.entries.map(({ name, value }) =>
    /^\W$/.test(value) ? `${name} ${value}` : `${name}=${value}`,
  );
  return [`Registers: ${fitting(entries, ' ', 2 * LINE)}`];
}

/** The short text version of a picture. */
export function stateText(moment: Moment): string {
  const { panels, omitted } = shownPanels(moment);
  return [
    ...progress(moment).map(([label, text]) => `${label}: ${shortened(text, LINE)}`),
    ...panels.flatMap(panelText),
    ...(omitted > 0 ? [`(${counted(omitted, 'more list')})`] : []),
  ].join('\n');
}
