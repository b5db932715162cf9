import type { Problem } from '../common/problem.js';

/** An exact integer: always a `number` while that is safe, so equal values are `===`. */
export type Int = number | bigint;

export type Operator = '+' | '-' | '*' | '/' | '%';

const LIMIT = 1n << 1024n;
const NEGATIVE_LIMIT = -LIMIT;
const MAX_SMALL = BigInt(Number.MAX_SAFE_INTEGER);
const MIN_SMALL = -MAX_SMALL;
/** 2^1024 has this many decimal digits. */
const MAX_DIGITS = 309;

const TOO_LARGE: Problem = {
  code: 'number-too-large',
  message: 'The result is too large: numbers must stay below 2^1024, which is about 308 digits.',
};

const DIVISION_BY_ZERO: Problem = {
  code: 'division-by-zero',
  message: 'Division by zero.',
  hint: 'Test the divisor before dividing.',
};

/**
 * Whether the result of floating-point arithmetic on small integers is exact. It is false for NaN, which is how
 * the hot loops mark a value kept elsewhere, so one test covers overflow, a zero divisor and big operands.
 */
export function isSmallInteger(value: number): boolean {
  return Math.abs(value) <= Number.MAX_SAFE_INTEGER;
}

function narrow(value: bigint): Int | undefined {
  if (value <= MAX_SMALL && value >= MIN_SMALL) return Number(value);
  return value < LIMIT && value > NEGATIVE_LIMIT ? value : undefined;
}

/** Reads an optionally signed run of digits. Undefined when its magnitude is 2^1024 or more. */
export function parseInteger(text: string): Int | undefined {
  if (text.length < 16) return Number(text) + 0;
  return text.replace(/^[+-]?0*/, '').length > MAX_DIGITS ? undefined : narrow(BigInt(text));
}

/** Exact arithmetic, for whatever the hot loops could not do in floating point. */
export function calculate(left: Int, operator: Operator, right: Int): Int | Problem {
  if (right === 0 && (operator === '/' || operator === '%')) return DIVISION_BY_ZERO;
  return narrow(apply(BigInt(left), operator, BigInt(right))) ?? TOO_LARGE;
}

function apply(left: bigint, operator: Operator, right: bigint): bigint {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return left / right;
    case '%':
      return left % right;
  }
}

/** An integer for display: a long one keeps its ends and says how many digits it has. */
export function briefInteger(value: Int): string {
  const text = String(value);
  if (text.length <= 26) return text;
  return `${text.slice(0, 7)}…${text.slice(-4)} (${text.replace('-', '').length} digits)`;
}
