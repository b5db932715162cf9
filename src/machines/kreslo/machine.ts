import type { Problem } from '../../common/problem.js';
import { grouped } from '../../common/words.js';
import { Cells } from '../cells.js';
import { ONE_ROW_NOTE } from '../grid.js';
import { unreadInputNotes } from '../input.js';
import { calculate, type Int, isSmallInteger, type Operator } from '../integers.js';
import type { Machine, MachineStatus, NamedValue, Printed } from '../machine.js';
import { WEIGHT } from '../machine.js';
import { type Decoded, squareAt } from './decode.js';
import { A, type Meaning, Op } from './instructions.js';
import { MAX_WRITTEN, RegisterRow } from './register-row.js';

/** V8 checks an imported function again at every call, and a local constant only once. */
const isSmall = isSmallInteger;
const MAX_STACK = 1_000_000;

const STACK_FULL: Problem = {
  code: 'stack-overflow',
  message: `The stack is full: it holds at most ${grouped(MAX_STACK)} values.`,
  hint: 'Look for a loop that pushes more than it pops.',
};

const ROW_FULL: Problem = {
  code: 'too-many-registers',
  message: `A run may write at most ${grouped(MAX_WRITTEN)} different D registers.`,
};

export class KresloMachine implements Machine {
  status: MachineStatus = 'running';
  steps = 0;
  fault: Problem | undefined;
  readonly output: Printed[] = [];
  cursor = 0;
  readonly stack = new Cells(256);
  depth = 0;
  readonly registers = new Cells(26);
  readonly row = new RegisterRow();
  inputRead = 0;
  /** A bit for each op that has turned the run for lack of numbers. */
  private lacked = 0;

  constructor(
    readonly program: Decoded,
    readonly input: readonly Int[],
    private readonly maxOutput: number,
  ) {}

  /** A step pushes at most one value, so running only as many steps as the stack has room for spares each a check. */
  advance(budget: number): void {
    const goal = this.steps + budget;
    while (this.status === 'running' && this.steps < goal) {
      const { stack, depth } = this;
      if (depth * 2 > stack.length && stack.length < MAX_STACK) stack.grow(Math.min(MAX_STACK, stack.length * 4));
      if (depth === MAX_STACK && this.nextStepPushes()) this.fail(STACK_FULL);
      else this.execute(Math.min(goal - this.steps, Math.max(1, stack.length - depth)));
      if (this.fault) this.fault = { ...this.fault, span: squareAt(this.program.grid, this.cursor >> 2) };
    }
  }

  /** The hot loop. It works on small integers in place, and hands anything else to the exact methods below. */
  private execute(budget: number): void {
    const { row } = this;
    const { code, next } = this.program;
    const stack = this.stack.small;
    const registers = this.registers.small;
    let cursor = this.cursor | 0;
    let depth = this.depth | 0;
    let left = budget | 0;

    run: for (; left > 0; left--) {
      const word = code[cursor >> 2];
      if (depth < word >> 16) {
        this.lacked |= 1 << (word & 255);
        cursor = next[turnedRight(cursor)];
        continue;
      }
      const operand = (word >> 8) & 255;
      const op: Op = word & 255;
      switch (op) {
        case Op.Empty:
          break;
        case Op.Digit:
          stack[depth++] = operand;
          break;
        case Op.In:
          if (this.inputRead < this.input.length) this.stack.set(depth++, this.input[this.inputRead++]);
          else cursor = turnedRight(cursor);
          break;
        case Op.Out:
          if (this.output.length >= this.maxOutput) {
            this.status = 'output-limit';
            break run;
          }
          this.output.push(this.stack.get(--depth));
          break;
        case Op.Add: {
          const sum = stack[depth - 2] + stack[depth - 1];
          if (isSmall(sum)) stack[depth - 2] = sum;
          else if (!this.combineExactly('+', depth)) break run;
          depth--;
          break;
        }
        case Op.Subtract: {
          const difference = stack[depth - 2] - stack[depth - 1];
          if (isSmall(difference)) stack[depth - 2] = difference;
          else if (!this.combineExactly('-', depth)) break run;
          depth--;
          break;
        }
        case Op.Multiply: {
          // Adding 0 turns −0 into 0.
          const product = stack[depth - 2] * stack[depth - 1] + 0;
          if (isSmall(product)) stack[depth - 2] = product;
          else if (!this.combineExactly('*', depth)) break run;
          depth--;
          break;
        }
        case Op.Divide: {
          const quotient = Math.trunc(stack[depth - 2] / stack[depth - 1]) + 0;
          if (isSmall(quotient)) stack[depth - 2] = quotient;
          else if (!this.combineExactly('/', depth)) break run;
          depth--;
          break;
        }
        case Op.Remainder: {
          const remainder = stack[depth - 2] - Math.trunc(stack[depth - 2] / stack[depth - 1]) * stack[depth - 1];
          if (isSmall(remainder)) stack[depth - 2] = remainder;
          else if (!this.combineExactly('%', depth)) break run;
          depth--;
          break;
        }
        case Op.Greater:
        case Op.Less:
        case Op.Equal: {
          let order = stack[depth - 2] - stack[depth - 1];
          if (Number.isNaN(order)) order = this.orderExactly(depth);
          stack[depth - 2] = (op === Op.Greater ? order > 0 : op === Op.Less ? order < 0 : order === 0) ? 1 : 0;
          depth--;
          break;
        }
        case Op.Not:
          stack[depth - 1] = stack[depth - 1] === 0 ? 1 : 0;
          break;
        case Op.Pop:
          depth--;
          break;
        case Op.Dup:
          if (isSmall(stack[depth - 1])) stack[depth] = stack[depth - 1];
          else this.stack.set(depth, this.stack.get(depth - 1));
          depth++;
          break;
        case Op.Head:
          cursor = (cursor & ~3) | operand;
          break;
        case Op.Skip:
          cursor = next[cursor];
          break;
        case Op.SkipIf:
          if (stack[--depth] !== 0) cursor = next[cursor];
          break;
        case Op.Branch:
          cursor = (cursor & ~3) | (stack[--depth] === 0 ? operand : operand + 2);
          break;
        case Op.Increment:
          if (isSmall(registers[operand] + 1)) registers[operand]++;
          else if (!this.addExactly(operand, 1)) break run;
          break;
        case Op.Decrement:
          if (isSmall(registers[operand] - 1)) registers[operand]--;
          else if (!this.addExactly(operand, -1)) break run;
          break;
        case Op.Load:
          if (isSmall(registers[operand])) stack[depth] = registers[operand];
          else this.stack.set(depth, this.registers.get(operand));
          depth++;
          break;
        case Op.Store:
          depth--;
          if (isSmall(stack[depth])) registers[operand] = stack[depth];
          else this.registers.set(operand, this.stack.get(depth));
          break;
        case Op.IncrementD:
          if (!this.addToD(1)) break run;
          break;
        case Op.DecrementD:
          if (!this.addToD(-1)) break run;
          break;
        case Op.LoadD:
          stack[depth] = row.peekNear(registers[A]);
          if (!isSmall(stack[depth])) this.stack.set(depth, row.get(this.registers.get(A)));
          depth++;
          break;
        case Op.StoreD:
          if (!row.replaceNear(registers[A], stack[depth - 1]) && !this.setD(this.stack.get(depth - 1))) break run;
          depth--;
          break;
        case Op.End:
          this.status = 'halted';
          left--;
          break run;
      }
      cursor = next[cursor];
    }

    this.cursor = cursor;
    this.depth = depth;
    this.steps += budget - left;
  }

