import { reject } from '../../common/problem.js';
import { grouped, quoted } from '../../common/words.js';
import { Cells } from '../cells.js';
import { readInteger } from '../input.js';
import { briefInteger, type Int } from '../integers.js';
import { splitWords, type Token, wholeText } from '../source.js';
import { REGISTER_COUNT, SLOT_NAMES } from './instructions.js';

export type Value = Int | Cells;

export function briefValue(value: Value, shown = 8): string {
  if (typeof value !== 'object') return briefInteger(value);
  const more = value.length > shown ? ` … ${grouped(value.length - shown)} more` : '';
  return `[${value.slice(0, shown).map(briefInteger).join(' ')}${more}]`;
}

/** The registers that the input sets, by number. */
export function parseAzimuthInput(input: string): Map<number, Value> {
  const tokens = splitWords(wholeText(input), /[[\]=]|[^\s,;[\]=]+/g).reverse();
  const values = new Map<number, Value>();
  let unnamed = 0;
  for (let token = tokens.pop(); token; token = tokens.pop()) {
    const first = token;
    let register = unnamed;
    if (tokens.at(-1)?.text === '=') {
      register = readRegister(first);
      const sign = tokens.pop();
      token =
        tokens.pop() ??
        reject('bad-input', `${first.text}= needs a value.`, { span: sign, hint: `For example: ${first.text}=5` });
    } else if (unnamed++ === REGISTER_COUNT) {
      reject('too-much-input', 'There are only 26 registers to fill.', {
        span: first,
        hint: 'Pass a list as an array: [3 1 2]',
      });
    }
    if (values.has(register)) {
      const hint = 'Unnamed values fill A, B, C … in order, whatever else is named.';
      reject('register-set-twice', `The input sets register ${SLOT_NAMES[register]} twice.`, { span: first, hint });
    }
    values.set(register, token.text === '[' ? readArray(token, tokens) : readInteger(token));
  }
  return values;
}

function readRegister(token: Token): number {
  if (/^[a-z]$/i.test(token.text)) return SLOT_NAMES.indexOf(token.text.toUpperCase());
  return reject('bad-input', `${quoted(token.text)} is not a register.`, {
    span: token,
    hint: 'Name one with a single letter: N=5',
  });
}

/** Takes the elements and the closing bracket off `rest`, which holds the remaining tokens in reverse. */
function readArray(opening: Token, rest: Token[]): Cells {
  const elements: Int[] = [];
  for (let token = rest.pop(); token; token = rest.pop()) {
    if (token.text === ']') return Cells.of(elements);
    if (token.text === '[') reject('bad-input', 'Arrays hold numbers only, not other arrays.', { span: token });
    elements.push(readInteger(token));
  }
  return reject('bad-input', 'This array is never closed.', { span: opening, hint: 'End it with ], as in [3 1 2]' });
}
