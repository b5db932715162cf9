import { COLUMN_STEP, type Grid, ROW_STEP } from '../grid.js';
import { Op, REGISTER_COUNT } from './instructions.js';
import type { Card } from './parse.js';

/** A skip moves two squares, so a border this wide catches every way off the board with no bounds test. */
const BORDER = 2;
export const NO_LABEL = -1;

/** A position is an index into the board with its border. */
export interface Decoded {
  readonly grid: Grid<Card>;
  readonly stride: number;
  /** By position: the op in the low byte, then up to three operands. */
  readonly code: Int32Array;
  /** By heading: what one square's move adds to a position. */
  readonly moves: Int32Array;
  /** By letter: the position of the label. */
  readonly labels: Int32Array;
  readonly start: number;
  /** The registers that some card names. */
  readonly named: ReadonlySet<number>;
}

export function decode(grid: Grid<Card>): Decoded {
  const stride = grid.width + 2 * BORDER;
  const code = new Int32Array(stride * (grid.height + 2 * BORDER)).fill(Op.Outside);
  const labels = new Int32Array(REGISTER_COUNT).fill(NO_LABEL);
  const named = new Set<number>();
  let start = 0;
  for (const [row, cards] of grid.rows.entries()) {
    const first = (row + BORDER) * stride + BORDER;
    code.fill(Op.Empty, first, first + grid.width);
    for (const [column, { kind, operands }] of cards.entries()) {
      if (!kind) continue;
      const [a = kind.direction, b = 0, c = 0] = operands;
      code[first + column] = kind.op | (a << 8) | (b << 16) | (c << 24);
      if (kind.op === Op.Init) start = first + column;
      else if (kind.op === Op.Label) labels[a] = first + column;
      else if (kind.op !== Op.Goto) for (const slot of operands) if (slot < REGISTER_COUNT) named.add(slot);
    }
  }
  const moves = Int32Array.from(ROW_STEP, (rows, heading) => rows * stride + COLUMN_STEP[heading]);
  return { grid, stride, code, moves, labels, start, named };
}

/** Row and column from 0. They lie outside the grid for a position on the border. */
export function coordinates({ stride }: Decoded, position: number): [row: number, column: number] {
  return [Math.floor(position / stride) - BORDER, (position % stride) - BORDER];
}

export function positionOf({ stride }: Decoded, row: number, column: number): number {
  return (row + BORDER) * stride + column + BORDER;
}

export function cardAt(program: Decoded, position: number): Card | undefined {
  const [row, column] = coordinates(program, position);
  return program.grid.rows[row]?.[column];
}

export function labelsOn({ labels }: Decoded): number[] {
  return [...labels.keys()].filter((letter) => labels[letter] !== NO_LABEL);
}