  copy(): KresloMachine {
    const own = {
      output: [...this.output],
      stack: this.stack.copy(),
      registers: this.registers.copy(),
      row: this.row.copy(),
    };
    return Object.assign(new KresloMachine(this.program, this.input, this.maxOutput), this, own);
  }

  weight(): number {
    return (
      WEIGHT.machine +
      WEIGHT.item * this.output.length +
      this.stack.weight() +
      this.registers.weight() +
      this.row.weight()
    );
  }

  results(): NamedValue[] {
    return [];
  }

  notes(): string[] {
    const { rows, height } = this.program.grid;
    const has = (test: (meaning: Meaning) => boolean): boolean =>
      rows.some((row) => row.some(({ meaning }) => test(meaning)));
    const notes = unreadInputNotes(this.status === 'halted' ? this.input.length - this.inputRead : 0);
    if (this.input.length === 0 && has(({ op }) => op === Op.In))
      notes.push('There is no input, so in turns the run right.');
    const hasArrow = (axis: number): boolean => has(({ op, operand }) => op === Op.Head && operand % 2 === axis);
    // A run that turns up or down, and can never turn back, has most likely tried to with these.
    const lacksWayBack = this.status !== 'halted' && hasArrow(1) && !hasArrow(0);
    if (has(({ op }) => (op === Op.Greater || op === Op.Less) && (lacksWayBack || (this.lacked & (1 << op)) !== 0)))
      notes.push('> and < compare numbers, and are no arrows. To head right or left, write -> or <-.');
    if (
      this.output.length === 0 &&
      has(({ op }) => op >= Op.Out && op <= Op.Remainder && (this.lacked & (1 << op)) !== 0)
    )
      notes.push(
        'A square found too few numbers on the stack, so the run turned right. Numbers come first: 6 7 * out.',
      );
    if (this.status === 'halted') return notes;
    if (!has(({ op }) => op === Op.End)) notes.push('There is no end square, so the run cannot halt.');
    if (height === 1 && hasArrow(1)) notes.push(ONE_ROW_NOTE);
    return notes;
  }

  private nextStepPushes(): boolean {
    const meaning = squareAt(this.program.grid, this.cursor >> 2)?.meaning;
    if (meaning?.op === Op.In) return this.inputRead < this.input.length;
    return meaning !== undefined && meaning.pushes > meaning.pops;
  }

  /** Positive, zero or negative as y is above, equal to or below x. */
  private orderExactly(depth: number): number {
    const y = this.stack.get(depth - 2);
    const x = this.stack.get(depth - 1);
    return Number(y > x) - Number(y < x);
  }

  private combineExactly(operator: Operator, depth: number): boolean {
    const result = calculate(this.stack.get(depth - 2), operator, this.stack.get(depth - 1));
    if (typeof result === 'object') return this.fail(result);
    this.stack.set(depth - 2, result);
    return true;
  }

  private addExactly(register: number, amount: number): boolean {
    const result = calculate(this.registers.get(register), '+', amount);
    if (typeof result === 'object') return this.fail(result);
    this.registers.set(register, result);
    return true;
  }

  private addToD(amount: number): boolean {
    const value = this.row.get(this.registers.get(A));
    const result =
      typeof value === 'number' && isSmall(value + amount) ? value + amount : calculate(value, '+', amount);
    return typeof result === 'object' ? this.fail(result) : this.setD(result);
  }

  private setD(value: Int): boolean {
    return this.row.set(this.registers.get(A), value) || this.fail(ROW_FULL);
  }

  private fail(problem: Problem): false {
    this.status = 'runtime-error';
    this.fault = problem;
    return false;
  }
}

function turnedRight(cursor: number): number {
  return (cursor & ~3) | ((cursor + 1) & 3);
}
