import type { Problem } from '../../common/problem.js';
import { listed } from '../../common/words.js';
import { Heading, ONE_ROW_NOTE } from '../grid.js';
import { isSmallInteger } from '../integers.js';
import type { Machine, MachineStatus, NamedValue, Printed } from '../machine.js';
import { WEIGHT } from '../machine.js';
import { cardAt, type Decoded, labelsOn, NO_LABEL } from './decode.js';
import { MAX_CALLS, missingLabel, NOTHING_TO_RETURN_TO, offTheBoard, TOO_MANY_CALLS } from './faults.js';
import { Op, SLOT_NAMES, Z } from './instructions.js';
import { Memory, POWERS_OF_TEN } from './memory.js';
import { briefValue, type Value } from './values.js';

/** V8 checks an imported function again at every call, and a local constant only once. */
const isSmall = isSmallInteger;

export class AzimuthMachine implements Machine {
  status: MachineStatus = 'running';
  steps = 0;
  fault: Problem | undefined;
  output: Printed[] = [];
  position: number;
  heading: number = Heading.Down;
  readonly memory: Memory;
  /** What each open CALL saved: `position * 4 + heading`. */
  readonly calls: number[] = [];

  constructor(
    readonly program: Decoded,
    private readonly input: ReadonlyMap<number, Value>,
    private readonly maxOutput: number,
  ) {
    this.position = program.start;
    this.memory = new Memory(input);
  }

  /** The hot loop. It works on small integers in place, and hands anything else to {@link Memory}. */
  advance(budget: number): void {
    if (this.status !== 'running') return;
    const { memory, calls } = this;
    const { code, moves, labels } = this.program;
    const { elements } = memory;
    const slots = memory.slots.small;
    let position = this.position | 0;
    let heading = this.heading | 0;
    let move = moves[heading];
    let fault: Problem | undefined;
    let left = budget | 0;

    run: for (; left > 0; left--, position += move) {
      const word = code[position];
      const op: Op = word & 255;
      const a = (word >> 8) & 255;
      const b = (word >> 16) & 255;
      const c = word >> 24;
      // Arithmetic leaves the switch with a result to store; every other card continues the loop.
      let result = 0;
      switch (op) {
        case Op.Add:
          result = slots[b] + slots[c];
          break;
        case Op.Subtract:
          result = slots[b] - slots[c];
          break;
        case Op.Multiply:
          // Adding 0 turns −0 into 0.
          result = slots[b] * slots[c] + 0;
          break;
        case Op.Divide:
          result = Math.trunc(slots[b] / slots[c]) + 0;
          break;
        case Op.Remainder:
          result = slots[b] - Math.trunc(slots[b] / slots[c]) * slots[c];
          break;
        case Op.Append:
          result = isSmall(10 * slots[b]) ? 10 * slots[b] + slots[c] : Number.NaN;
          break;
        case Op.ShiftLeft:
          result = slots[b] * powerOfTen(slots[c]);
          break;
        case Op.ShiftRight:
          result = Math.trunc(slots[b] / powerOfTen(slots[c])) + 0;
          break;
        case Op.Copy:
          if (isSmall(slots[b])) slots[a] = slots[b];
          else memory.set(a, memory.slots.get(b));
          continue;
        case Op.NewArray:
          fault = memory.createArray(a, b);
          if (fault) break run;
          continue;
        case Op.Read: {
          const array = elements[b];
          const index = slots[c];
          if (Number.isNaN(slots[b]) && index >= 0 && index < array.length && isSmall(array[index | 0])) {
            slots[a] = array[index | 0];
            continue;
          }
          fault = memory.read(a, b, c);
          if (fault) break run;
          continue;
        }
        case Op.Write: {
          const array = elements[a];
          const index = slots[b];
          if (Number.isNaN(slots[a]) && index >= 0 && index < array.length && isSmall(slots[c])) {
            array[index | 0] = slots[c];
            continue;
          }
          fault = memory.write(a, b, c);
          if (fault) break run;
          continue;
        }
        case Op.IfEqual:
        case Op.IfUnequal: {
          const equal = Number.isNaN(slots[a]) ? memory.slots.get(a) === memory.slots.get(b) : slots[a] === slots[b];
          if (equal !== (op === Op.IfEqual)) position += move;
          continue;
        }
        case Op.IfLess:
        case Op.IfGreater: {
          let order = slots[a] - slots[b];
          if (Number.isNaN(order)) {
            const exact = memory.order(a, b);
            if (typeof exact === 'object') {
              fault = exact;
              break run;
            }
            order = exact;
          }
          if (op === Op.IfLess ? order >= 0 : order <= 0) position += move;
          continue;
        }
        case Op.Empty:
        case Op.Label:
          continue;
        case Op.Jump:
          position += move;
          continue;
        case Op.Init:
          heading = Heading.Down;
          move = moves[heading];
          continue;
        case Op.Face:
          heading = a;
          move = moves[heading];
          continue;
        case Op.Turn:
          heading = (heading + a) & 3;
          move = moves[heading];
          continue;
        case Op.Call:
          if (calls.length === MAX_CALLS) {
            fault = TOO_MANY_CALLS;
            break run;
          }
          calls.push(position * 4 + heading);
          heading = (heading + a) & 3;
          move = moves[heading];
          continue;
        case Op.Return: {
          const saved = calls.pop();
          if (saved === undefined) {
            fault = NOTHING_TO_RETURN_TO;
            break run;
          }
          position = saved >> 2;
          heading = saved & 3;
          move = moves[heading];
          continue;
        }
        case Op.Goto:
          if (labels[a] === NO_LABEL) {
            fault = missingLabel(a, labelsOn(this.program));
            break run;
          }
          // One square short, because the loop moves on.
          position = labels[a] - move;
          continue;
        case Op.Halt:
          if (this.halt()) left--;
          break run;
        case Op.Outside:
          fault = offTheBoard(heading);
          break run;
      }
      if (isSmall(result)) {
        slots[a] = result;
      } else {
        fault = memory.compute(op, a, b, c);
        if (fault) break;
      }
    }

    this.position = position;
    this.heading = heading;
    this.steps += budget - left;
    if (fault) {
      this.status = 'runtime-error';
      this.fault = { ...fault, span: cardAt(this.program, this.lastCardPosition()) };
    }
  }

