import { reject, type Span } from '../../common/problem.js';
import { quoted } from '../../common/words.js';
import { type Effect, noteEffect, type Panel, type Probe, setEffect, type Watch } from '../probe.js';
import { decodeAt, type Fetched, fetchInstruction, Shift } from './decode.js';
import { CELLS, LETTERS, letterValue, Op, REGISTERS } from './instructions.js';
import { explain } from './listing.js';
import type { CpuMachine } from './machine.js';

const NONE = -1;

const signOf = (comparison: number): string => '<=>'[Math.sign(comparison) + 1];
const cellName = (address: number): string => `[${LETTERS[address]}]`;

export class CpuProbe implements Probe {
  readonly placeCount = CELLS;

  constructor(private readonly machine: CpuMachine) {}

  place(): number {
    return this.machine.place;
  }

  focus(): number {
    return this.machine.place;
  }

  placeName(place: number): string {
    return LETTERS[place];
  }

  findPlace(text: string): number {
    const address = letterValue(text.replace(/[[\]:]/g, ''));
    return address >= 0
      ? address
      : reject('unknown-place', `${quoted(text)} is not an address.`, { hint: 'Give one letter, such as T.' });
  }

  spanOf(place: number): Span | undefined {
    return this.machine.image.spans[place];
  }

  instruction(): string {
    const { memory, place } = this.machine;
    return [memory[place], ...this.fetched().parameters].map((value) => LETTERS[value]).join('');
  }

  isOnEmptyCell(): boolean {
    return this.machine.isEmpty(this.machine.place);
  }

  phases(): string[] {
    const { memory, place } = this.machine;
    const fetched = this.fetched();
    const { parameters } = fetched;
    const read = parameters.map((value, index) => `${cellName((place + 1 + index) % CELLS)} is ${LETTERS[value]}`);
    return [
      `read: ${cellName(place)} is ${LETTERS[memory[place]]}`,
      `parameters: ${read.join(', ') || 'none'}`,
      `move IP: ${LETTERS[place]} → ${LETTERS[(place + 1 + parameters.length) % CELLS]}`,
      `execute: ${explain(fetched) ?? 'not valid'}`,
    ];
  }

  observe(): () => Effect[] {
    const { machine } = this;
    const { memory, registers, comparison } = machine;
    const { entry, parameters } = this.fetched();
    const [cell, register] = [this.writtenCell(), this.writtenRegister()];
    const [oldCell, oldRegister] = [memory[cell], registers[register]];
    return () => {
      if (cell !== NONE) return [setEffect(cellName(cell), LETTERS[oldCell], LETTERS[memory[cell]])];
      if (register !== NONE) return [setEffect(LETTERS[register], LETTERS[oldRegister], LETTERS[registers[register]])];
      switch (entry?.op) {
        case Op.Compare:
        case Op.CompareLetter: {
          const held = parameters
            .slice(0, entry.reads.length)
            .map((one) => `${LETTERS[one]} holds ${LETTERS[registers[one]]}`);
          return [...held.map(noteEffect), setEffect('comparison', signOf(comparison), signOf(machine.comparison))];
        }
        case Op.Jump:
          return [noteEffect(`to ${LETTERS[machine.place]}`)];
        case Op.JumpIfLess:
        case Op.JumpIfEqual: {
          const jumps = entry.op === Op.JumpIfLess ? comparison < 0 : comparison === 0;
          const outcome = jumps ? `to ${LETTERS[machine.place]}` : 'no jump';
          return [noteEffect(`comparison is ${signOf(comparison)}: ${outcome}`)];
        }
        default:
          return [];
      }
    };
  }

  watch(text: string): Watch {
    const value = letterValue(text.replace(/^(?:cell|memory) *|[[\]:]/gi, ''));
    if (value < 0)
      reject('unknown-watch', `${quoted(text)} is not a register or a cell.`, {
        hint: 'Watch a register, A–D, or a cell such as [T].',
      });
    if (text.length === 1 && REGISTERS.includes(value))
      return { name: LETTERS[value], isWrittenNext: () => this.writtenRegister() === value };
    return { name: cellName(value), isWrittenNext: () => this.writtenCell() === value };
  }

  sameState({ machine: other }: this): boolean {
    const { place, comparison, registers, memory } = this.machine;
    return (
      place === other.place &&
      Math.sign(comparison) === Math.sign(other.comparison) &&
      registers.every((value, register) => value === other.registers[register]) &&
      memory.every((value, address) => value === other.memory[address])
    );
  }

  panels(): Panel[] {
    const { memory, image, place, registers, comparison } = this.machine;
    const { parameters } = this.fetched();
    const cells = [...memory].map((value, address) => ({
      name: cellName(address),
      value: LETTERS[value],
      changed: image.spans[address] ? value !== image.memory[address] : !this.machine.isEmpty(address),
      isEmpty: this.machine.isEmpty(address),
      callout: address === place ? 'IP' : undefined,
      place: address,
      inSpan: (address - place + CELLS) % CELLS <= parameters.length,
    }));
    const entries = [
      ...REGISTERS.map((register) => ({ name: LETTERS[register], value: LETTERS[registers[register]] })),
      { name: 'IP', value: LETTERS[place] },
      { name: 'comparison', value: signOf(comparison) },
    ];
    return [
      { kind: 'cells', title: 'Memory', columns: 9, addressing: 'own', cells },
      { kind: 'registers', entries },
    ];
  }

  private fetched(): Fetched {
    return fetchInstruction(this.machine.memory, this.machine.place);
  }

  private writtenRegister(): number {
    const mask = decodeAt(this.machine.memory, this.machine.place) >> Shift.Writes;
    return mask === 0 ? NONE : 31 - Math.clz32(mask);
  }

  private writtenCell(): number {
    const word = decodeAt(this.machine.memory, this.machine.place);
    const first = (word >> Shift.First) & 31;
    if ((word & 15) === Op.Store) return first;
    return (word & 15) === Op.StoreIndirect ? this.machine.registers[first] : NONE;
  }
}
