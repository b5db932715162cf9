/**
 * A cursor is a square and a heading in one number: `square * 4 + heading`. Some squares only steer, such as arrows and
 * empty ones, so the way across them is known in advance. A stride is the whole move from a cursor to the next square
 * that does more, stored as `cursor << Shift | steps`. In the Kreslo grid `1 . v; . . out`, the stride from `1` heading
 * right is 3 steps, and ends on `out` heading down: cursor 5 * 4 + 1.
 */
export const enum Stride {
  Shift = 5,
  MaxSteps = 31,
}

/**
 * @param onward the cursor one square further on
 * @param steered the cursor after a square that only steers, before it moves on. -1 for any other square.
 */
export function strideFrom(
  start: number,
  onward: (cursor: number) => number,
  steered: (cursor: number) => number,
): number {
  let cursor = onward(start);
  let steps = 1;
  for (let next = steered(cursor); next >= 0 && steps < Stride.MaxSteps; next = steered(cursor), steps++)
    cursor = onward(next);
  return (cursor << Stride.Shift) | steps;
}
