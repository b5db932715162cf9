import type { Problem } from '../../common/problem.js';
import { counted, quoted } from '../../common/words.js';
import { unreadInputNotes } from '../input.js';
import { type Machine, type MachineStatus, type NamedValue, type Printed, WEIGHT } from '../machine.js';
import { type Decoded, FLAG_UNSET, Op, Word } from './decode.js';
import { piDigits } from './pi.js';

const W = 42;

export class RunesMachine implements Machine {
  status: MachineStatus = 'running';
  steps = 0;
  fault: Problem | undefined;
  readonly output: Printed[] = [];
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
    const goal = this.steps + budget;
    const end = this.program.instructions.length;
    while (this.status === 'running' && this.steps < goal) {
      this.executeCommon(goal - this.steps);
      if (this.steps < goal && this.place < end) this.executeRare();
      if (this.place === end) this.status = 'halted';
    }
  }

  /** The hot loop. It stops before any step that needs a function call, as one in the loop would slow every step. */
  private executeCommon(budget: number): void {
    const { memory } = this;
    const { code } = this.program;
    let place = this.place | 0;
    let flag = this.flag | 0;
    let left = budget | 0;
    // `w` is a local copy of cell 42, for speed. Every write goes to both.
    let w = memory[W];

    run: for (; left > 0; left--) {
      const word = code[place];
      const p = parameterOf(word, memory);
      switch ((word & Word.OpMask) as Op) {
        case Op.Get:
          w = p;
          break;
        case Op.Set:
          memory[p] = w;
          break;
        case Op.Plus:
          flag = w + p > 255 ? 1 : 0;
          w = (w + p) & 255;
          break;
        case Op.Minus:
          flag = w < p ? 1 : 0;
          w = (w - p) & 255;
          break;
        case Op.And:
          w &= p;
          break;
        case Op.Or:
          w |= p;
          break;
        case Op.Xor:
          w ^= p;
          break;
        case Op.Flag:
          if (flag === FLAG_UNSET) break run;
          w = flag;
          break;
        case Op.If:
          place += memory[p] === 0 ? 2 : 1;
          continue;
        case Op.Label:
          place++;
          continue;
        case Op.Jump:
          place = p;
          continue;
        case Op.JumpComputed:
          if (p === 0 || p >= code.length) break run;
          place = p - 1;
          continue;
        default:
          break run;
      }
      memory[W] = w;
      place++;
    }

    this.place = place;
    this.flag = flag;
    this.steps += budget - left;
  }

  /** Makes a step that the hot loop cannot: input, output, and filling memory with π or 42. */
  private executeRare(): void {
    const { memory, place, program } = this;
    const p = this.parameter();
    switch ((program.code[place] & Word.OpMask) as Op) {
      case Op.Read:
        this.read(p);
        break;
      case Op.WriteCell:
        this.print(p);
        break;
      case Op.WriteConstant:
        this.print(program.constants[p]);
        break;
      case Op.Flag:
        memory.set(piDigits());
        this.filledWithPi = true;
        break;
      case Op.JumpComputed:
        memory.fill(42);
        if (this.firstLostJump < 0) this.firstLostJump = place;
        this.place = -1;
        break;
    }
    if (this.status !== 'running') return;
    this.place++;
    this.steps++;
  }

  /** The value of the next instruction's parameter, which the language's rules call P. */
  parameter(): number {
    return parameterOf(this.program.code[this.place], this.memory);
  }

  copy(): RunesMachine {
    const own = { output: [...this.output], memory: this.memory.slice() };
    return Object.assign(new RunesMachine(this.program, this.input, this.maxOutput), this, own);
  }

  weight(): number {
    return WEIGHT.machine + WEIGHT.item * this.output.length;
  }

  results(): NamedValue[] {
    return [];
  }

  get ranOutOfInput(): boolean {
    return this.fault?.code === 'input-exhausted';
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

  private read(address: number): void {
    if (this.inputRead < this.input.length) {
      this.memory[address] = this.input[this.inputRead++];
      return;
    }
    const had =
      this.input.length === 0 ? 'there is no input' : `the input has only ${counted(this.input.length, 'value')}`;
    this.status = 'runtime-error';
    this.fault = {
      code: 'input-exhausted',
      message: `The program reads a value, but ${had}.`,
      hint: 'Give it one value for each read, in the input option or on a line such as input: 7',
      span: this.program.instructions[this.place],
    };
  }

  private print(value: Printed): void {
    if (this.output.length < this.maxOutput) this.output.push(value);
    else this.status = 'output-limit';
  }
}

/** P: the operand, followed through memory as often as the word says. */
function parameterOf(word: number, memory: Uint8Array): number {
  const operand = word >>> Word.OperandShift;
  const depth = (word >> Word.DepthShift) & Word.DepthMask;
  if (depth === 0) return operand;
  let p = memory[operand];
  for (let left = depth; left > 1; left--) p = memory[p];
  return p;
}
