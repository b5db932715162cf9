import type { Machine, MachineStatus, NamedValue, Printed } from '../contract.js';
import type { Probe } from '../probe.js';
import type { Problem } from '../problem.js';
import { listed } from '../words.js';
import { decodeAt, Shift } from './decode.js';
import { CpuProbe } from './describe.js';
import { explainFault } from './faults.js';
import { CELLS, LETTERS, Op, REGISTERS } from './instructions.js';
import type { Image } from './parse.js';

/** Marks an address that has to be decoded before it is executed. */
const STALE = -1;

export class CpuMachine implements Machine {
  status: MachineStatus = 'running';
  steps = 0;
  fault: Problem | undefined;
  readonly output: Printed[] = [];
  /** IP. */
  place = 0;
  readonly memory: Uint8Array;
  /** Indexed by the register's letter, 1–4. */
  readonly registers = new Uint8Array(REGISTERS.length + 1);
  /** Negative for `<`, 0 for `=` and positive for `>`. */
  comparison = 0;
  private readonly code = new Int32Array(CELLS).fill(STALE);
  /** Bit masks by register. */
  private unset: number;
  private readWhileUnset = 0;

  constructor(
    readonly image: Image,
    readonly input: readonly number[],
    private readonly maxOutput: number,
  ) {
    this.memory = image.memory.slice();
    this.registers.set(input, 1);
    this.unset = REGISTERS.slice(input.length).reduce((mask, register) => mask | (1 << register), 0);
  }

  advance(budget: number): void {
    if (this.status !== 'running') return;
    const { memory, registers, code } = this;
    let { place, comparison, unset, readWhileUnset } = this;
    let left = budget;

    run: for (; left > 0; left--) {
      if (code[place] === STALE) code[place] = decodeAt(memory, place);
      const word = code[place];
      const first = (word >> Shift.First) & 31;
      const second = (word >> Shift.Second) & 31;
      let next = (word >> Shift.Next) & 31;
      readWhileUnset |= unset & (word >> Shift.Reads);
      unset &= ~(word >> Shift.Writes);

      switch ((word & 15) as Op) {
        case Op.Print:
          if (this.output.length >= this.maxOutput) {
            this.status = 'output-limit';
            break run;
          }
          this.output.push(LETTERS[registers[first]]);
          break;
        case Op.Idle:
          break;
        case Op.Halt:
          this.status = 'halted';
          left--;
          break run;
        case Op.Compare:
          comparison = rank(registers[first]) - rank(registers[second]);
          break;
        case Op.CompareLetter:
          comparison = rank(registers[first]) - rank(second);
          break;
        case Op.Increment:
          registers[first] = wrap(registers[first] + 1);
          break;
        case Op.Add:
          registers[first] = wrap(registers[first] + registers[second]);
          break;
        case Op.Jump:
          next = first;
          break;
        case Op.JumpIfLess:
          if (comparison < 0) next = first;
          break;
        case Op.JumpIfEqual:
          if (comparison === 0) next = first;
          break;
        case Op.SetLetter:
          registers[first] = second;
          break;
        case Op.Store:
          this.store(first, registers[second]);
          break;
        case Op.Load:
          registers[first] = memory[second];
          break;
        case Op.LoadIndirect:
          registers[first] = memory[registers[second]];
          break;
        case Op.StoreIndirect:
          this.store(registers[first], registers[second]);
          break;
        case Op.Fault:
          this.status = 'runtime-error';
          this.fault = explainFault(this.image, memory, place);
          break run;
      }
      place = next;
    }

    this.place = place;
    this.comparison = comparison;
    this.unset = unset;
    this.readWhileUnset = readWhileUnset;
    this.steps += budget - left;
  }

  probe(): Probe {
    return new CpuProbe(this);
  }

  results(): NamedValue[] {
    return [];
  }

  notes(): string[] {
    const names = REGISTERS.filter((register) => this.readWhileUnset & (1 << register)).map((name) => LETTERS[name]);
    if (names.length === 0) return [];
    const subject = names.length === 1 ? `Register ${names[0]} was` : `Registers ${listed(names)} were`;
    return [`${subject} read before being set. Here that gives Z; in the classroom game it could be any letter.`];
  }

  /** The cell may be part of an instruction that starts up to two cells earlier. */
  private store(address: number, value: number): void {
    this.memory[address] = value;
    this.code[address] = STALE;
    this.code[wrap(address + 25)] = STALE;
    this.code[wrap(address + 24)] = STALE;
  }
}

/** Mod 26, for a sum of two letters. */
function wrap(sum: number): number {
  return sum >= 26 ? sum - 26 : sum;
}

/** The letter's place in the alphabet: Z is zero in sums, but highest in comparisons. */
function rank(letter: number): number {
  return letter === 0 ? 26 : letter;
}
