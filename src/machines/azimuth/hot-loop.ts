import { isSmallInteger } from '../integers.js';
import { Stride } from '../strides.js';
import { Op } from './instructions.js';
import { POWERS_OF_TEN } from './memory.js';

/** A local copy, because V8 checks an import again at every use. */
const isSmall = isSmallInteger;

/**
 * Runs the common cards on small integers, and stops before any other step. Returns how much of the budget is left. It
 * takes arrays and not the machine, because V8 drops a function's compiled code when a field first changes.
 *
 * @param at its one element is the cursor, which is updated
 */
export function hotLoop(
  code: Int32Array,
  moves: Int32Array,
  strides: Int32Array,
  slots: Float64Array,
  elements: readonly Float64Array[],
  at: Int32Array,
  budget: number,
): number {
  let cursor = at[0];
  let left = budget | 0;

  run: while (left > 0) {
    const word = code[cursor >> 2];
    const a = (word >> 8) & 255;
    const b = (word >> 16) & 255;
    const c = word >> 24;
    switch ((word & 255) as Op) {
      case Op.Add:
        if (!store(slots, a, slots[b] + slots[c])) break run;
        break;
      case Op.Subtract:
        if (!store(slots, a, slots[b] - slots[c])) break run;
        break;
      case Op.Multiply:
        // Adding 0 turns −0 into 0.
        if (!store(slots, a, slots[b] * slots[c] + 0)) break run;
        break;
      case Op.Divide:
        if (!store(slots, a, Math.trunc(slots[b] / slots[c]) + 0)) break run;
        break;
      case Op.Remainder:
        if (!store(slots, a, slots[b] - Math.trunc(slots[b] / slots[c]) * slots[c])) break run;
        break;
      case Op.Append:
        if (!isSmall(10 * slots[b]) || !store(slots, a, 10 * slots[b] + slots[c])) break run;
        break;
      case Op.ShiftLeft:
        if (!store(slots, a, slots[b] * powerOfTen(slots[c]))) break run;
        break;
      case Op.ShiftRight:
        if (!store(slots, a, Math.trunc(slots[b] / powerOfTen(slots[c])) + 0)) break run;
        break;
      case Op.Copy:
        if (!store(slots, a, slots[b])) break run;
        break;
      case Op.Read: {
        const array = elements[b];
        const index = slots[c];
        const isInside = Number.isNaN(slots[b]) && index >= 0 && index < array.length;
        if (!isInside || !store(slots, a, array[index | 0])) break run;
        break;
      }
      case Op.Write: {
        const array = elements[a];
        const index = slots[b];
        const isInside = Number.isNaN(slots[a]) && index >= 0 && index < array.length;
        if (!isInside || !store(array, index | 0, slots[c])) break run;
        break;
      }
      case Op.IfEqual:
        if (Number.isNaN(slots[a])) break run;
        if (slots[a] !== slots[b]) cursor = (cursor + (moves[cursor & 3] << 2)) | 0;
        break;
      case Op.IfUnequal:
        if (Number.isNaN(slots[a])) break run;
        if (slots[a] === slots[b]) cursor = (cursor + (moves[cursor & 3] << 2)) | 0;
        break;
      case Op.IfLess:
        if (Number.isNaN(slots[a] - slots[b])) break run;
        if (slots[a] >= slots[b]) cursor = (cursor + (moves[cursor & 3] << 2)) | 0;
        break;
      case Op.IfGreater:
        if (Number.isNaN(slots[a] - slots[b])) break run;
        if (slots[a] <= slots[b]) cursor = (cursor + (moves[cursor & 3] << 2)) | 0;
        break;
      default:
        break run;
    }
    if (left > Stride.MaxSteps) {
      const stride = strides[cursor];
      cursor = stride >> Stride.Shift;
      left = (left - (stride & Stride.MaxSteps)) | 0;
    } else {
      cursor = (cursor + (moves[cursor & 3] << 2)) | 0;
      left = (left - 1) | 0;
    }
  }

  at[0] = cursor;
  return left;
}

/** NaN for a shift that is out of range, so that the hot loop stops and the machine reports the fault. */
function powerOfTen(places: number): number {
  return places >= 0 && places <= 10 ? POWERS_OF_TEN[places | 0] : Number.NaN;
}

/** Stores a small integer. For any other value it returns false, and the machine redoes the card exactly. */
const store = (cells: Float64Array, index: number, value: number): boolean => {
  if (!isSmall(value)) return false;
  cells[index] = value;
  return true;
};
