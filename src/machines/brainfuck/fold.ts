import { Command } from './instructions.js';
import type { Commands } from './parse.js';

/**
 * Folding turns many commands into a few operations, and still counts every step.
 *
 * A stretch is a run of `+ - < >`. A lap is one pass through a loop's body and its `]`. A counted loop has a stretch
 * for its body that ends on the cell where it began, and changes that cell by an odd amount. The cell must then reach
 * 0, and its value tells after how many laps, so one multiplication does the whole loop.
 *
 * A block is a series of stretches and counted loops, which ends at any other bracket, at `.` or `,`, or when it grows
 * too long. Its offsets count from the cell where the pointer was at its start, and only its end moves the pointer.
 * `++[>+++<-]>.` starts with this block:
 *
 *     lowest 0, highest 1, steps 4    it visits offsets 0 to 1; `++`, `[` and `>` take 4 steps
 *     op: offset 0, amount 2          add 2 at offset 0,
 *         factor 1, lapSteps 7        and loop on that cell for 1 × its value laps of 7 steps,
 *         target 1, gain 3            each of which adds 3 at offset 1
 *     move 1, Leave at 11             move 1 to the right, and take single steps from place 11, the `.`
 *
 * That leaves 6 in cell 1 after 4 + 2 × 7 = 18 steps, just as single steps would. A block starts only if it fits the
 * budget and the tape, and is left at a loop whose laps do not fit. So a run can still stop at any step, and fail at
 * the very command.
 *
 * Blocks and ops are linked objects, as V8 reads a field in one instruction but checks the index of every array access.
 * Each number starts as 0, not as undefined, so that V8 stores it as an integer.
 */
export interface Folded {
  /** For each place, the block that starts there, if one does. */
  readonly blockAt: readonly (Block | undefined)[];
  /** The counted loops, by the place of their `]`. */
  readonly loops: ReadonlyMap<number, Op>;
}

export const enum Ending {
  /** The block ends at a bracket, or at its length limit. Next is `ifSet` if the cell is not 0, or else `ifZero`. */
  Branch,
  /** The block ends with a search for a 0, such as `[>>]`, whose body is at the place `exit`. Next is `ifZero`. */
  Scan,
  /** The block ends at `.`, `,` or the program's end. The machine takes single steps from the place `exit`. */
  Leave,
}

export class Block {
  place = 0;
  /** The lowest and highest offsets that the block visits. Both must be on the tape for it to start. */
  lowest = 0;
  highest = 0;
  /** The steps that the block takes, not counting the laps of its loops. */
  steps = 0;
  ops: Op | undefined;
  /** After its ops, the block adds `amount` at `offset`. Most short blocks add only once, and so need no `Op`. */
  offset = 0;
  amount = 0;
  move = 0;
  ending = Ending.Leave;
  stride = 0;
  exit = 0;
  ifSet: Block = this;
  ifZero: Block = this;

  constructor(place: number) {
    this.place = place;
  }
}

/** An addition to a cell, and then, unless `factor` is 0, a counted loop on that cell. */
export class Op {
  offset = 0;
  amount = 0;
  next: Op | undefined;
  /**
   * The loop makes this × its cell's value laps, wrapped as a cell is. It is 1 for `[-]`. With 8 bits it is 171 for
   * `[---]`, where a cell of 6 takes 171 × 6 mod 256 = 2 laps.
   */
  factor = 0;
  lapSteps = 0;
  /** Each lap adds `gain` at the offset `target`. In `[->++<]` the gain is 2, and in `[-]` it is 0. */
  target = 0;
  gain = 0;
  /** The lap's further additions, if it changes more than one other cell, as `[->+>+<<]` does. */
  others: Op | undefined;
  /** What a lap adds to the loop's own cell. */
  own = 0;
  /** If the laps do not fit, the run leaves the block at `place`, this loop's `[`, and gets `refund` steps back. */
  place = 0;
  refund = 0;

  constructor(offset: number, amount: number) {
    this.offset = offset;
    this.amount = amount;
  }
}

/** A block ends at this many steps, because a budget too small for a block is spent in single steps. */
const MAX_BLOCK_STEPS = 1 << 12;
const MAX_LOOP_BODY = 120;

type Change = [offset: number, amount: number];

/** What a stretch does: how far it moves, the lowest and highest offsets it visits, and what it adds at each offset. */
class Stretch {
  move = 0;
  lowest = 0;
  highest = 0;
  readonly amounts = new Map<number, number>();

  take(command: Command): void {
    if (command === Command.Plus || command === Command.Minus) {
      this.amounts.set(this.move, (this.amounts.get(this.move) ?? 0) + (command === Command.Plus ? 1 : -1));
    } else {
      this.move += command === Command.Right ? 1 : -1;
      this.reach(0, 0);
    }
  }

