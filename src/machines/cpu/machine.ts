import type { Problem } from '../../common/problem.js';
import { listed } from '../../common/words.js';
import { type Machine, type MachineStatus, type NamedValue, type Printed, WEIGHT } from '../machine.js';
import { decodeAt, Shift } from './decode.js';
import { explainFault } from './faults.js';
import { CELLS, INSTRUCTION_FOR, LETTERS, Op, REGISTERS } from './instructions.js';
import type { Image } from './parse.js';

/** For each letter's value, how many cells its instruction takes. */
const LENGTHS = Uint8Array.from(INSTRUCTION_FOR, (entry) => 1 + (entry?.parameters.length ?? 0));

/** The bit that marks an address which has to be decoded before it is executed. */
const STALE = 1 << 29;

export class CpuMachine implements Machine {
  status: MachineStatus = 'running';
  steps = 0;
  fault: Problem | undefined;
  readonly output: Printed[] = [];
  /** The instruction pointer, IP. */
  place: number;
  readonly memory: Uint8Array;
  /** Indexed by the register's letter, 1–4. */
  readonly registers = new Uint8Array(REGISTERS.length + 1);
  /** Negative for `<`, 0 for `=` and positive for `>`. */
  comparison = 0;
  /** A bit for each cell that the run has written, by its address. */
  private stored = 0;
  private readonly code = new Int32Array(CELLS).fill(STALE);
  /** A decoded word with any of these bits takes the slow path: it is stale, or is the first to use a register. */
  private alerts = STALE;
  /** A bit for each register that was read before anything had set it. */
  private readWhileUnset = 0;

  constructor(
    readonly image: Image,
    readonly input: readonly number[],
    private readonly maxOutput: number,
  ) {
    this.place = image.start;
    this.memory = image.memory.slice();
    this.registers.set(input, 1);
    for (const register of REGISTERS.slice(input.length)) this.alerts |= usesOf(1 << register);
  }

  advance(budget: number): void {
    if (this.status !== 'running') return;
    const { memory, registers, code } = this;
    let place = this.place | 0;
    let comparison = this.comparison | 0;
    let alerts = this.alerts | 0;
    let left = budget | 0;

    run: for (; left > 0; left--) {
      let word = code[place];
      if ((word & alerts) !== 0) {
        word = decodeAt(memory, place) | (wrap(place + LENGTHS[memory[place]]) << Shift.Next);
        code[place] = word;
        if ((word & alerts) !== 0) alerts = this.noteFirstUses(word);
      }
      const first = (word >> Shift.First) & 31;
      const second = (word >> Shift.Second) & 31;
      let next = word >> Shift.Next;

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
          this.stored |= 1 << first;
          store(memory, code, first, registers[second]);
          break;
        case Op.Load:
          registers[first] = memory[second];
          break;
        case Op.LoadIndirect:
          registers[first] = memory[registers[second]];
          break;
        case Op.StoreIndirect:
          this.stored |= 1 << registers[first];
          store(memory, code, registers[first], registers[second]);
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
    this.steps += budget - left;
  }

  /** Whether neither the program's text nor the run has put a letter in the cell. It acts as a Z all the same. */
  isEmpty(address: number): boolean {
    return this.image.spans[address] === undefined && (this.stored & (1 << address)) === 0;
  }

  copy(): CpuMachine {
    const own = {
      output: [...this.output],
      memory: this.memory.slice(),
      registers: this.registers.slice(),
      code: this.code.slice(),
    };
    return Object.assign(new CpuMachine(this.image, this.input, this.maxOutput), this, own);
  }

  weight(): number {
    return WEIGHT.machine + WEIGHT.item * this.output.length;
  }

  results(): NamedValue[] {
    return [];
  }

  get ranOutOfInput(): boolean {
    return this.readWhileUnset !== 0;
  }

  notes(): string[] {
    const names = REGISTERS.filter((register) => this.readWhileUnset & (1 << register)).map((name) => LETTERS[name]);
    if (names.length === 0) return [];
    const subject = names.length === 1 ? `Register ${names[0]} was` : `Registers ${listed(names)} were`;
    return [`${subject} read before being set. Here that gives Z; in the classroom game it could be any letter.`];
  }

  /** Notes any register that the instruction reads before anything has set it. Returns the alerts that are left. */
  private noteFirstUses(word: number): number {
    const firstUses = word & this.alerts;
    const reads = (firstUses >> Shift.Reads) & 31;
    this.readWhileUnset |= reads;
    this.alerts &= ~usesOf(reads | (firstUses >> Shift.Writes));
    return this.alerts;
  }
}

/**
 * Writes a cell and updates the decoded words that depend on it. The cell's own word goes stale. The cell may also be a
 * parameter of the two words before it, which are patched, and go stale only if a register's letter comes or goes.
 */
function store(memory: Uint8Array, code: Int32Array, address: number, value: number): void {
  const stale = namesRegister(memory[address]) || namesRegister(value) ? STALE : 0;
  const oneBack = wrap(address + 25);
  const twoBack = wrap(address + 24);
  code[oneBack] = (code[oneBack] & ~(31 << Shift.First)) | (value << Shift.First) | stale;
  code[twoBack] = (code[twoBack] & ~(31 << Shift.Second)) | (value << Shift.Second) | stale;
  code[address] = STALE;
  memory[address] = value;
}

function namesRegister(letter: number): boolean {
  return letter >= 1 && letter <= 4;
}

/** The bits by which a word says that it reads or writes any of these registers. */
function usesOf(registers: number): number {
  return (registers << Shift.Reads) | (registers << Shift.Writes);
}

/** Mod 26, for a sum of two letters. */
function wrap(sum: number): number {
  return sum >= 26 ? sum - 26 : sum;
}

/** The letter's place in the alphabet: Z is zero in sums, but highest in comparisons. */
function rank(letter: number): number {
  return letter === 0 ? 26 : letter;
}
