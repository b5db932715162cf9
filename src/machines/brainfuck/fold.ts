import { Command, TAPE_CELLS } from './instructions.js';
import type { Commands } from './parse.js';

/**
 * Folding turns many commands into a few operations, and still counts every step.
 *
 * A stretch is a run of `+ - < >`. A lap is one pass through a loop's body and its `]`. A counted loop has a stretch
 * for its body that ends on the cell where it began, and changes that cell by an odd amount. The cell must then reach
 * 0, and its value tells after how many laps, so one multiplication does the whole loop.
 *
 * A block is a series of stretches and counted loops, which ends at any other bracket, at `.` or `,`, or when it grows
 * too long. It is stored as a {@link Header} and then {@link Op}s, whose offsets count from the cell where the pointer
 * was at its start. Only its last op moves the pointer. `++[>+++<-]>.` starts with this block:
 *
 *     0 65534 4 0     the pointer must be from 0 to 65,534; `++`, `[` and `>` take 4 steps; it starts at place 0
 *     Add 0 2         add 2 at offset 0
 *     Copy 0 1 7 1 3  loop on offset 0, for 1 × its value laps of 7 steps; each adds 3 at offset 1
 *     Leave 1 11      move 1 to the right, and take single steps from place 11, the `.`
 *
 * That leaves 6 in cell 1 after 4 + 2 × 7 = 18 steps, just as single steps would. A block starts only if its worst case
 * fits the budget and the tape, so a run can still stop at any step and fail at the very command.
 */
export interface Folded {
  readonly code: Int32Array;
  /** By place: the block that starts there, or -1. */
  readonly blockAt: Int32Array;
  /** The most steps that any block can take. */
  readonly dearest: number;
}

export const enum Header {
  /** The block stays on the tape if the pointer starts from `Lowest` to `Lowest + Range`. */
  Lowest,
  Range,
  /** The block's steps, without the laps of its loops. */
  Steps,
  Place,
  Size,
}

/**
 * Each op is followed by its operands. A counted loop makes `factor` × its cell's value laps, modulo 256. The factor is
 * 1 for `[-]`, and 171 for `[---]`, where a cell of 6 takes 171 × 6 mod 256 = 2 laps.
 */
export const enum Op {
  /** offset, amount */
  Add,
  /** `[-]`: offset, factor, steps a lap */
  Clear,
  /** `[->+<]`: offset, factor, steps a lap, target offset, amount */
  Copy,
  /** `[->+>+<<]`: offset, factor, steps a lap, count, and that many target offsets and amounts */
  Spread,
  /**
   * Any other bracket: move, the next block if the cell is not 0, and if it is, then offset and amount of a last Add
   */
  Branch,
  /** `[>>]`, a search for a 0: move, cells a lap, steps a lap, the place of its body. The next block follows it. */
  Scan,
  /** `.`, `,` or the program's end: move, and the place from which the machine takes single steps */
  Leave,
}

/** A scan moves fewer cells a lap than this, so this many zeros beyond each end of the tape stop one that runs off. */
export const TAPE_MARGIN = 64;
/** A block ends once it could take this many steps, because a budget too small for a block is spent in single steps. */
const MAX_BLOCK_STEPS = 1 << 15;
const MAX_LOOP_BODY = 120;

/** What a stretch does: how far it moves, the lowest and highest offsets it visits, and what it adds at each offset. */
class Stretch {
  move = 0;
  lowest = 0;
  highest = 0;
  readonly amounts = new Map<number, number>();

  take(command: Command): void {
    if (command === Command.Plus || command === Command.Minus) {
      const amount = ((this.amounts.get(this.move) ?? 0) + (command === Command.Plus ? 1 : -1)) & 255;
      this.amounts.set(this.move, amount);
    } else {
      this.move += command === Command.Right ? 1 : -1;
      this.reach(0, 0);
    }
  }

  reach(lowest: number, highest: number): void {
    this.lowest = Math.min(this.lowest, this.move + lowest);
    this.highest = Math.max(this.highest, this.move + highest);
  }

