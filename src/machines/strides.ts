/**
 * On a grid, a cursor is a square and a heading in one number: `square * 4 + heading`. A stride is the cursor that
 * the run gets to from one square, over any that only steer it, and in its low bits the steps that this takes.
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
