import { type Instruction, unpack } from './spelling.js';

export const enum Op {
  Get,
  Set,
  Plus,
  Minus,
  And,
  Or,
  Xor,
  Read,
  If,
  Label,
  /** `f` with no parameter. */
  Flag,
  WriteCell,
  WriteConstant,
  /** A jump whose target is known in advance. */
  Jump,
  /** A jump to instruction number P. */
  JumpComputed,
  /** Stands past the last instruction. */
  End,
}

/** The flag's value until the first `c` (plus) or `d` (minus) sets it. */
export const FLAG_UNSET = -1;

/**
 * An instruction is decoded to one word: op, depth and operand. The depth is how many cells to follow from the operand
 * to reach P, so `get $$7` has depth 2 and operand 7. Depths go up to 599, and operands to 2^18.
 */
export const enum Word {
  OpMask = 15,
  DepthShift = 4,
  DepthMask = 1023,
  OperandShift = 14,
}

export interface Decoded {
  readonly instructions: readonly Instruction[];
  /** By place: the instruction as a {@link Word}. */
  readonly code: Int32Array;
  /** What each `WriteConstant` prints, which may be far too large for an operand. */
  readonly constants: readonly string[];
}

const PLAIN_OPS: Readonly<Record<string, Op>> = {
  a: Op.Get,
  b: Op.Set,
  c: Op.Plus,
  d: Op.Minus,
  e: Op.And,
  f: Op.Or,
  h: Op.Read,
  i: Op.WriteCell,
  j: Op.If,
  k: Op.Xor,
  l: Op.Label,
};

/** What the instruction at `index` acts as: a last `j` is a jump through a cell. */
export function effectiveSpelling(instructions: readonly Instruction[], index: number): string {
  const { spelling } = instructions[index];
  return index === instructions.length - 1 && spelling[0] === 'j' ? `gl${spelling.slice(1)}` : spelling;
}

export function decode(instructions: readonly Instruction[]): Decoded {
  const count = instructions.length;
  const code = new Int32Array(count + 1).fill(Op.End);
  const constants: string[] = [];
  const labels = new Map<string, number>();
  for (const [index, { spelling }] of instructions.entries()) {
    if (spelling[0] === 'l' && !labels.has(spelling)) labels.set(spelling, index);
  }

  const decodeOne = (spelling: string): [op: Op, depth: number, operand: number] => {
    const command = spelling[0];
    const parameter = spelling.slice(1);
    const { depth, base } = unpack(parameter);
    const byte = Number(base & 255n);
    if (command === 'g') {
      const label = labels.get(`l${parameter}`);
      if (label !== undefined) return [Op.Jump, 0, label];
      if (depth > 0) return [Op.JumpComputed, depth, byte];
      return base >= 1 && base <= count ? [Op.Jump, 0, Number(base) - 1] : [Op.JumpComputed, 0, 0];
    }
    if (spelling === 'f') return [Op.Flag, 0, 0];
    if (command === 'l') return [Op.Label, 0, 0];
    if (depth > 0) return [PLAIN_OPS[command], depth, byte];
    if (command === 'i') return [Op.WriteConstant, 0, constants.push(String(base)) - 1];
    // Any P over 255 overflows a sum, so its low byte plus 256 gives the same W and the same flag.
    const overflows = (command === 'c' || command === 'd') && base > 255n;
    return [PLAIN_OPS[command], 0, overflows ? byte + 256 : byte];
  };

  // Decode each spelling only once, as a long program has few different ones.
  const words = new Map<string, number>();
  for (let index = 0; index < count; index++) {
    const spelling = effectiveSpelling(instructions, index);
    if (!words.has(spelling)) {
      const [op, depth, operand] = decodeOne(spelling);
      words.set(spelling, op | (depth << Word.DepthShift) | (operand << Word.OperandShift));
    }
    code[index] = words.get(spelling) ?? 0;
  }
  return { instructions, code, constants };
}

/** The text for `Program.canonical`. Decoding has already removed label names and the spellings of numbers. */
export function canonical({ code, constants }: Decoded): string {
  const write = (word: number): string =>
    (word & Word.OpMask) === Op.WriteConstant ? `=${constants[word >>> Word.OperandShift]}` : String(word);
  return Array.from(code, write).join(' ');
}
