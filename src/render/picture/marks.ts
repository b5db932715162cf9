import { grouped } from '../../common/words.js';
import type { Moment } from '../../inspect/moment-maker.js';
import type { Tape } from '../../machines/probe.js';
import { COLOUR } from './theme.js';

/** How the instruction in focus is marked: by a sign as well as a colour. */
export function focusMark({ status }: Moment): { sign: string; colour: string; meaning: string } {
  if (status === 'runtime-error') return { sign: '✗', colour: COLOUR.bad, meaning: 'failed here' };
  if (status === 'halted') return { sign: '■', colour: COLOUR.good, meaning: 'ended here' };
  return { sign: '▶', colour: COLOUR.focus, meaning: 'next' };
}

/** The page of `size` items that holds `focus`. Pages, not a sliding window, keep the debugger's pictures still. */
export function pageAround(focus: number, size: number, length: number): [start: number, end: number] {
  const start = Math.max(0, Math.min(Math.floor(focus / size) * size, length - size));
  return [start, Math.min(length, start + size)];
}

/**
 * The addresses to show: the page that holds the pointer, of one row or, if that is not enough, of two. Where the tape
 * runs both ways, two rows have cell 0 in their middle, so that its neighbours on either side are seen together.
 */
export function tapePage({ start, end, pointer, used }: Tape, row: number): [start: number, end: number] {
  const cells = [pointer, ...used().filter((address) => Math.abs(address - pointer) < 2 * row)];
  if (cells.every((address) => address >= 0 && address < row)) return [0, row];
  const shift = start < 0 && (pointer < 0 || (pointer < row && cells.some((address) => address < 0))) ? row : 0;
  const first = Math.floor((pointer + shift) / (2 * row)) * 2 * row - shift;
  const shown = Math.max(start, Math.min(first, end - 2 * row));
  return [shown, shown + 2 * row];
}

/** Words which part of a list is shown, as in `17–32 of 1,200`. */
export function pageText(start: number, end: number, length: number): string {
  return `${grouped(start + 1)}–${grouped(end)} of ${grouped(length)}`;
}

export function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}
