import type { Range } from '../../../../formats/puzzle.js';
import { anyLetters, list, number } from '../../parts.js';
import { type Source, sumOf } from '../stage.js';

// A source's loop keeps its own value in `e` and its counter in `n`. The label `next` leads on to the next value.

const COUNT_DOWN = 'next:; n = n - 1; if n != 0: goto lap';

const numbers =
  (count: number) =>
  (most: number): Range[] =>
    Array(count).fill(number(1, most));

const LIST: Source = {
  id: 'list',
  isRow: true,
  choices: { longest: [6, 10] },
  recipe: 'Go through the list.',
  inputs: (most, { longest }) => [list(1, longest, 1, most)],
  values: (input) => [...input],
  code(_, { language }) {
    if (language === 'azimuth')
      return { setup: 'n = in; l = in', each: 'x = l @ i', end: 'next:; i = i + 1; if i < n: goto lap' };
    // Kreslo's `in` leaves the loop by itself when the input has run out.
    return { setup: 'n = in', each: 'x = in', end: language === 'kreslo' ? 'next:; goto lap' : COUNT_DOWN };
  },
};

const ON_ANY_ROW = 'drop bonus double fixed cap floor total count low high exact';

const GROWING: Source = {
  id: 'growing',
  isRow: true,
  choices: { m: [2, 3] },
  allows: `${ON_ANY_ROW} stop halve excess each running reach turns last-two neighbours parity nth`,
  recipe: 'Loop as many times as the first input says, adding {m} to the second after each lap.',
  inputs: () => [number(1, 8), number(1, 15)],
  values: ([count, first], { m }) => Array.from({ length: count }, (_, index) => first + m * index),
  code: ({ m }) => ({ setup: 'n = in; e = in', each: 'x = e', end: COUNT_DOWN.replace(';', `; e = e + ${m};`) }),
};

const DIGITS: Source = {
  id: 'digits',
  isRow: true,
  allows: `${ON_ANY_ROW} largest smallest spread tied parity`,
  recipe: 'The last digit is the remainder after dividing by 10, and the division drops it. Go on until 0 is left.',
  inputs: () => [number(1, 999_999)],
  values: ([whole]) => [...String(whole)].map(Number),
  code: () => ({ setup: 'n = in', each: 'x = n % 10', end: 'next:; n = n / 10; if n != 0: goto lap' }),
};

function amount(
  id: string,
  inputs: Source['inputs'],
  recipe: string,
  code: string,
  value: (input: readonly number[]) => number,
): Source {
  const hasChoice = code.includes('if');
  return { id, hasChoice, recipe, inputs, values: (input) => [value(input)], code: () => ({ each: code }) };
}

const SINGLE = amount(
  'single',
  () => [number(0, 100)],
  'Start from the first input.',
  'x = in',
  ([a]) => a,
);
const SUM = amount('sum', numbers(2), 'Add the first two inputs.', 'x = in + in', ([a, b]) => a + b);
const SUM_OF_THREE = amount('sum3', numbers(3), 'Add the first three inputs.', 'x = in + in; x = x + in', (input) =>
  sumOf(input.slice(0, 3)),
);
const LARGER = amount(
  'larger',
  numbers(2),
  'Take the first input, or the second if that is {more}.',
  'x = in; y = in; if y >= x: x = y',
  ([a, b]) => Math.max(a, b),
);
const SMALLER = amount(
  'smaller',
  numbers(2),
  'Take the first input, or the second if that is {less}.',
  'x = in; y = in; if y <= x: x = y',
  ([a, b]) => Math.min(a, b),
);
const DOUBLES = amount(
  'doubles',
  numbers(2),
  'Add the first two inputs, and double the sum if they are equal.',
  'e = in; y = in; x = e + y; if e = y: x = x * 2',
  ([a, b]) => (a + b) * (a === b ? 2 : 1),
);

const WEIGHTED: Source = {
  id: 'weighted',
  choices: { m: [2, 3] },
  recipe: 'Multiply the first input by {m}, and add the second.',
  inputs: numbers(2),
  values: ([a, b], { m }) => [m * a + b],
  code: ({ m }) => ({ each: `x = in; x = x * ${m}; x = x + in` }),
};

const AMOUNTS: readonly Source[] = [
  SINGLE,
  SUM,
  SUM_OF_THREE,
  WEIGHTED,
  LARGER,
  SMALLER,
  DOUBLES,
  amount(
    'left',
    (most) => [number(most, 2 * most), number(1, most)],
    'Take the second input from the first.',
    'x = in - in',
    ([a, b]) => a - b,
  ),
  amount(
    'gap',
    numbers(2),
    'Of the first two inputs, take the smaller from the larger.',
    'e = in; y = in; x = e - y; if e < y: x = y - e',
    ([a, b]) => Math.abs(a - b),
  ),
  amount(
    'product',
    () => numbers(2)(11),
    'Multiply the first two inputs.',
    'x = in * in',
    ([a, b]) => a * b,
  ),
  amount(
    'largest3',
    numbers(3),
    'Find the largest of the first three inputs, comparing two at a time.',
    'x = in; y = in; if y >= x: x = y; y = in; if y >= x: x = y',
    ([a, b, c]) => Math.max(a, b, c),
  ),
];

/** On letters A is 1 and Z is 26, and sums wrap round. */
export const wrapped = (value: number): number => ((value + 25) % 26) + 1;

function onLetters(source: Source): Source {
  return {
    ...source,
    id: `letter-${source.id}`,
    isOnLetters: true,
    choices: source.choices && { m: [2, 2] },
    inputs: (most, constants) => anyLetters(source.inputs(most, constants).length),
    values: (input, constants) => source.values(input, constants).map(wrapped),
  };
}

const LETTER_ROW = {
  isRow: true,
  isOnLetters: true,
  allows: `${ON_ANY_ROW} stop plus each running last`,
};

const WALK: Source = {
  ...LETTER_ROW,
  id: 'walk',
  recipe: 'Move the first letter on with J, and leave the loop once you have dealt with the second.',
  inputs: () => anyLetters(2),
  values: ([from, to]) => Array.from({ length: ((to - from + 26) % 26) + 1 }, (_, index) => wrapped(from + index)),
  code: () => ({ setup: 'e = in; n = in', each: 'x = e', end: 'next:; if e = n: goto done; e = e + 1; goto lap' }),
};

const HOPS: Source = {
  ...LETTER_ROW,
  id: 'hops',
  recipe:
    'In each lap, first add the second letter to the first. Count the laps in a register, and compare that with the third.',
  inputs: () => [...anyLetters(2), { letters: 'A-H' }],
  values: ([from, hop, count]) => Array.from({ length: count }, (_, index) => wrapped(from + hop * (index + 1))),
  code: () => ({
    setup: 'e = in; y = in; n = in',
    each: 'e = e + y; x = e',
    end: 'next:; i = i + 1; if i < n: goto lap',
  }),
};

export const SOURCES: readonly Source[] = [
  LIST,
  GROWING,
  DIGITS,
  ...AMOUNTS,
  WALK,
  HOPS,
  ...[SINGLE, SUM, SUM_OF_THREE, WEIGHTED, LARGER, SMALLER].map(onLetters),
];
