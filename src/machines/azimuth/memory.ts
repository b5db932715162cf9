import type { Problem } from '../../common/problem.js';
import { Cells } from '../cells.js';
import { calculate, type Int, type Operator } from '../integers.js';
import * as faults from './faults.js';
import { Op, REGISTER_COUNT, SLOT_NAMES } from './instructions.js';
import type { Value } from './values.js';

export const POWERS_OF_TEN = Float64Array.from({ length: 11 }, (_, places) => Number(`1e${places}`));

const OPERATORS: Partial<Record<Op, Operator>> = {
  [Op.Add]: '+',
  [Op.Subtract]: '-',
  [Op.Multiply]: '*',
  [Op.Divide]: '/',
  [Op.Remainder]: '%',
  [Op.ShiftLeft]: '*',
  [Op.ShiftRight]: '/',
};

/** Registers and arrays, with the exact, fully checked operations on them. Each returns a fault, if any. */
export class Memory {
  /** NaN in `slots.small` stands for a big integer or an array. */
  readonly slots = new Cells<bigint | Cells>(SLOT_NAMES.length);
  /** For each slot that holds an array, its `small` elements, so that the hot loop can reach them directly. */
  readonly elements: Float64Array[] = Array.from(SLOT_NAMES, () => NO_ELEMENTS);
  cellsCreated = 0;

  constructor(input: ReadonlyMap<number, Value>) {
    for (let digit = 0; digit <= 9; digit++) this.slots.set(REGISTER_COUNT + digit, digit);
    for (const [register, value] of input) this.set(register, value);
  }

  set(register: number, value: Value): void {
    this.slots.set(register, value);
    this.elements[register] = typeof value === 'object' ? value.small : NO_ELEMENTS;
  }

  compute(op: Op, register: number, xSlot: number, ySlot: number): Problem | undefined {
    const x = this.slots.get(xSlot);
    let y = this.slots.get(ySlot);
    if (typeof x === 'object') return faults.numberExpected(xSlot);
    if (typeof y === 'object') return faults.numberExpected(ySlot);
    if (op === Op.ShiftLeft || op === Op.ShiftRight) {
      if (y < 0 || y > 10) return faults.badShift(y);
      y = POWERS_OF_TEN[Number(y)];
    }
    // In 10 * x + y only the result has to be in range.
    const result = op === Op.Append ? calculate(10n * BigInt(x), '+', y) : calculate(x, OPERATORS[op] ?? '+', y);
    if (typeof result === 'object') return result;
    this.set(register, result);
    return undefined;
  }

  /** Positive, zero or negative as x is above, equal to or below y. */
  order(xSlot: number, ySlot: number): number | Problem {
    const x = this.slots.get(xSlot);
    const y = this.slots.get(ySlot);
    if (typeof x === 'object') return faults.numberExpected(xSlot);
    if (typeof y === 'object') return faults.numberExpected(ySlot);
    return Number(x > y) - Number(x < y);
  }

  createArray(register: number, lengthSlot: number): Problem | undefined {
    const length = this.slots.get(lengthSlot);
    if (typeof length === 'object') return faults.numberExpected(lengthSlot);
    if (typeof length === 'bigint' || length < 0 || length > faults.MAX_ARRAY_LENGTH) return faults.badLength(length);
    if (this.cellsCreated + length > faults.MAX_ARRAY_CELLS) return faults.TOO_MANY_CELLS;
    this.cellsCreated += length;
    this.set(register, new Cells(length));
    return undefined;
  }

  read(register: number, arraySlot: number, indexSlot: number): Problem | undefined {
    const element = this.findElement(arraySlot, indexSlot);
    if (!Array.isArray(element)) return element;
    this.set(register, element[0].get(element[1]));
    return undefined;
  }

  write(arraySlot: number, indexSlot: number, valueSlot: number): Problem | undefined {
    const element = this.findElement(arraySlot, indexSlot);
    if (!Array.isArray(element)) return element;
    const value = this.slots.get(valueSlot);
    if (typeof value === 'object') return faults.numberExpected(valueSlot);
    element[0].set(element[1], value);
    return undefined;
  }

  /** Registers that share an array still share one in the copy. */
  copy(): Memory {
    const twin = new Memory(new Map());
    twin.cellsCreated = this.cellsCreated;
    for (const [register, value] of this.slots.slice(0, REGISTER_COUNT).entries())
      if (typeof value !== 'object') twin.set(register, value);
    for (const { array, registers } of this.arrays()) {
      const copy = array.copy();
      for (const register of registers) twin.set(register, copy);
    }
    return twin;
  }

  weight(): number {
    return this.arrays().reduce((sum, { array }) => sum + array.weight(), this.slots.weight());
  }

  /** Equal numbers, and arrays that are equal and shared between the same registers. */
  equals(other: Memory): boolean {
    if (this.cellsCreated !== other.cellsCreated) return false;
    for (let slot = 0; slot < REGISTER_COUNT; slot++) {
      const mine = this.slots.get(slot);
      const theirs = other.slots.get(slot);
      if (typeof mine === 'object' ? typeof theirs !== 'object' : mine !== theirs) return false;
    }
    const [mine, theirs] = [this.arrays(), other.arrays()];
    return mine.every(({ array, registers }, index) => {
      const twin = theirs[index];
      return (
        String(registers) === String(twin.registers) && array.length === twin.array.length && array.equals(twin.array)
      );
    });
  }

  arrays(): { array: Cells; registers: number[] }[] {
    const holders = new Map<Cells, number[]>();
    for (const [register, value] of this.slots.slice(0, REGISTER_COUNT).entries()) {
      if (typeof value === 'object') holders.set(value, [...(holders.get(value) ?? []), register]);
    }
    return [...holders].map(([array, registers]) => ({ array, registers }));
  }

  private findElement(arraySlot: number, indexSlot: number): [array: Cells, index: number] | Problem {
    const array = this.slots.get(arraySlot);
    const index: Int | Cells = this.slots.get(indexSlot);
    if (typeof array !== 'object') return faults.arrayExpected(arraySlot, array);
    if (typeof index === 'object') return faults.numberExpected(indexSlot);
    return array.has(index) ? [array, Number(index)] : faults.badIndex(arraySlot, index, array.length);
  }
}

const NO_ELEMENTS = new Float64Array(0);
