import { seek } from '../../inspect/seek.js';
import type { Timeline } from '../../inspect/timeline.js';
import { range } from '../../render/picture/marks.js';
import { heatLevel } from '../../render/picture/theme.js';
import { progress } from '../../render/state.js';
import { type Frame, MAX_BOARD_SQUARES, type Subject, type Visit } from '../protocol.js';
import { outputText } from './printout.js';
import { groupOf } from './values.js';

/** Heat, which is how often a place ran, is sent for this many places on each side of the current one. */
const REACH = 1500;

export function frameAt(timeline: Timeline, subject: Subject, step: number): Frame {
  const { moment, machine } = seek(timeline, step);
  const probe = timeline.replay.probe(machine);
  const { heat, hottest, focus, panels } = moment;
  const levelOf = (place: number): number => heatLevel(heat[place], hottest);

  const visits: Visit[] = [];
  for (let place = Math.max(0, focus.place - REACH); place < Math.min(heat.length, focus.place + REACH); place++) {
    const span = heat[place] > 0 ? probe.spanOf(place) : undefined;
    if (!span) continue;
    // The empty squares that a column mark adds share its span, which shows the hottest of them.
    const shared = visits.at(-1)?.start === span.start ? visits.pop() : undefined;
    visits.push({ start: span.start, end: span.end, level: Math.max(levelOf(place), shared?.level ?? 0) });
  }
  const board = panels.find((panel) => panel.kind === 'board');
  const span = probe.spanOf(focus.place);
  return {
    step: moment.steps,
    status: moment.status,
    progress: progress(moment),
    focus: span && { start: span.start, end: span.end },
    heading: moment.heading,
    visits,
    board:
      board && board.width * board.height <= MAX_BOARD_SQUARES
        ? {
            focus: board.focus,
            levels: range(0, board.height).map((row) =>
              range(0, board.width).map((column) => levelOf(board.at(row, column).place)),
            ),
          }
        : undefined,
    // The output, which comes last, has a box of its own.
    groups: panels.slice(0, -1).flatMap((panel) => groupOf(panel, probe) ?? []),
    output: outputText(machine, subject),
  };
}
