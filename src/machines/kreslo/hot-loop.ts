import { isSmallInteger } from '../integers.js';
import { Stride } from '../strides.js';
import { A, Op } from './instructions.js';

/** Local copies, because V8 checks an import again at every use. */
const isSmall = isSmallInteger;
const INDEX = A;

/** Indexes into `state`: the machine's fields that the loop reads at its start and writes back at its end. */
export const enum State {
  Cursor,
  Depth,
  Lacked,
  Size,
}

/**
 * Runs the common squares on small integers, and stops before any other step. Returns how much of the budget is left.
 * It takes arrays and not the machine, because V8 drops a function's compiled code when a field first changes.
 */
export function hotLoop(
  code: Int32Array,
  next: Int32Array,
  strides: Int32Array,
  stack: Float64Array,
  registers: Float64Array,
  row: Float64Array,
  state: Int32Array,
  budget: number,
): number {
  let cursor = state[State.Cursor];
  let depth = state[State.Depth];
  let lacked = state[State.Lacked];
  let left = budget | 0;

  run: while (left > 0) {
    const word = code[cursor >> 2];
    const operand = (word >> 8) & 255;
    if (depth < word >> 16) {
      lacked |= 1 << (word & 255);
      cursor = next[turnedRight(cursor)];
      left--;
      continue;
    }
    switch ((word & 255) as Op) {
      case Op.Empty:
        break;
      case Op.Digit:
        stack[depth++] = operand;
        break;
      case Op.Add: {
        const sum = stack[depth - 2] + stack[depth - 1];
        if (!isSmall(sum)) break run;
        stack[--depth - 1] = sum;
        break;
      }
      case Op.Subtract: {
        const difference = stack[depth - 2] - stack[depth - 1];
        if (!isSmall(difference)) break run;
        stack[--depth - 1] = difference;
        break;
      }
      case Op.Multiply: {
        // Adding 0 turns −0 into 0.
        const product = stack[depth - 2] * stack[depth - 1] + 0;
        if (!isSmall(product)) break run;
        stack[--depth - 1] = product;
        break;
      }
      case Op.Divide: {
        const quotient = Math.trunc(stack[depth - 2] / stack[depth - 1]) + 0;
        if (!isSmall(quotient)) break run;
        stack[--depth - 1] = quotient;
        break;
      }
      case Op.Remainder: {
        const remainder = stack[depth - 2] - Math.trunc(stack[depth - 2] / stack[depth - 1]) * stack[depth - 1];
        if (!isSmall(remainder)) break run;
        stack[--depth - 1] = remainder;
        break;
      }
      case Op.Greater:
      case Op.Less:
      case Op.Equal: {
        const order = stack[depth - 2] - stack[depth - 1];
        if (Number.isNaN(order)) break run;
        stack[--depth - 1] = holds(word & 255, order) ? 1 : 0;
        break;
      }
      case Op.Not:
        stack[depth - 1] = stack[depth - 1] === 0 ? 1 : 0;
        break;
      case Op.Pop:
        depth--;
        break;
      case Op.Dup:
        if (Number.isNaN(stack[depth - 1])) break run;
        stack[depth] = stack[depth++ - 1];
        break;
      case Op.Head:
        cursor = (cursor & ~3) | operand;
        break;
      case Op.Skip:
        cursor = next[cursor];
        break;
      case Op.SkipIf:
        if (stack[--depth] !== 0) cursor = next[cursor];
        break;
      case Op.Branch:
        cursor = (cursor & ~3) | (stack[--depth] === 0 ? operand : operand + 2);
        break;
      case Op.Increment:
        if (!isSmall(registers[operand] + 1)) break run;
        registers[operand]++;
        break;
      case Op.Decrement:
        if (!isSmall(registers[operand] - 1)) break run;
        registers[operand]--;
        break;
      case Op.Load:
        if (Number.isNaN(registers[operand])) break run;
        stack[depth++] = registers[operand];
        break;
      case Op.Store:
        if (Number.isNaN(stack[depth - 1])) break run;
        registers[operand] = stack[--depth];
        break;
      case Op.LoadD: {
        const index = registers[INDEX];
        if (!(index >= 0 && index < row.length) || Number.isNaN(row[index | 0])) break run;
        stack[depth++] = row[index | 0];
        break;
      }
      case Op.StoreD: {
        const index = registers[INDEX];
        if (!(index >= 0 && index < row.length) || Number.isNaN(row[index | 0] + stack[depth - 1])) break run;
        row[index | 0] = stack[--depth];
        break;
      }
      default:
        break run;
    }
    if (left > Stride.MaxSteps) {
      const stride = strides[cursor];
      cursor = stride >> Stride.Shift;
      left = (left - (stride & Stride.MaxSteps)) | 0;
    } else {
      cursor = next[cursor];
      left = (left - 1) | 0;
    }
  }

  state[State.Cursor] = cursor;
  state[State.Depth] = depth;
  state[State.Lacked] = lacked;
  return left;
}

export function turnedRight(cursor: number): number {
  return (cursor & ~3) | ((cursor + 1) & 3);
}

/** @param order positive, zero or negative as y is above, equal to or below x */
export function holds(comparison: Op, order: number): boolean {
  return comparison === Op.Greater ? order > 0 : comparison === Op.Less ? order < 0 : order === 0;
}
