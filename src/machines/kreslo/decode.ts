import { COLUMN_STEP, canonicalGrid, type Grid, ROW_STEP } from '../grid.js';
import { strideFrom } from '../strides.js';
import { Op } from './instructions.js';
import type { Square } from './parse.js';

export interface Decoded {
  readonly grid: Grid<Square>;
  /** For each square: the op in the low byte, then the operand, then how many numbers it pops. */
  readonly code: Int32Array;
  /** For each cursor (a square and a heading: see strides.ts), the cursor one square on, with the edges wrapped. */
  readonly next: Int32Array;
  readonly strides: Int32Array;
}

export function decode(grid: Grid<Square>): Decoded {
  const { rows, width, height } = grid;
  const code = new Int32Array(width * height);
  const next = new Int32Array(width * height * 4);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const square = row * width + column;
      const meaning = rows[row][column]?.meaning;
      if (meaning) code[square] = meaning.op | (meaning.operand << 8) | (meaning.pops << 16);
      for (let heading = 0; heading < 4; heading++) {
        const nextRow = (row + ROW_STEP[heading] + height) % height;
        const nextColumn = (column + COLUMN_STEP[heading] + width) % width;
        next[square * 4 + heading] = (nextRow * width + nextColumn) * 4 + heading;
      }
    }
  }
  const onward = (cursor: number): number => next[cursor];
  const steered = (cursor: number): number => {
    const word = code[cursor >> 2];
    return word === Op.Empty ? cursor : (word & 255) === Op.Head ? (cursor & ~3) | (word >> 8) : -1;
  };
  return { grid, code, next, strides: next.map((_, cursor) => strideFrom(cursor, onward, steered)) };
}

/** Undefined for a square that only pads a short row. */
export function squareAt({ rows, width }: Grid<Square>, square: number): Square | undefined {
  return rows[Math.floor(square / width)][square % width];
}

export function canonical({ grid }: Decoded): string {
  return canonicalGrid(
    grid,
    ({ meaning }) => `${meaning.op}.${meaning.operand}`,
    ({ meaning }) => meaning.op === Op.Skip || meaning.op === Op.SkipIf,
  );
}
