import { Refused } from '../errors.js';

export function check(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new Refused('invalidForm', problem);
}

/** Discord counts code points, not UTF-16 units. */
export const length = (value: string | null | undefined) => (value ? [...value].length : 0);

export const sum = (numbers: number[]) => numbers.reduce((total, one) => total + one, 0);

export function within(value: number, field: string, min: number, max: number) {
  check(Number.isInteger(value) && value >= min && value <= max, `${field} must be ${min} to ${max}, not ${value}`);
}

/** A minimum of 0 makes the field optional. */
export function text(value: unknown, field: string, min: number, max: number) {
  const given = value ?? '';
  check(typeof given === 'string', `${field} must be a string`);
  within(length(given), `length of ${field}`, min, max);
  check(min === 0 || given.trim(), `${field} must not be blank`);
}

export function list<T>(value: T[] | null | undefined, field: string, min: number, max: number): T[] {
  const given = value ?? [];
  check(Array.isArray(given), `${field} must be a list`);
  within(given.length, `number of ${field}`, min, max);
  return given;
}

export function unique(values: unknown[], field: string) {
  const repeated = values.find((value, index) => value !== undefined && values.indexOf(value) !== index);
  check(repeated === undefined, `${field} ${repeated} is repeated`);
}
