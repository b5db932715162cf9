import type { InstructionEntry } from '../contract.js';
import { Heading } from '../grid.js';

export const enum Op {
  Empty,
  Digit,
  In,
  Out,
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Greater,
  Less,
  Equal,
  Not,
  Pop,
  Dup,
  Head,
  Skip,
  SkipIf,
  /** Takes the operand's heading for 0, and the opposite one otherwise. */
  Branch,
  Increment,
  Decrement,
  Load,
  Store,
  IncrementD,
  DecrementD,
  LoadD,
  StoreD,
  End,
}

export interface Meaning {
  readonly op: Op;
  /** A digit, a heading or a register's number. */
  readonly operand: number;
  readonly pops: number;
  readonly pushes: number;
}

interface Entry extends InstructionEntry, Meaning {}

function entry(
  spellings: string,
  [op, pops, pushes, operand = 0]: [op: Op, pops: number, pushes: number, operand?: number],
  brief: string,
  rule: string,
  source: string,
  input?: string,
): Entry {
  return { spellings: spellings.split(' '), op, operand, pops, pushes, brief, rule, example: { source, input } };
}

function binary(sign: string, op: Op, brief: string, pushed: string): Entry {
  return entry(sign, [op, 2, 1], brief, `Pops x, then y, and pushes ${pushed}.`, `7 2 ${sign} out end`);
}

function arrow(spellings: string, heading: Heading, way: string, source: string): Entry {
  return entry(spellings, [Op.Head, 0, 0, heading], `head ${way}`, `Heads ${way}, wrapping round at the edge.`, source);
}

export const SQUARES: readonly Entry[] = [
  entry('. ·', [Op.Empty, 0, 0], 'empty', 'Does nothing, and takes a step.', '5 . . out end'),
  entry('0…9', [Op.Digit, 0, 1], 'push a digit', 'Pushes the digit. Build larger numbers from these.', '6 7 * out end'),
  entry(
    'in',
    [Op.In, 0, 1],
    'push input',
    'Pushes the next input value. With none left, the run turns right.',
    'in out end',
    '73',
  ),
  entry('out', [Op.Out, 1, 0], 'pop and print', 'Pops a number and prints it.', '5 out end'),
  binary('+', Op.Add, 'y + x', 'y + x'),
  binary('-', Op.Subtract, 'y − x', 'y − x'),
  binary('*', Op.Multiply, 'y × x', 'y × x'),
  binary('/', Op.Divide, 'y ÷ x', 'y ÷ x, cut toward zero. A zero x is an error'),
  binary('%', Op.Remainder, 'y mod x', 'the remainder of y ÷ x, with the sign of y. A zero x is an error'),
  binary('>', Op.Greater, 'y > x', '1 if y > x, else 0'),
  binary('<', Op.Less, 'y < x', '1 if y < x, else 0'),
  binary('=', Op.Equal, 'y = x', '1 if y = x, else 0'),
  entry('not', [Op.Not, 1, 1], 'x = 0', 'Pops x and pushes 1 if it is 0, else 0.', '0 not out end'),
  entry('pop', [Op.Pop, 1, 0], 'drop x', 'Drops the top of the stack.', '1 2 pop out end'),
  entry('dup', [Op.Dup, 1, 2], 'copy x', 'Pops x and pushes it twice.', '7 dup * out end'),
  arrow('→ ->', Heading.Right, 'right', '↓\n→ 5 out end'),
  arrow('← <-', Heading.Left, 'left', '← end out 5'),
  arrow('↑ ^', Heading.Up, 'up', '↑\nend\nout\n5'),
  arrow('↓ v', Heading.Down, 'down', '5 ↓\n. out\n. end'),
  entry('skip', [Op.Skip, 0, 0], 'skip a square', 'Passes over the next square, empty or not.', '1 skip 2 out end'),
  entry(
    'skip?',
    [Op.SkipIf, 1, 0],
    'skip if x ≠ 0',
    'Pops x, and passes over the next square if x is not 0.',
    '7 1 skip? 8 out end',
  ),
  entry(
    '↕ |',
    [Op.Branch, 1, 0, Heading.Down],
    '0: down, else up',
    'Pops x. Heads down if it is 0, else up.',
    '5 0 ↕\n. . out\n. . end',
  ),
  entry(
    '↔ _',
    [Op.Branch, 1, 0, Heading.Right],
    '0: right, else left',
    'Pops x. Heads right if it is 0, else left.',
    '5 0 ↔ out end',
  ),
  entry('+R', [Op.Increment, 0, 0], 'R ← R + 1', 'Adds 1 to register R, any of A–Z.', '+B +B $B out end'),
  entry('-R', [Op.Decrement, 0, 0], 'R ← R − 1', 'Takes 1 from register R, any of A–Z.', '-B $B out end'),
  entry('$R', [Op.Load, 0, 1], 'push R', 'Pushes register R, any of A–Z. All start at 0.', '+C $C out end'),
  entry(
    '=R',
    [Op.Store, 1, 0],
    'pop into R',
    'Pops into register R, any of A–Z. D is a whole row of registers: it stands for D[A].',
    '8 =D +A $D out -A $D out end',
  ),
  entry('end', [Op.End, 0, 0], 'halt', 'Ends the run.', '1 out end 2 out'),
];

export const REGISTER_NAMES = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** The register that chooses which D is meant. */
export const A = 0;

const ON_D: Partial<Record<Op, Op>> = {
  [Op.Increment]: Op.IncrementD,
  [Op.Decrement]: Op.DecrementD,
  [Op.Load]: Op.LoadD,
  [Op.Store]: Op.StoreD,
};

function expand({ spellings, op, operand, pops, pushes }: Entry): [string, Meaning][] {
  const meaning = (op: Op, operand: number): Meaning => ({ op, operand, pops, pushes });
  if (op === Op.Digit) return [...'0123456789'].map((digit) => [digit, meaning(op, Number(digit))]);
  const onD = ON_D[op];
  if (onD === undefined) return spellings.map((spelling) => [spelling.toUpperCase(), meaning(op, operand)]);
  return [...REGISTER_NAMES].map((name, index) => [spellings[0][0] + name, meaning(name === 'D' ? onD : op, index)]);
}

/** Every square that can be written, in upper case. */
export const MEANINGS: ReadonlyMap<string, Meaning> = new Map(SQUARES.flatMap(expand));

export const ENTRY_FOR: ReadonlyMap<string, Entry> = new Map(
  SQUARES.flatMap((entry) => expand(entry).map(([text]) => [text, entry] as const)),
);
