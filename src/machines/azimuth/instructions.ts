import type { InstructionEntry } from '../contract.js';
import { Heading } from '../grid.js';

export const enum Op {
  Empty,
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Append,
  ShiftLeft,
  ShiftRight,
  Copy,
  NewArray,
  Read,
  Write,
  IfEqual,
  IfUnequal,
  IfLess,
  IfGreater,
  Jump,
  Face,
  Turn,
  Call,
  Return,
  Label,
  Goto,
  Init,
  Halt,
  /** The op of the border round the board. Reaching it is an error. */
  Outside,
}

/** A slot holds an operand. The slots are the 26 registers, then the ten digits, so that both are read alike. */
export const SLOT_NAMES = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
export const REGISTER_COUNT = 26;
export const Z = 25;

export const HEADING_NAMES: readonly string[] = ['east', 'south', 'west', 'north'];

/** In both forms, r and p stand for a register, x and y for a register or a digit, and a for a label. */
export interface CardKind extends InstructionEntry {
  readonly op: Op;
  readonly short: string;
  readonly long: string;
  /** The heading to face, or the number of right turns to make. */
  readonly direction: number;
}

/** An example in full, or for short just its rows under INIT, with `;` between them. */
type Example = string | InstructionEntry['example'];

function kind(
  op: Op,
  short: string,
  long: string,
  brief: string,
  rule: string,
  shown: Example,
  direction = 0,
): CardKind {
  const example = typeof shown === 'string' ? { source: `INIT\n${shown.replaceAll('; ', '\n')}` } : shown;
  return { op, short, long, direction, spellings: [long, short], brief, rule, example };
}

function arithmetic(op: Op, letter: string, sign: string, brief: string, rule: string): CardKind {
  return kind(op, `${letter}rxy`, `r <- x ${sign} y`, brief, rule, `Z <- 7 ${sign} 2; HALT`);
}

function condition(op: Op, letter: string, sign: string, holds: string): CardKind {
  const rule = `Skips the next square unless ${holds}.`;
  return kind(op, `${letter}xy`, `IF x ${sign} y`, 'else skip', rule, `IF 2 ${sign} 7; Z <- 1; HALT`);
}

function face(heading: Heading, cards: Example): CardKind {
  const name = HEADING_NAMES[heading].toUpperCase();
  const way = ['to the right', 'down the board', 'to the left', 'up the board'][heading];
  return kind(Op.Face, `F${name[0]}`, `FACE ${name}`, '', `Heads ${HEADING_NAMES[heading]}: ${way}.`, cards, heading);
}

function turn(side: string, turns: number, cards: Example): CardKind {
  const rule = `Turns ${side.toLowerCase()}, as seen by someone walking the board.`;
  return kind(Op.Turn, `T${side[0]}`, `TURN ${side}`, '', rule, cards, turns);
}

function call(side: string, turns: number, cards: Example): CardKind {
  const rule = `Saves the position and heading for RETURN, then turns ${side.toLowerCase()}. Calls nest 1,000 deep.`;
  return kind(Op.Call, `C${side[0]}`, `CALL ${side}`, '', rule, cards, turns);
}

