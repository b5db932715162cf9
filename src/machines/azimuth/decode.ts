import { COLUMN_STEP, canonicalGrid, type Grid, Heading, ROW_STEP } from '../grid.js';
import { strideFrom } from '../strides.js';
import { Op, REGISTER_COUNT } from './instructions.js';
import type { Card } from './parse.js';

/** A skip moves two squares, so a border this wide catches every way off the board with no bounds test. */
const BORDER = 2;
export const NO_LABEL = -1;

/** A position is an index into the board with its border. strides.ts explains cursors and strides. */
export interface Decoded {
  readonly grid: Grid<Card>;
  readonly rowLength: number;
  /** For each position, its card: the op in the low byte, then up to three operands of a byte each. */
  readonly code: Int32Array;
  /** For each heading, what a move of one square adds to a position. */
  readonly moves: Int32Array;
  /** For each letter, the position of its label, or `NO_LABEL`. */
  readonly labels: Int32Array;
  readonly strides: Int32Array;
  readonly start: number;
  /** The registers that some card names. */
  readonly named: ReadonlySet<number>;
}

export function decode(grid: Grid<Card>): Decoded {
  const rowLength = grid.width + 2 * BORDER;
  const code = new Int32Array(rowLength * (grid.height + 2 * BORDER)).fill(Op.Outside);
  const labels = new Int32Array(REGISTER_COUNT).fill(NO_LABEL);
  const named = new Set<number>();
  let start = 0;
  for (const [row, cards] of grid.rows.entries()) {
    const first = (row + BORDER) * rowLength + BORDER;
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
  const moves = Int32Array.from(ROW_STEP, (rows, heading) => rows * rowLength + COLUMN_STEP[heading]);
  const program = { grid, rowLength, code, moves, labels, strides: new Int32Array(4 * code.length), start, named };
  const onward = (cursor: number): number => cursor + 4 * moves[cursor & 3];
  const steer = (cursor: number): number => steered(program, cursor);
  // From the top and bottom rows of the border there is nowhere to go.
  for (let cursor = 4 * rowLength; cursor < program.strides.length - 4 * rowLength; cursor++)
    program.strides[cursor] = strideFrom(cursor, onward, steer);
  return program;
}

/** The cursor after a card that only steers the run, before it moves on. -1 for any other card. */
export function steered({ code, moves, labels }: Decoded, cursor: number): number {
  const word = code[cursor >> 2];
  const a = (word >> 8) & 255;
  const here = cursor & ~3;
  const heading = cursor & 3;
  switch ((word & 255) as Op) {
    case Op.Empty:
    case Op.Label:
      return cursor;
    case Op.Jump:
      return cursor + 4 * moves[heading];
    case Op.Init:
      return here | Heading.Down;
    case Op.Face:
      return here | a;
    case Op.Turn:
      return here | ((heading + a) & 3);
    case Op.Goto:
      // Land one square before the label, because the move that follows every card then reaches it.
      return labels[a] === NO_LABEL ? -1 : 4 * (labels[a] - moves[heading]) + heading;
    default:
      return -1;
  }
}

/** Row and column from 0. They lie outside the grid for a position on the border. */
export function coordinates({ rowLength }: Decoded, position: number): [row: number, column: number] {
  return [Math.floor(position / rowLength) - BORDER, (position % rowLength) - BORDER];
}

export function positionOf({ rowLength }: Decoded, row: number, column: number): number {
  return (row + BORDER) * rowLength + column + BORDER;
}

export function cardAt(program: Decoded, position: number): Card | undefined {
  const [row, column] = coordinates(program, position);
  return program.grid.rows[row]?.[column];
}

export function labelsOn({ labels }: Decoded): number[] {
  return [...labels.keys()].filter((letter) => labels[letter] !== NO_LABEL);
}

const HOPPING = new Set<Op | undefined>([Op.IfEqual, Op.IfUnequal, Op.IfLess, Op.IfGreater, Op.Jump]);

/** The text for `Program.canonical`. Labels are numbered in reading order, so their names do not matter. */
export function canonical(program: Decoded): string {
  const inOrder = labelsOn(program).sort((a, b) => program.labels[a] - program.labels[b]);
  const write = ({ kind, operands }: Card): string =>
    `${kind?.short}.${kind?.op === Op.Label || kind?.op === Op.Goto ? inOrder.indexOf(operands[0]) : operands}`;
  return canonicalGrid(program.grid, write, ({ kind }) => HOPPING.has(kind?.op));
}
