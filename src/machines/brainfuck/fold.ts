import { Command, TAPE_CELLS } from './instructions.js';
import type { Commands } from './parse.js';

/**
 * The program as blocks: straight stretches, with the loops that only clear or copy a cell worked in. A block is run
 * whole or not at all, so between blocks the machine is in an exact state. It is a {@link Header}, then operations
 * whose offsets count from where the pointer was, the last of which leads to the next block.
 */
export interface Folded {
  readonly code: Int32Array;
  /** By place: the block that starts there, or -1. */
  readonly blockAt: Int32Array;
  /** The most steps that any block can take. */
  readonly dearest: number;
}

export const enum Header {
  /** The pointer must be from this to `Lowest + Range` for the block to stay on the tape. */
  Lowest,
  Range,
  /** Not counting the laps of its loops. */
  Steps,
  Place,
  Size,
}

/** Each is followed by its operands. `laps` times a loop's cell, modulo 256, is how often it goes round. */
export const enum Op {
  /** offset, amount */
  Add,
  /** offset, laps, steps a lap */
  Clear,
  /** offset, laps, steps a lap, target, amount */
  Copy,
  /** offset, laps, steps a lap, count, and that many targets and amounts */
  Spread,
  /** move, the block for a cell that is not 0, the block for 0, and the offset and amount of a last addition */
  Branch,
  /** move, stride, steps a lap, the place of its body; the next block follows */
  Scan,
  /** move, place: from there on the machine takes single steps */
  Leave,
}

/** Zeros on both sides of the tape end any scan that runs off it. */
export const MAX_STRIDE = 64;
/** A run's last few steps are taken singly, and this bounds how many. */
const MAX_BLOCK_STEPS = 1 << 15;
const MAX_LOOP_BODY = 120;

/** What a stretch of `+ - < >` does. */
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

/** For a loop that changes its own cell by an odd amount, which always reaches 0. */
function countedLoop(body: Stretch, offset: number, lapSteps: number): number[] | undefined {
  const own = body.amounts.get(0) ?? 0;
  if (body.move !== 0 || own % 2 === 0) return undefined;
  let laps = 1;
  while (((laps * own + 1) & 255) !== 0) laps += 2;
  const targets = body.changes().flatMap(([target, amount]) => (target === 0 ? [] : [offset + target, amount]));
  if (targets.length > 2) return [Op.Spread, offset, laps, lapSteps, targets.length / 2, ...targets];
  return [targets.length === 0 ? Op.Clear : Op.Copy, offset, laps, lapSteps, ...targets];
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
    if (body && Math.abs(body.move) === lapSteps - 1 && body.move !== 0 && lapSteps <= MAX_STRIDE)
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
