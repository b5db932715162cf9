import { type Block, Ending, type Op } from './fold.js';
import type { Tape } from './tape.js';

/** Up to this many laps, a loop's steps fit a 32-bit integer. */
const MAX_LAPS = 1 << 23;

interface Position {
  place: number;
  pointer: number;
}

/**
 * Runs blocks, from `first`, for as long as they fit the budget and the cells that the tape holds. Moves `position` on,
 * and returns how much of the budget is left.
 */
export function runBlocks(first: Block, tape: Tape, position: Position, budget: number): number {
  const cells = tape.held;
  const length = cells.length | 0;
  const mask = tape.mask | 0;
  let left = budget | 0;
  let block = first;
  let cell = (position.pointer + tape.origin) | 0;
  let place = -1;

  blocks: while (left >= block.steps && ((cell + block.lowest) | 0) >= 0 && ((cell + block.highest) | 0) < length) {
    left = (left - block.steps) | 0;
    for (let op = block.ops; op !== undefined; op = op.next) {
      const here = (cell + op.offset) | 0;
      const value = (cells[here] + op.amount) & mask;
      if (op.factor === 0 || value === 0) {
        cells[here] = value;
        continue;
      }
      const laps = Math.imul(value, op.factor) & mask;
      const after = (left - Math.imul(laps, op.lapSteps)) | 0;
      if (after < 0 || laps >>> 0 > MAX_LAPS) {
        cells[here] = value;
        left = (left + op.refund) | 0;
        cell = here;
        place = op.place;
        break blocks;
      }
      left = after;
      cells[here] = 0;
      const target = (cell + op.target) | 0;
      cells[target] = (cells[target] + Math.imul(laps, op.gain)) & mask;
      for (let other = op.others; other !== undefined; other = other.next) {
        const there = (cell + other.offset) | 0;
        cells[there] = (cells[there] + Math.imul(laps, other.amount)) & mask;
      }
    }
    const changed = (cell + block.offset) | 0;
    cells[changed] = (cells[changed] + block.amount) & mask;
    cell = (cell + block.move) | 0;

    if (block.ending === Ending.Branch) {
      block = cells[cell] !== 0 ? block.ifSet : block.ifZero;
    } else if (block.ending === Ending.Scan) {
      const { stride } = block;
      const lapSteps = (Math.abs(stride) + 1) | 0;
      let after = left;
      let found = cell;
      for (; found >>> 0 < length && cells[found] !== 0; found = (found + stride) | 0) after = (after - lapSteps) | 0;
      if (after < 0 || found >>> 0 >= length) {
        place = block.exit;
        break;
      }
      left = after;
      cell = found;
      block = block.ifZero;
    } else {
      place = block.exit;
      break;
    }
  }
  position.place = place < 0 ? block.place : place;
  position.pointer = (cell - tape.origin) | 0;
  return left;
}

/**
 * From the `]` of a counted loop, makes as many whole laps as fit the budget, and returns the steps that they took.
 * This is for a loop that is too long for its block: with 32 bits, `-[-]` has four billion laps.
 */
export function runLaps(loop: Op, tape: Tape, pointer: number, budget: number): number {
  const due = (Math.imul(tape.at(pointer), loop.factor) & tape.mask) >>> 0;
  const laps = Math.min(due, budget / loop.lapSteps) | 0;
  const base = pointer - loop.offset;
  tape.add(pointer, Math.imul(laps, loop.own));
  tape.add(base + loop.target, Math.imul(laps, loop.gain));
  for (let other = loop.others; other; other = other.next) tape.add(base + other.offset, Math.imul(laps, other.amount));
  return laps * loop.lapSteps;
}
