import { grouped } from '../../common/words.js';
import type { Moment } from '../../inspect/recorder.js';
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

/** For example `17–32 of 1,200`. */
export function pageText(start: number, end: number, length: number): string {
  return `${grouped(start + 1)}–${grouped(end)} of ${grouped(length)}`;
}

export function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}
