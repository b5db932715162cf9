import type { Problem } from '../../common/problem.js';
import { counted, grouped, listed } from '../../common/words.js';
import { briefInteger, type Int } from '../integers.js';
import { HEADING_NAMES, SLOT_NAMES } from './instructions.js';

export const MAX_CALLS = 1000;
export const MAX_ARRAY_LENGTH = 1_000_000;
export const MAX_ARRAY_CELLS = 10_000_000;

export const TOO_MANY_CALLS: Problem = {
  code: 'call-stack-overflow',
  message: `Calls are nested more than ${grouped(MAX_CALLS)} deep.`,
  hint: 'Check that every CALL reaches a RETURN, and that a recursion ends.',
};

export const NOTHING_TO_RETURN_TO: Problem = {
  code: 'return-without-call',
  message: 'RETURN was reached with no CALL to return to.',
  hint: 'To end the run, use HALT.',
};

export const TOO_MANY_CELLS: Problem = {
  code: 'too-many-cells',
  message: `A run may create at most ${grouped(MAX_ARRAY_CELLS)} array cells in all.`,
  hint: 'Reuse an array instead of making a new one each time round.',
};

export function offTheBoard(heading: number): Problem {
  return {
    code: 'off-the-board',
    message: `The run left the board, heading ${HEADING_NAMES[heading]} past this card.`,
    hint: 'Put HALT or a turn in its way, where no IF or JUMP skips it. The run starts heading south, down the board.',
  };
}

export function missingLabel(label: number, present: readonly number[]): Problem {
  const name = SLOT_NAMES[label];
  const names = present.map((one) => SLOT_NAMES[one]);
  const hint = `${names.length > 0 ? `Did you mean ${listed(names, 'or')}? If not, mark` : 'Mark'} the square with LABEL ${name}.`;
  return { code: 'unknown-label', message: `There is no label ${name}.`, hint };
}

export function numberExpected(slot: number): Problem {
  const name = SLOT_NAMES[slot];
  const hint = `Read an element into a register first, as in X <- ${name}[0].`;
  return { code: 'number-expected', message: `${name} holds an array, but a number is needed here.`, hint };
}

export function arrayExpected(slot: number, value: Int): Problem {
  const name = SLOT_NAMES[slot];
  const hint = `Make one with ${name} <- ARR 5, or pass one as input: ${name}=[3 1 2]`;
  return { code: 'array-expected', message: `${name} holds the number ${briefInteger(value)}, not an array.`, hint };
}

export function badIndex(slot: number, index: Int, length: number): Problem {
  return {
    code: 'index-out-of-range',
    message: `Index ${briefInteger(index)} is outside ${SLOT_NAMES[slot]}, which has ${counted(length, 'element')}.`,
    hint: length > 0 ? `Its indexes run from 0 to ${length - 1}.` : undefined,
  };
}

export function badLength(length: Int): Problem {
  const message = `An array's length must be from 0 to ${grouped(MAX_ARRAY_LENGTH)}, not ${briefInteger(length)}.`;
  return { code: 'bad-array-length', message };
}

export function badShift(places: Int): Problem {
  return { code: 'bad-shift', message: `A shift must be by 0 to 10 places, not ${briefInteger(places)}.` };
}
