import type { Problem } from '../../common/problem.js';
import { counted, grouped } from '../../common/words.js';
import { type Machine, type MachineStatus, type NamedValue, WEIGHT } from '../machine.js';
import { dialectNotes } from './dialect.js';
import type { Folded } from './fold.js';
import { Command } from './instructions.js';
import type { Commands } from './parse.js';
import { runBlocks, runLaps } from './run-blocks.js';
import { Tape } from './tape.js';

export class BrainfuckMachine implements Machine {
  status: MachineStatus = 'running';
  steps = 0;
  fault: Problem | undefined;
  readonly output: number[] = [];
  /** Far more steps per `advance` than usual, as one folded block can take thousands and must fit the budget whole. */
  readonly slice = 1 << 22;
  readonly tape: Tape;
  place = 0;
  pointer = 0;
  inputRead = 0;
  ranOutOfInput = false;

  constructor(
    readonly program: Commands & Folded,
    readonly input: Uint8Array,
    private readonly maxOutput: number,
  ) {
    this.tape = new Tape(program.dialect);
  }

  /** A single step, as the debugger takes, has its own path, so it stays fast whatever V8 inlines into `advanceFar`. */
  advance(budget: number): void {
    if (budget > 1) this.advanceFar(budget);
    else if (budget === 1 && this.status === 'running' && this.step()) this.steps++;
  }

  /** Runs whole blocks and laps wherever they fit the budget and the tape, and takes single steps for the rest. */
  private advanceFar(budget: number): void {
    let left = budget;
    while (left > 0 && this.status === 'running') {
      left = this.runFolded(left);
      if (this.place === this.program.commands.length) this.status = 'halted';
      else if (left > 0 && this.step()) left--;
    }
    this.steps += budget - left;
  }

  /** Runs the folded code that starts at this place, if any does. Returns how much of the budget is left. */
  private runFolded(budget: number): number {
    const { commands, blockAt, loops } = this.program;
    const block = blockAt[this.place];
    if (block) return runBlocks(block, this.tape, this, budget);
    const loop = commands[this.place] === Command.Close && loops.get(this.place);
    return loop ? budget - runLaps(loop, this.tape, this.pointer, budget) : budget;
  }

  /** Runs one command. Returns false if it left the tape or met the output cap, which does not count as a step. */
  private step(): boolean {
    const { tape, pointer, place, program } = this;
    const { held } = tape;
    const index = tape.origin + pointer;
    const value = held[index];
    const command = program.commands[place];
    switch (command) {
      case Command.Plus:
        held[index] = (value + 1) & tape.mask;
        break;
      case Command.Minus:
        held[index] = (value - 1) & tape.mask;
        break;
      case Command.Left:
      case Command.Right: {
        const next = command === Command.Left ? pointer - 1 : pointer + 1;
        if ((next < tape.lowestRoomy || next > tape.highestRoomy) && !tape.makeRoom(next)) return this.leaveTape();
        this.pointer = next;
        break;
      }
      case Command.Print:
        if (this.output.length >= this.maxOutput) {
          this.status = 'output-limit';
          return false;
        }
        this.output.push(value & 255);
        break;
      case Command.Read:
        held[index] = this.read(value) & tape.mask;
        break;
      case Command.Open:
        if (value === 0) this.place = program.partners[place];
        break;
      case Command.Close:
        if (value !== 0) this.place = program.partners[place];
    }
    if (++this.place === program.commands.length) this.status = 'halted';
    return true;
  }

  /** What `,` leaves in a cell that holds `value`. */
  private read(value: number): number {
    if (this.inputRead < this.input.length) return this.input[this.inputRead++];
    this.ranOutOfInput = true;
    const { eof } = this.program.dialect;
    return eof === 'keep' ? value : eof === 'max' ? -1 : 0;
  }

  private leaveTape(): false {
    const start = this.program.offsets[this.place];
    const { pointer } = this;
    this.status = 'runtime-error';
    this.fault = {
      code: 'off-the-tape',
      message: `The pointer cannot go ${pointer > 0 ? 'right' : 'left'} of cell ${grouped(pointer)}.`,
      hint:
        pointer === 0
          ? 'The tape starts at cell 0. Begin with a few > to make room.'
          : `A loop that moves ${pointer > 0 ? 'right' : 'left'} needs a 0 to stop at.`,
      span: { start, end: start + 1 },
    };
    return false;
  }

  copy(): BrainfuckMachine {
    const own = { output: [...this.output], tape: this.tape.copy() };
    return Object.assign(new BrainfuckMachine(this.program, this.input, this.maxOutput), this, own);
  }

  weight(): number {
    return WEIGHT.machine + WEIGHT.item * this.output.length + this.tape.held.byteLength;
  }

  results(): NamedValue[] {
    return [];
  }

  notes(): string[] {
    return [...dialectNotes(this.program.source), ...this.inputNotes()];
  }

  private inputNotes(): string[] {
    const unread = this.status === 'halted' ? this.input.length - this.inputRead : 0;
    if (unread > 0) return [`${counted(unread, 'byte of input was', 'bytes of input were')} left unread.`];
    if (!this.ranOutOfInput) return [];
    const { eof, cells } = this.program.dialect;
    if (eof !== 'keep') {
      const value = eof === 'max' ? 2 ** cells - 1 : 0;
      return [`There was no input left for a comma, so it set the cell to ${grouped(value)}.`];
    }
    const advice = this.status === 'halted' ? '' : ' To see the end of the input, clear the cell first: [-],';
    return [`There was no input left for a comma, so it left the cell as it was.${advice}`];
  }
}