/** The first long form that matches wins, so `r <- x` comes after every form that begins like it. */
export const CARD_KINDS: readonly CardKind[] = [
  arithmetic(Op.Add, 'A', '+', '', 'Puts x + y into r.'),
  arithmetic(Op.Subtract, 'S', '-', '', 'Puts x − y into r.'),
  arithmetic(Op.Multiply, 'M', '*', '', 'Puts x × y into r.'),
  arithmetic(Op.Divide, 'D', '/', '', 'Puts x ÷ y into r, cut toward zero. A zero y is an error.'),
  arithmetic(
    Op.Remainder,
    'Z',
    '%',
    '',
    'Puts the remainder of x ÷ y, with the sign of x, into r. A zero y is an error.',
  ),
  kind(Op.Append, 'Prxy', 'r <- 10 * x + y', '', 'Appends a digit: the way to build numbers.', 'Z <- 10 * 4 + 2; HALT'),
  arithmetic(Op.ShiftLeft, 'QL', '<<', '× 10^y', 'Puts x × 10^y into r. y must be 0–10.'),
  arithmetic(Op.ShiftRight, 'QR', '>>', '÷ 10^y', 'Puts x ÷ 10^y into r, cut toward zero. y must be 0–10.'),
  kind(
    Op.NewArray,
    'Nrx',
    'r <- ARR x',
    'x zeros',
    'Makes an array of x zeros, at most 1,000,000.',
    'Z <- ARR 3; HALT',
  ),
  kind(Op.Read, 'Rrpx', 'r <- p[x]', '', 'Reads element x of the array in p, counting from 0.', {
    source: 'INIT\nZ <- A[1]\nHALT',
    input: '[5 7 9]',
  }),
  kind(Op.Copy, 'Vrx', 'r <- x', '', 'Copies a number, or a reference to an array.', {
    source: 'INIT\nZ <- A\nHALT',
    input: '73',
  }),
  kind(
    Op.Write,
    'Wpxy',
    'p[x] <- y',
    '',
    'Writes the number y to element x of the array in p.',
    'Z <- ARR 3; Z[1] <- 7; HALT',
  ),
  condition(Op.IfEqual, 'E', '=', 'x and y are the same number or the same array'),
  condition(Op.IfUnequal, 'U', '!=', 'x and y differ'),
  condition(Op.IfLess, 'X', '<', 'x is less than y'),
  condition(Op.IfGreater, 'Y', '>', 'x is greater than y'),
  kind(
    Op.Jump,
    'J',
    'JUMP',
    'skip a square',
    'Passes over the next square, empty or not.',
    'Z <- 1; JUMP; Z <- 2; HALT',
  ),
  face(Heading.Up, { source: 'INIT  HALT\n.  Z <- 1\nFACE EAST  FACE NORTH' }),
  face(Heading.Down, 'FACE EAST  FACE SOUTH; .  Z <- 1; .  HALT'),
  face(Heading.Left, 'FACE EAST  JUMP  HALT  Z <- Z + 1  FACE WEST'),
  face(Heading.Right, 'FACE EAST  Z <- 1  HALT'),
  turn('LEFT', 3, 'TURN LEFT  Z <- 1  HALT'),
  turn('RIGHT', 1, 'FACE EAST  TURN RIGHT; .  Z <- 1; .  HALT'),
  turn('BACK', 2, 'JUMP; HALT; Z <- Z + 1; TURN BACK'),
  call('LEFT', 3, 'CALL LEFT  Z <- 7  RETURN; HALT'),
  call('RIGHT', 1, 'FACE EAST  CALL RIGHT  HALT; .  Z <- 7; .  RETURN'),
  call('BACK', 2, 'JUMP; RETURN; Z <- Z + 1; CALL BACK; HALT'),
  kind(
    Op.Return,
    'K',
    'RETURN',
    '',
    'Moves on from the last CALL, with the heading saved there.',
    'CALL LEFT  Z <- 7  RETURN; HALT',
  ),
  kind(
    Op.Label,
    'La',
    'LABEL a',
    'a is A–Z',
    'Marks a square for GOTO. Each label may stand once.',
    'GOTO E; HALT; LABEL E; Z <- 1; HALT',
  ),
  kind(
    Op.Goto,
    'Ga',
    'GOTO a',
    '',
    'Goes on at the label, keeping the heading.',
    'GOTO E; HALT; LABEL E; Z <- 1; HALT',
  ),
  kind(
    Op.Init,
    'I',
    'INIT',
    'start, south',
    'Where the run starts, heading south. A board has exactly one.',
    'Z <- 1; HALT',
  ),
  kind(
    Op.Halt,
    'H',
    'HALT',
    'print Z',
    'Ends the run and prints register Z: its number, or its array.',
    'Z <- 7; HALT',
  ),
];
