import type { Problem } from '../../common/problem.js';
import { listed } from '../../common/words.js';
import { Heading, ONE_ROW_NOTE } from '../grid.js';
import { type Machine, type MachineStatus, type NamedValue, type Printed, WEIGHT } from '../machine.js';
import { cardAt, type Decoded, labelsOn, steered } from './decode.js';
import { MAX_CALLS, missingLabel, NOTHING_TO_RETURN_TO, offTheBoard, TOO_MANY_CALLS } from './faults.js';
import { hotLoop } from './hot-loop.js';
import { Op, SLOT_NAMES, Z } from './instructions.js';
import { Memory } from './memory.js';
import { briefValue, type Value } from './values.js';

const CURSOR = new Int32Array(1);

export class AzimuthMachine implements Machine {
  status: MachineStatus = 'running';
  steps = 0;
  fault: Problem | undefined;
  output: Printed[] = [];
  position: number;
  heading: number = Heading.Down;
  readonly memory: Memory;
  /** What each open CALL saved: `position * 4 + heading`. */
  readonly calls: number[] = [];

  constructor(
    readonly program: Decoded,
    private readonly input: ReadonlyMap<number, Value>,
    private readonly maxOutput: number,
  ) {
    this.position = program.start;
    this.memory = new Memory(input);
  }

  advance(budget: number): void {
    const goal = this.steps + budget;
    while (this.status === 'running' && this.steps < goal) {
      this.executeCommon(goal - this.steps);
      if (this.steps < goal) this.executeRare();
    }
  }

  private executeCommon(budget: number): void {
    const { code, moves, strides } = this.program;
    const { slots, elements } = this.memory;
    CURSOR[0] = this.position * 4 + this.heading;
    this.steps += budget - hotLoop(code, moves, strides, slots.small, elements, CURSOR, budget);
    this.position = CURSOR[0] >> 2;
    this.heading = CURSOR[0] & 3;
  }

  /** Makes a step that the hot loop cannot: big numbers, new arrays, calls, steering outside a stride, faults, HALT. */
  private executeRare(): void {
    const word = this.program.code[this.position];
    const fault = this.perform(word & 255, (word >> 8) & 255, (word >> 16) & 255, word >> 24);
    if (fault) {
      this.status = 'runtime-error';
      this.fault = { ...fault, span: cardAt(this.program, this.lastCardPosition()) };
    }
    if (this.status === 'running') this.position += this.program.moves[this.heading];
    if (this.status === 'running' || this.status === 'halted') this.steps++;
  }

  private perform(op: Op, a: number, b: number, c: number): Problem | undefined {
    const { memory, calls } = this;
    switch (op) {
      case Op.Copy:
        memory.set(a, memory.slots.get(b));
        return undefined;
      case Op.NewArray:
        return memory.createArray(a, b);
      case Op.Read:
        return memory.read(a, b, c);
      case Op.Write:
        return memory.write(a, b, c);
      case Op.IfEqual:
      case Op.IfUnequal:
        return this.skipUnless((memory.slots.get(a) === memory.slots.get(b)) === (op === Op.IfEqual));
      case Op.IfLess:
      case Op.IfGreater: {
        const order = memory.order(a, b);
        return typeof order === 'object' ? order : this.skipUnless(op === Op.IfLess ? order < 0 : order > 0);
      }
      case Op.Call:
        if (calls.length === MAX_CALLS) return TOO_MANY_CALLS;
        calls.push(this.position * 4 + this.heading);
        this.heading = (this.heading + a) & 3;
        return undefined;
      case Op.Return: {
        const saved = calls.pop();
        if (saved === undefined) return NOTHING_TO_RETURN_TO;
        this.position = saved >> 2;
        this.heading = saved & 3;
        return undefined;
      }
      case Op.Halt:
        return this.halt();
      case Op.Outside:
        return offTheBoard(this.heading);
      default: {
        const cursor = steered(this.program, this.position * 4 + this.heading);
        if (cursor < 0) return op === Op.Goto ? missingLabel(a, labelsOn(this.program)) : memory.compute(op, a, b, c);
        this.position = cursor >> 2;
        this.heading = cursor & 3;
        return undefined;
      }
    }
  }

  private skipUnless(holds: boolean): undefined {
    if (!holds) this.position += this.program.moves[this.heading];
  }

  registersInUse(): number[] {
    return [...new Set([...this.program.named, ...this.input.keys(), Z])].sort((a, b) => a - b);
  }

  copy(): AzimuthMachine {
    const own = { output: [...this.output], memory: this.memory.copy(), calls: [...this.calls] };
    return Object.assign(new AzimuthMachine(this.program, this.input, this.maxOutput), this, own);
  }

  weight(): number {
    return WEIGHT.machine + WEIGHT.item * this.output.length + WEIGHT.item * this.calls.length + this.memory.weight();
  }

  bigNumbers(): number {
    return this.memory.arrays().reduce((sum, { array }) => sum + array.boxedCount, 0);
  }

  results(): NamedValue[] {
    return this.registersInUse().map((slot) => ({
      name: SLOT_NAMES[slot],
      value: briefValue(this.memory.slots.get(slot)),
    }));
  }

  notes(): string[] {
    const unread = [...this.input.keys()].filter((slot) => slot !== Z && !this.program.named.has(slot));
    if (unread.length === 0) return this.fault && this.program.grid.height === 1 ? [ONE_ROW_NOTE] : [];
    const names = unread.map((slot) => SLOT_NAMES[slot]);
    return [`Input was left unread: no card uses ${listed(names, 'or')}.`];
  }

  /** The position of the current card or, if the run has left the board, of the last card that it passed. */
  lastCardPosition(): number {
    let { position } = this;
    while (!cardAt(this.program, position)?.kind) position -= this.program.moves[this.heading];
    return position;
  }

  /** Prints Z, if that fits the output limit. */
  private halt(): undefined {
    const value = this.memory.slots.get(Z);
    const values = typeof value === 'object' ? value.slice(0, this.maxOutput + 1) : [value];
    this.output = values.slice(0, this.maxOutput);
    this.status = values.length > this.maxOutput ? 'output-limit' : 'halted';
  }
}