  changes(): [offset: number, amount: number][] {
    return [...this.amounts].filter(([, amount]) => amount !== 0);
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

/** The op and operands for a counted loop on the cell at `offset`. Undefined for any other loop. */
function countedLoop(body: Stretch, offset: number, lapSteps: number): number[] | undefined {
  const own = body.amounts.get(0) ?? 0;
  if (body.move !== 0 || own % 2 === 0) return undefined;
  let factor = 1;
  while (((factor * own + 1) & 255) !== 0) factor += 2;
  const targets = body.changes().flatMap(([target, amount]) => (target === 0 ? [] : [offset + target, amount]));
  if (targets.length > 2) return [Op.Spread, offset, factor, lapSteps, targets.length / 2, ...targets];
  return [targets.length === 0 ? Op.Clear : Op.Copy, offset, factor, lapSteps, ...targets];
}

interface Block {
  readonly words: readonly number[];
  /** The place at which the next block starts. */
  readonly end: number;
  readonly mostSteps: number;
  /** Whether it ends in a branch, whose targets are still places and not blocks. */
  readonly branches: boolean;
}

function foldBlock(program: Commands, start: number): Block {
  const { commands, partners } = program;
  const stretch = new Stretch();
  const ops: number[] = [];
  let [place, steps, loopSteps] = [start, 0, 0];
  const flushAdds = (): void => {
    for (const change of stretch.changes()) ops.push(Op.Add, ...change);
    stretch.amounts.clear();
  };
  const finish = (end: number, op: Op, ...operands: number[]): Block => {
    const lastAdd = op === Op.Branch ? (stretch.changes().at(-1) ?? [0, 0]) : [];
    stretch.amounts.delete(lastAdd[0] ?? Number.NaN);
    flushAdds();
    const { lowest, highest, move } = stretch;
    const header = [-lowest, TAPE_CELLS - 1 - highest + lowest, steps, start];
    return {
      words: [...header, ...ops, op, move, ...operands, ...lastAdd],
      end,
      mostSteps: steps + loopSteps,
      branches: op === Op.Branch,
    };
  };

  while (steps + loopSteps < MAX_BLOCK_STEPS) {
    const command = commands[place];
    if (place === commands.length || command === Command.Print || command === Command.Read)
      return finish(place + 1, Op.Leave, place);
    steps++;
    if (command <= Command.Right) {
      stretch.take(commands[place++]);
      continue;
    }
    const [open, close] = command === Command.Open ? [place, partners[place]] : [partners[place], place];
    const body = command === Command.Open ? simpleBody(program, open) : undefined;
    const lapSteps = close - open;
    if (body && Math.abs(body.move) === lapSteps - 1 && body.move !== 0 && lapSteps <= TAPE_MARGIN)
      return finish(close + 1, Op.Scan, body.move, lapSteps, open + 1);
    const loop = body && countedLoop(body, stretch.move, lapSteps);
    if (!loop) return finish(place + 1, Op.Branch, open + 1, close + 1);
    flushAdds();
    ops.push(...loop);
    stretch.reach(body.lowest, body.highest);
    loopSteps += 255 * lapSteps;
    place = close + 1;
  }
  return finish(place, Op.Branch, place, place);
}

export function fold(program: Commands): Folded {
  const { length } = program.commands;
  const code: number[] = [];
  const blockAt = new Int32Array(length + 1).fill(-1);
  const branchEnds: number[] = [];
  let dearest = 0;
  for (let place = 0; place <= length; ) {
    const { words, end, mostSteps, branches } = foldBlock(program, place);
    blockAt[place] = code.length;
    for (const word of words) code.push(word);
    if (branches) branchEnds.push(code.length);
    dearest = Math.max(dearest, mostSteps);
    place = end;
  }
  for (const end of branchEnds) for (const at of [end - 4, end - 3]) code[at] = blockAt[code[at]];
  return { code: Int32Array.from(code), blockAt, dearest };
}