  registersInUse(): number[] {
    return [...new Set([...this.program.named, ...this.input.keys(), Z])].sort((a, b) => a - b);
  }

  copy(): AzimuthMachine {
    const own = { output: [...this.output], memory: this.memory.copy(), calls: [...this.calls] };
    return Object.assign(new AzimuthMachine(this.program, this.input, this.maxOutput), this, own);
  }

  weight(): number {
    return WEIGHT.machine + WEIGHT.item * this.output.length + WEIGHT.item * this.calls.length + this.memory.weight();
  }

  results(): NamedValue[] {
    return this.registersInUse().map((slot) => ({
      name: SLOT_NAMES[slot],
      value: briefValue(this.memory.slots.get(slot)),
    }));
  }

  notes(): string[] {
    const unread = [...this.input.keys()].filter((slot) => slot !== Z && !this.program.named.has(slot));
    if (unread.length === 0) return this.fault && this.program.grid.height === 1 ? [ONE_ROW_NOTE] : [];
    return [
      `Input was left unread: no card uses ${listed(
        unread.map((slot) => SLOT_NAMES[slot]),
        'or',
      )}.`,
    ];
  }

  /** The position itself, or, off the board, the nearest card back along the heading. */
  lastCardPosition(): number {
    let { position } = this;
    while (!cardAt(this.program, position)?.kind) position -= this.program.moves[this.heading];
    return position;
  }

  /** Prints Z. False when that does not fit the output limit. */
  private halt(): boolean {
    const value = this.memory.slots.get(Z);
    const values = typeof value === 'object' ? value.slice(0, this.maxOutput + 1) : [value];
    this.output = values.slice(0, this.maxOutput);
    this.status = values.length > this.maxOutput ? 'output-limit' : 'halted';
    return this.status === 'halted';
  }
}

/** NaN for a shift that is out of range, which sends the card down the checked path. */
function powerOfTen(places: number): number {
  return places >= 0 && places <= 10 ? POWERS_OF_TEN[places | 0] : Number.NaN;
}
