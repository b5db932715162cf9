import type { Dialect } from './dialect.js';
import { TAPE_CELLS } from './instructions.js';

const FIRST_REACH = 512;
/** Cells held on each side of the pointer: more than a counted loop's body can reach, even one that is skipped. */
const ROOM = 128;

/**
 * Cells of every width are held in an `Int32Array`, because V8 slows a loop down once it has met two kinds of array.
 * Only the part round cell 0 that the run has come near is held, which keeps copies and comparisons cheap.
 */
export class Tape {
  /** The lowest address. The highest is always `TAPE_CELLS - 1`. */
  readonly first: number = 0;
  /** The mask that wraps a cell's value. For 32 bits it is -1, so a value in `held` may be negative. */
  readonly mask: number = 0;
  held = new Int32Array(0);
  /** The index in `held` of cell 0. */
  origin = 0;
  /** How many cells are held from cell 0 on. A tape that runs both ways holds as many before it. */
  private reach = 0;
  /** While the pointer is between these addresses it has `ROOM` on each side, and `held` need not grow. */
  lowestRoomy = 0;
  highestRoomy = 0;

  constructor(private readonly dialect: Dialect) {
    if (dialect.tape === 'both') this.first = -TAPE_CELLS;
    this.mask = (2 ** dialect.cells - 1) | 0;
    this.widen(FIRST_REACH);
  }

  has(address: number): boolean {
    return address >= this.first && address < TAPE_CELLS;
  }

  at(address: number): number {
    const index = this.origin + address;
    return index >= 0 && index < this.held.length ? this.held[index] >>> 0 : 0;
  }

  /** Wraps the sum. The cell must be one that is held. */
  add(address: number, amount: number): void {
    const index = this.origin + address;
    this.held[index] = (this.held[index] + amount) & this.mask;
  }

  /** Holds more cells, as the pointer has left the roomy addresses. Returns false if `address` is off the tape. */
  makeRoom(address: number): boolean {
    if (!this.has(address)) return false;
    this.widen(2 * this.reach);
    return true;
  }

  private widen(reach: number): void {
    const origin = this.first < 0 ? reach : 0;
    const held = new Int32Array(origin + reach);
    held.set(this.held, origin - this.origin);
    [this.held, this.origin, this.reach] = [held, origin, reach];
    this.highestRoomy = reach < TAPE_CELLS ? reach - ROOM : TAPE_CELLS - 1;
    this.lowestRoomy = reach < TAPE_CELLS ? Math.max(this.first, ROOM - reach) : this.first;
  }

  /** The addresses of the cells that are not 0, in order. */
  used(): number[] {
    const { held, origin } = this;
    const used: number[] = [];
    for (let index = 0; index < held.length; index++) if (held[index] !== 0) used.push(index - origin);
    return used;
  }

  /** @param near the address at which the two are most likely to differ */
  equals(other: Tape, near: number): boolean {
    if (other.reach > this.reach) this.widen(other.reach);
    if (this.reach > other.reach) other.widen(this.reach);
    const [own, others] = [this.held, other.held];
    const start = Math.max(0, this.origin + near - 16);
    for (let index = start; index < own.length; index++) if (own[index] !== others[index]) return false;
    for (let index = start - 1; index >= 0; index--) if (own[index] !== others[index]) return false;
    return true;
  }

  copy(): Tape {
    return Object.assign(new Tape(this.dialect), this, { held: this.held.slice() });
  }
}
