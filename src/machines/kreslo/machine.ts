import type { Problem } from '../../common/problem.js';
import { grouped } from '../../common/words.js';
import { Cells } from '../cells.js';
import { ONE_ROW_NOTE } from '../grid.js';
import { unreadInputNotes } from '../input.js';
import { calculate, type Int, isSmallInteger, type Operator } from '../integers.js';
import { type Machine, type MachineStatus, type NamedValue, type Printed, WEIGHT } from '../machine.js';
import { type Decoded, squareAt } from './decode.js';
import { holds, hotLoop, State, turnedRight } from './hot-loop.js';
import { A, type Meaning, Op } from './instructions.js';
import type { Square } from './parse.js';
import { MAX_WRITTEN, RegisterRow } from './register-row.js';

const STATE = new Int32Array(State.Size);
/** The operators of `Op.Add` to `Op.Remainder`, in that order. */
const OPERATORS: readonly Operator[] = ['+', '-', '*', '/', '%'];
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
  readonly stack = new Cells(4096);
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

  /** A step pushes at most one value, so a budget of the stack's free room spares the hot loop a check for overflow. */
  advance(budget: number): void {
    const goal = this.steps + budget;
    while (this.status === 'running' && this.steps < goal) {
      const { stack, depth } = this;
      if (depth * 2 > stack.length && stack.length < MAX_STACK) stack.grow(Math.min(MAX_STACK, stack.length * 4));
      if (depth === MAX_STACK && this.nextStepPushes()) this.fail(STACK_FULL);
      else if (!this.executeCommon(Math.min(goal - this.steps, Math.max(1, stack.length - depth)))) this.executeRare();
      if (this.fault) this.fault = { ...this.fault, span: squareAt(this.program.grid, this.cursor >> 2) };
    }
  }

  /** Runs the hot loop. False if that stopped early, at a step for `executeRare`. */
  private executeCommon(budget: number): boolean {
    const { code, next, strides } = this.program;
    STATE[State.Cursor] = this.cursor;
    STATE[State.Depth] = this.depth;
    STATE[State.Lacked] = this.lacked;
    const left = hotLoop(code, next, strides, this.stack.small, this.registers.small, this.row.near, STATE, budget);
    this.cursor = STATE[State.Cursor];
    this.depth = STATE[State.Depth];
    this.lacked = STATE[State.Lacked];
    this.steps += budget - left;
    return left === 0;
  }

  /** Makes a step that the hot loop cannot: input, output, big numbers, new D registers, and the end. */
  private executeRare(): void {
    const { op, operand, pops } = (squareAt(this.program.grid, this.cursor >> 2) as Square).meaning;
    const { stack } = this;
    const pushed = this.perform(
      op,
      operand,
      pops > 1 ? stack.get(this.depth - 2) : 0,
      pops > 0 ? stack.get(this.depth - 1) : 0,
    );
    if (typeof pushed === 'object') this.fail(pushed);
    if (this.status === 'halted') this.steps++;
    if (this.status !== 'running') return;
    if (op !== Op.Dup) this.depth -= pops;
    if (typeof pushed === 'number' || typeof pushed === 'bigint') stack.set(this.depth++, pushed);
    this.cursor = this.program.next[this.cursor];
    this.steps++;
  }

  /** Does an op on x, the stack's top, and y under it. Returns what to push, if anything, or a fault. */
  private perform(op: Op, operand: number, y: Int, x: Int): Int | Problem | undefined {
    const { registers, row } = this;
    switch (op) {
      case Op.In:
        if (this.inputRead < this.input.length) return this.input[this.inputRead++];
        this.cursor = turnedRight(this.cursor);
        return undefined;
      case Op.Out:
        if (this.output.length < this.maxOutput) this.output.push(x);
        else this.status = 'output-limit';
        return undefined;
      case Op.Greater:
      case Op.Less:
      case Op.Equal:
        return Number(holds(op, Number(y > x) - Number(y < x)));
      case Op.Dup:
        return x;
      case Op.Load:
        return registers.get(operand);
      case Op.LoadD:
        return row.get(registers.get(A));
      case Op.Store:
      case Op.Increment:
      case Op.Decrement: {
        const value = op === Op.Store ? x : plus(registers.get(operand), op === Op.Increment ? 1 : -1);
        if (typeof value === 'object') return value;
        registers.set(operand, value);
        return undefined;
      }
      case Op.StoreD:
      case Op.IncrementD:
      case Op.DecrementD: {
        const value = op === Op.StoreD ? x : plus(row.get(registers.get(A)), op === Op.IncrementD ? 1 : -1);
        if (typeof value === 'object') return value;
        return row.set(registers.get(A), value) ? undefined : ROW_FULL;
      }
      case Op.End:
        this.status = 'halted';
        return undefined;
      default:
        return calculate(y, OPERATORS[op - Op.Add], x);
    }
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
    const cells = this.stack.weight() + this.registers.weight() + this.row.weight();
    return WEIGHT.machine + WEIGHT.item * this.output.length + cells;
  }

  bigNumbers(): number {
    return this.stack.boxedCount + this.row.bigNumbers;
  }

  results(): NamedValue[] {
    return [];
  }

  get ranOutOfInput(): boolean {
    return this.input.length === 0 && this.has(({ op }) => op === Op.In);
  }

  /** Whether a > or a < was most likely meant as an arrow. */
  get comparesForArrow(): boolean {
    // A stuck program with arrows up or down but none sideways has no other way back.
    const lacksWayBack = this.status !== 'halted' && this.hasArrow(1) && !this.hasArrow(0);
    return this.has(({ op }) => (op === Op.Greater || op === Op.Less) && (lacksWayBack || this.hasLacked(op)));
  }

  get lacksEnd(): boolean {
    return !this.has(({ op }) => op === Op.End);
  }

  notes(): string[] {
    const notes = unreadInputNotes(this.status === 'halted' ? this.input.length - this.inputRead : 0);
    if (this.ranOutOfInput) notes.push('There is no input, so in turns the run right.');
    if (this.comparesForArrow)
      notes.push('> and < compare numbers, and are no arrows. To head right or left, write -> or <-.');
    if (
      this.output.length === 0 &&
      this.has(({ op }) => ((op >= Op.Out && op <= Op.Remainder) || op === Op.Dup) && this.hasLacked(op))
    )
      notes.push(
        'A square found too few numbers on the stack, so the run turned right. Numbers come first: 6 7 * out.',
      );
    if (this.status === 'halted') return notes;
    if (this.lacksEnd) notes.push('There is no end square, so the run cannot halt.');
    if (this.program.grid.height === 1 && this.hasArrow(1)) notes.push(ONE_ROW_NOTE);
    return notes;
  }

  private has(test: (meaning: Meaning) => boolean): boolean {
    return this.program.grid.rows.some((row) => row.some(({ meaning }) => test(meaning)));
  }

  /** @param axis 0 for sideways, and 1 for up or down */
  private hasArrow(axis: number): boolean {
    return this.has(({ op, operand }) => op === Op.Head && operand % 2 === axis);
  }

  private hasLacked(op: Op): boolean {
    return (this.lacked & (1 << op)) !== 0;
  }

  private nextStepPushes(): boolean {
    const meaning = squareAt(this.program.grid, this.cursor >> 2)?.meaning;
    if (meaning?.op === Op.In) return this.inputRead < this.input.length;
    return meaning !== undefined && meaning.pushes > meaning.pops;
  }

  private fail(problem: Problem): void {
    this.status = 'runtime-error';
    this.fault = problem;
  }
}

function plus(value: Int, amount: number): Int | Problem {
  return typeof value === 'number' && isSmallInteger(value + amount) ? value + amount : calculate(value, '+', amount);
}
