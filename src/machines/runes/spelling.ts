import { reject } from '../../common/problem.js';
import type { Token } from '../source.js';
import { RUNE_BY_LETTER } from './instructions.js';

/** An instruction as written, and its spelling in the letters a–l, which is all that gives it meaning. */
export interface Instruction extends Token {
  readonly spelling: string;
}

/** P is the value reached by following `depth` cells from `base`: `$$7` has depth 2 and base 7. */
export interface Parameter {
  readonly depth: number;
  readonly base: bigint;
}

export const W_ADDRESS = 42;
export const MAX_RUNES = 600;

export function unpack(parameter: string): Parameter {
  const digits = parameter.replace(/^l+/, '');
  let base = digits === '' ? BigInt(W_ADDRESS) : 0n;
  for (const letter of digits) base = base * 3n + BigInt(RUNE_BY_LETTER.get(letter)?.digit ?? 0);
  return { depth: parameter.length - digits.length, base };
}

/** The one spelling that the mnemonic form gives a number. */
export function spellNumber(value: bigint): string {
  return value.toString(3).replace(/\d/g, (digit) => 'abc'[Number(digit)]);
}

export function rejectTooLong(token: Token): never {
  return reject('instruction-too-long', `An instruction may have at most ${MAX_RUNES} runes.`, { span: token });
}

export function spelled(token: Token, spelling: string): Instruction {
  if (spelling.length > MAX_RUNES) rejectTooLong(token);
  return { text: token.text, start: token.start, end: token.end, spelling };
}
