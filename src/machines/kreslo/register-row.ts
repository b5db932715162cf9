import type { Int } from '../integers.js';
import { WEIGHT } from '../machine.js';

export const MAX_WRITTEN = 1_000_000;
const MAX_NEAR = 1 << 20;

/** Register D: unbounded both ways. Small values at small indexes, the usual case, sit in a typed array. */
export class RegisterRow {
  /** How many different registers have been written. */
  written = 0;
  /** How many of their indexes and values are big integers. */
  bigNumbers = 0;
  /** NaN where the register is unwritten or lives in `far`. The hot loop reads and replaces the other values. */
  near = new Float64Array(0);
  /** Big indexes are keyed by their digits: V8 hashes only the low bits of a bigint, so they can all collide. */
  private readonly far = new Map<number | string, Int>();

  get(index: Int): Int {
    return this.find(index) ?? 0;
  }

  /** Undefined for a register that was never written. */
  find(index: Int): Int | undefined {
    if (typeof index === 'bigint') return this.far.get(index.toString(16));
    if (index >= 0 && index < this.near.length && !Number.isNaN(this.near[index])) return this.near[index];
    return this.far.get(index);
  }

  /** Returns false and changes nothing if the write would exceed `MAX_WRITTEN` different registers. */
  set(index: Int, value: Int): boolean {
    const old = this.find(index);
    if (old === undefined) {
      if (this.written === MAX_WRITTEN) return false;
      this.written++;
      if (typeof index === 'bigint') this.bigNumbers++;
    }
    this.bigNumbers += Number(typeof value === 'bigint') - Number(typeof old === 'bigint');
    if (typeof index === 'bigint') {
      this.far.set(index.toString(16), value);
    } else if (index < 0 || index >= MAX_NEAR) {
      this.far.set(index, value);
    } else {
      if (index >= this.near.length) this.growPast(index);
      if (typeof value === 'bigint') this.far.set(index, value);
      else if (typeof old === 'bigint') this.far.delete(index);
      this.near[index] = typeof value === 'bigint' ? Number.NaN : value;
    }
    return true;
  }

  copy(): RegisterRow {
    return Object.assign(new RegisterRow(), this, { near: this.near.slice(), far: new Map(this.far) });
  }

  weight(): number {
    return this.near.byteLength + WEIGHT.entry * this.far.size;
  }

  equals(other: RegisterRow): boolean {
    if (this.written !== other.written) return false;
    const same = (index: number): boolean => this.find(index) === other.find(index);
    for (let index = 0; index < this.near.length; index++) if (!same(index)) return false;
    for (const [key, value] of this.far)
      if (typeof key === 'number' ? !same(key) : other.far.get(key) !== value) return false;
    return true;
  }

  private growPast(index: number): void {
    const larger = new Float64Array(Math.min(MAX_NEAR, Math.max(64, index * 2))).fill(Number.NaN);
    larger.set(this.near);
    this.near = larger;
  }
}
