import type { Problem } from '../../common/problem.js';
import { counted, grouped } from '../../common/words.js';
import { type Machine, type MachineStatus, type NamedValue, WEIGHT } from '../machine.js';
import { type Folded, TAPE_MARGIN } from './fold.js';
import { Command, TAPE_CELLS } from './instructions.js';
import type { Commands } from './parse.js';
import { runBlocks } from './run-blocks.js';

export class BrainfuckMachine implements Machine {
  status: MachineStatus = 'running';
  steps = 0;
  fault: Problem | undefined;
  readonly output: number[] = [];
  /** One block can take thousands of steps, and with the usual short slice it would never fit the budget. */
  readonly slice = 1 << 22;
  private readonly tapeWithMargins = new Uint8Array(TAPE_CELLS + 2 * TAPE_MARGIN);
  readonly tape = this.tapeWithMargins.subarray(TAPE_MARGIN, -TAPE_MARGIN);
  place = 0;
  pointer = 0;
  inputRead = 0;
  ranOutOfInput = false;

  constructor(
    readonly program: Commands & Folded,
    readonly input: Uint8Array,
    private readonly maxOutput: number,
  ) {}

  /** Whole blocks wherever they are sure to fit the budget and the tape, and single steps for the rest. */
  advance(budget: number): void {
    const { program } = this;
    const { length } = program.commands;
    let left = budget;
    while (left > 0 && this.status === 'running') {
      if (left > program.dearest && program.blockAt[this.place] >= 0)
        left = runBlocks(program, this.tapeWithMargins, this, left);
      if (left > 0 && this.place < length && this.step()) left--;
      if (this.place === length) this.status = 'halted';
    }
    this.steps += budget - left;
  }

  /** False if the step could not be made. */
  private step(): boolean {
    const { tape, pointer, place } = this;
    const { commands, partners, offsets } = this.program;
    switch (commands[place]) {
      case Command.Plus:
        tape[pointer]++;
        break;
      case Command.Minus:
        tape[pointer]--;
        break;
      case Command.Left:
      case Command.Right: {
        const next = commands[place] === Command.Left ? pointer - 1 : pointer + 1;
        if (next < 0 || next >= TAPE_CELLS) return this.leaveTape(offsets[place]);
        this.pointer = next;
        break;
      }
      case Command.Print:
        if (this.output.length >= this.maxOutput) {
          this.status = 'output-limit';
          return false;
        }
        this.output.push(tape[pointer]);
        break;
      case Command.Read:
        if (this.inputRead < this.input.length) tape[pointer] = this.input[this.inputRead++];
        else this.ranOutOfInput = true;
        break;
      case Command.Open:
        if (tape[pointer] === 0) this.place = partners[place];
        break;
      case Command.Close:
        if (tape[pointer] !== 0) this.place = partners[place];
    }
    this.place++;
    return true;
  }

  private leaveTape(start: number): false {
    const isLeft = this.pointer === 0;
    this.status = 'runtime-error';
    this.fault = {
      code: 'off-the-tape',
      message: `The pointer cannot go ${isLeft ? 'left of cell 0' : `right of cell ${grouped(TAPE_CELLS - 1)}`}.`,
      hint: isLeft
        ? 'The tape starts at cell 0. Begin with a few > to make room.'
        : 'A loop that moves right needs a 0 to stop at.',
      span: { start, end: start + 1 },
    };
    return false;
  }

  copy(): BrainfuckMachine {
    const tapeWithMargins = this.tapeWithMargins.slice();
    const own = {
      output: [...this.output],
      tapeWithMargins,
      tape: tapeWithMargins.subarray(TAPE_MARGIN, -TAPE_MARGIN),
    };
    return Object.assign(new BrainfuckMachine(this.program, this.input, this.maxOutput), this, own);
  }

  weight(): number {
    return WEIGHT.machine + WEIGHT.item * this.output.length + TAPE_CELLS;
  }

  results(): NamedValue[] {
    return [];
  }

  notes(): string[] {
    const unread = this.status === 'halted' ? this.input.length - this.inputRead : 0;
    if (unread > 0) return [`${counted(unread, 'byte of input was', 'bytes of input were')} left unread.`];
    if (!this.ranOutOfInput) return [];
    const advice = this.status === 'halted' ? '' : ' To see the end of the input, clear the cell first: [-],';
    return [`There was no input left for a comma, so it left the cell as it was.${advice}`];
  }
}
