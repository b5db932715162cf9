import type { Replay } from '../../inspect/replay.js';
import { lineSpans } from '../../machines/source.js';
import type { Breakpoints } from '../protocol.js';

/** The places to stop at: each marked square, and the first instruction on each marked line. */
export function placesOf(replay: Replay, source: string, { lines, squares }: Breakpoints): number[] {
  const probe = replay.probe(replay.start());
  const board = probe.panels().find((panel) => panel.kind === 'board');
  const onBoard = squares.flatMap(([row, column]) =>
    board && row < board.height && column < board.width ? [board.at(row, column).place] : [],
  );
  const starts = Array.from(
    { length: lines.length > 0 ? probe.placeCount : 0 },
    (_, place) => probe.spanOf(place)?.start ?? -1,
  );
  const spans = lineSpans(source);
  const onLines = lines.map((line) => {
    const { start = 0, end = 0 } = spans[line - 1] ?? {};
    return starts.findIndex((offset) => offset >= start && offset < end);
  });
  return [...onBoard, ...onLines.filter((place) => place >= 0)];
}
