import type { Machine, MachineStatus, NamedValue, Printed } from '../contract.js';
import { unreadInputNotes } from '../input.js';
import type { Probe } from '../probe.js';
import type { Problem } from '../problem.js';
import { counted, quoted } from '../words.js';
import { type Decoded, FLAG_UNSET, Op } from './decode.js';
import { RunesProbe } from './describe.js';
import { piDigits } from './pi.js';

const W = 42;

export class RunesMachine implements Machine {
  status: MachineStatus = 'running';
  steps = 0;
  fault: Problem | undefined;
  readonly output: Printed[] = [];
  /** The index of the next instruction. */
  place = 0;
  readonly memory = new Uint8Array(256);
  flag = FLAG_UNSET;
  inputRead = 0;
  private firstLostJump = -1;
  private filledWithPi = false;

  constructor(
    readonly program: Decoded,
    readonly input: Uint8Array,
    private readonly maxOutput: number,
  ) {}

  advance(budget: number): void {
    if (this.status !== 'running') return;
    const { memory } = this;
    const { ops, depths, operands } = this.program;
    const count = ops.length - 1;
    let { place, flag } = this;
    let left = budget;

    run: for (; left > 0; left--) {
      let p = operands[place];
      for (let depth = depths[place]; depth > 0; depth--) p = memory[p];
      switch (ops[place] as Op) {
        case Op.Get:
          memory[W] = p;
          break;
        case Op.Set:
          memory[p] = memory[W];
          break;
        case Op.Plus:
          flag = memory[W] + p > 255 ? 1 : 0;
          memory[W] += p;
          break;
        case Op.Minus:
          flag = memory[W] < p ? 1 : 0;
          memory[W] -= p;
          break;
        case Op.And:
          memory[W] &= p;
          break;
        case Op.Or:
          memory[W] |= p;
          break;
        case Op.Xor:
          memory[W] ^= p;
          break;
        case Op.Read:
          if (!this.read(p, place)) break run;
          break;
        case Op.If:
          if (memory[p] === 0) place++;
          break;
        case Op.Label:
          break;
        case Op.Flag:
          if (flag === FLAG_UNSET) this.fillWithPi();
          else memory[W] = flag;
          break;
        case Op.WriteCell:
          if (!this.print(p)) break run;
          break;
        case Op.WriteConstant:
          if (!this.print(this.program.constants[p])) break run;
          break;
        case Op.Jump:
          place = p;
          continue;
        case Op.JumpComputed:
          place = p >= 1 && p <= count ? p - 1 : this.restart(place);
          continue;
        case Op.End:
          break run;
      }
      place++;
    }

    this.place = place;
    this.flag = flag;
    this.steps += budget - left;
    if (place === count) this.status = 'halted';
  }

  probe(): Probe {
    return new RunesProbe(this);
  }

  results(): NamedValue[] {
    return [];
  }

  notes(): string[] {
    const notes = unreadInputNotes(this.status === 'halted' ? this.input.length - this.inputRead : 0);
    if (this.firstLostJump >= 0) {
      const jump = `${quoted(this.program.instructions[this.firstLostJump].text)} (instruction ${this.firstLostJump + 1})`;
      notes.push(
        `${jump} found no label or instruction to jump to, so memory was filled with 42 and the run restarted.`,
      );
    }
    if (this.filledWithPi) notes.push('A bare f ran before any c or d had set the flag, so memory was filled with π.');
    return notes;
  }

  private read(address: number, place: number): boolean {
    if (this.inputRead < this.input.length) {
      this.memory[address] = this.input[this.inputRead++];
      return true;
    }
    const had =
      this.input.length === 0 ? 'there is no input' : `the input has only ${counted(this.input.length, 'value')}`;
    this.status = 'runtime-error';
    this.fault = {
      code: 'input-exhausted',
      message: `The program reads a value, but ${had}.`,
      hint: 'Give it one input value for each read.',
      span: this.program.instructions[place],
    };
    return false;
  }

  private print(value: Printed): boolean {
    if (this.output.length < this.maxOutput) this.output.push(value);
    else this.status = 'output-limit';
    return this.status === 'running';
  }

  private fillWithPi(): void {
    this.memory.set(piDigits());
    this.filledWithPi = true;
  }

  /** A jump to nowhere. Returns the place to go on from. */
  private restart(place: number): number {
    this.memory.fill(42);
    if (this.firstLostJump < 0) this.firstLostJump = place;
    return 0;
  }
}
