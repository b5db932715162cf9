import type { Int } from './integers.js';
import { WEIGHT } from './machine.js';

/** A row of values, all 0 at first. Small integers sit in a typed array; NaN there means "look in `boxed`". */
export class Cells<Boxed = bigint> {
  small: Float64Array;
  private boxed: Map<number, Boxed> | undefined;

  constructor(length: number) {
    this.small = new Float64Array(length);
  }

  static of(values: readonly Int[]): Cells {
    const cells = new Cells(values.length);
    for (const [index, value] of values.entries()) cells.set(index, value);
    return cells;
  }

  get length(): number {
    return this.small.length;
  }

  has(index: Int): boolean {
    return index >= 0 && index < this.length;
  }

  get(index: number): number | Boxed {
    const value = this.small[index];
    return Number.isNaN(value) ? (this.boxed?.get(index) as Boxed) : value;
  }

  set(index: number, value: number | Boxed): void {
    if (typeof value === 'number') {
      this.small[index] = value;
    } else {
      this.small[index] = Number.NaN;
      this.boxed ??= new Map();
      this.boxed.set(index, value);
    }
  }

  slice(start: number, end: number): (number | Boxed)[] {
    const length = Math.max(0, Math.min(end, this.length) - start);
    return Array.from({ length }, (_, offset) => this.get(start + offset));
  }

  /** Whether the first `length` values are the same in both. */
  equals(other: Cells<Boxed>, length = this.length): boolean {
    // Compare from the end, where two stacks are most likely to differ.
    for (let index = length - 1; index >= 0; index--) {
      if (this.small[index] !== other.small[index] && this.get(index) !== other.get(index)) return false;
    }
    return true;
  }

  copy(): Cells<Boxed> {
    const twin = new Cells<Boxed>(0);
    twin.small = this.small.slice();
    twin.boxed = this.boxed && new Map(this.boxed);
    return twin;
  }

  /** How many cells hold, or have held, a value that is not a small integer. */
  get boxedCount(): number {
    return this.boxed?.size ?? 0;
  }

  weight(): number {
    return this.small.byteLength + WEIGHT.entry * this.boxedCount;
  }

  grow(length: number): void {
    const larger = new Float64Array(length);
    larger.set(this.small);
    this.small = larger;
  }
}