  reach(lowest: number, highest: number): void {
    this.lowest = Math.min(this.lowest, this.move + lowest);
    this.highest = Math.max(this.highest, this.move + highest);
  }

  /** Removes and returns the amount that the stretch adds to the cell on which it now ends. */
  removeOwn(): number {
    const amount = this.amounts.get(this.move) ?? 0;
    this.amounts.delete(this.move);
    return amount;
  }

  removeAll(): Change[] {
    const changes = [...this.amounts].filter(([, amount]) => amount !== 0);
    this.amounts.clear();
    return changes;
  }
}

/** The body of the loop that opens here, if it is one short stretch. */
function simpleBody({ commands, partners }: Commands, open: number): Stretch | undefined {
  if (partners[open] - open > MAX_LOOP_BODY) return undefined;
  const body = new Stretch();
  for (let place = open + 1; place < partners[open]; place++) {
    if (commands[place] > Command.Right) return undefined;
    body.take(commands[place]);
  }
  return body;
}

/** The number that gives 1 when multiplied by `odd`, modulo 2^32. A round of Newton's method doubles its right bits. */
function inverse(odd: number): number {
  let found = odd;
  while (Math.imul(found, odd) !== 1) found = Math.imul(found, 2 - Math.imul(found, odd));
  return found;
}

function additions(changes: readonly Change[], from = 0): Op[] {
  return changes.map(([offset, amount]) => new Op(from + offset, amount));
}

function linked(ops: readonly Op[]): Op | undefined {
  for (let index = 1; index < ops.length; index++) ops[index - 1].next = ops[index];
  return ops.at(0);
}

/** The op for a counted loop that follows the stretch `before`. */
function countedLoop(before: Stretch, body: Stretch, place: number, lapSteps: number): Op {
  const op = new Op(before.move, before.removeOwn());
  op.own = body.removeOwn();
  op.factor = inverse(-op.own);
  const [[target, gain] = [0, 0], ...others] = body.removeAll();
  op.target = op.offset + target;
  op.gain = gain;
  op.others = linked(additions(others, op.offset));
  op.lapSteps = lapSteps;
  op.place = place;
  return op;
}

/** The places where the run goes on after a block, by the cell's value, and where folding goes on. */
type Onward = [ifSet: number, ifZero: number, next: number];

function foldBlock(program: Commands, block: Block, loops: Map<number, Op>): Onward {
  const { commands, partners } = program;
  const stretch = new Stretch();
  const ops: Op[] = [];
  const finish = (ending: Ending, exit: number, ...onward: Onward): Onward => {
    const changes = stretch.removeAll();
    [block.offset, block.amount] = changes.pop() ?? [0, 0];
    for (const op of ops) op.refund += block.steps;
    block.ops = linked(ops.concat(additions(changes)));
    [block.lowest, block.highest, block.move] = [stretch.lowest, stretch.highest, stretch.move];
    [block.ending, block.exit] = [ending, exit];
    return onward;
  };

  let { place } = block;
  while (block.steps < MAX_BLOCK_STEPS) {
    const command = commands[place];
    if (place === commands.length || command === Command.Print || command === Command.Read)
      return finish(Ending.Leave, place, block.place, block.place, place + 1);
    block.steps++;
    if (command <= Command.Right) {
      stretch.take(commands[place++]);
      continue;
    }
    const [open, close] = command === Command.Open ? [place, partners[place]] : [partners[place], place];
    const body = command === Command.Open ? simpleBody(program, open) : undefined;
    const lapSteps = close - open;
    if (body && body.move !== 0 && Math.abs(body.move) === lapSteps - 1) {
      block.stride = body.move;
      return finish(Ending.Scan, open + 1, close + 1, close + 1, close + 1);
    }
    const isCounted = body?.move === 0 && (body.amounts.get(0) ?? 0) % 2 !== 0;
    if (!isCounted) return finish(Ending.Branch, place, open + 1, close + 1, place + 1);
    const loop = countedLoop(stretch, body, open, lapSteps);
    // The refund is the block's steps after this `[`. `finish` completes it by adding the block's total.
    loop.refund = 1 - block.steps;
    loops.set(close, loop);
    ops.push(...additions(stretch.removeAll()), loop);
    stretch.reach(body.lowest, body.highest);
    place = close + 1;
  }
  return finish(Ending.Branch, place, place, place, place);
}

export function fold(program: Commands): Folded {
  const { length } = program.commands;
  const blockAt = new Array<Block | undefined>(length + 1).fill(undefined);
  const loops = new Map<number, Op>();
  const startingAt = (place: number): Block => (blockAt[place] ??= new Block(place));
  for (let place = 0; place <= length; ) {
    const block = startingAt(place);
    const [ifSet, ifZero, next] = foldBlock(program, block, loops);
    block.ifSet = startingAt(ifSet);
    block.ifZero = startingAt(ifZero);
    place = next;
  }
  return { blockAt, loops };
}
