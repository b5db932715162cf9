/** What the families have in common: ranges, sentences and pieces of programs. */
import type { Range } from '../../formats/puzzle.js';

export function number(min: number, max: number): Range {
  return { min, max };
}

export function list(shortest: number, longest: number, min: number, max: number): Range {
  return { min, max, length: { min: shortest, max: longest } };
}

export function word(shortest: number, longest: number, letters = 'a-z'): Range {
  return { letters, length: { min: shortest, max: longest } };
}

export function anyLetters(count: number): Range[] {
  return Array.from({ length: count }, () => ({ letters: 'A-Z' }));
}

export function listOf(...values: number[]): string {
  return `[${values.join(' ')}]`;
}

/** As CPU counts: A is 1, Z is 0, and it wraps. */
export function letter(value: number): string {
  return String.fromCharCode(65 + ((((value - 1) % 26) + 26) % 26));
}

/** The letter so many places on from another, or back from it. It wraps. */
export function letterAfter(from: string, places: number): string {
  return letter(from.charCodeAt(0) - 64 + places);
}

export const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

export const LIST_FORM = 'The list comes as its length and then its numbers.';
export const TEXT_END =
  'Nothing marks the end of the text: after its last character, reading leaves the cell as it is. So set the cell to 0 before each read, and stop when it stays 0.';
export const LETTER_VALUES = 'Letters stand for numbers: A is 1, B is 2 and so on up to Y, which is 25, and Z is 0.';

/** What the courses leave out, or what a player who has not finished one is likeliest to lack. */
export const TIPS = {
  runesCompare: 'After a minus, the instruction “or” by itself puts 1 in W if the result went below 0, and 0 if not.',
  runesEqual: 'Two numbers are equal when one minus the other leaves 0, which “if” can test.',
  runesTable: 'For a table, $$1 is what the cell holds whose address is in cell 1, and “set $1” writes there.',
  kresloCompare: 'A comparison leaves 1 or 0, and you can multiply by that.',
  kresloList: 'You can read the length and ignore it, as “in” turns the walk to its right when the list has run out.',
  kresloTable: 'Register D is a table, and register A says which of its entries is meant.',
  azimuthArray: 'The answer goes into an array, which you make in Z with ARR.',
  brainfuckZero: 'To act when a cell is 0, set a flag to 1 first, and clear it in a loop that runs only if it is not.',
  cpuBranch: 'Put that part at a later address, such as P, so that an empty cell stops the run before it.',
  cpuAddresses: 'To find an address, count the letters of your program: Z, A, B and so on.',
} as const;

/** Runes: ends a lap over a list whose length is in cell 0, and which starts at the label `lap`. */
export const NEXT_LAP = 'get $0; minus 1; set 0; if; goto lap';

/** Runes: adds up cells 0, 1 and so on, each times its weight, by doubling. W has to start at 0. */
export function weighted(...weights: number[]): string {
  const halves = weights.map((weight) => weight >> 1);
  const doubled = halves.some(Boolean) ? [weighted(...halves), 'plus $'] : [];
  return [...doubled, ...weights.flatMap((weight, cell) => (weight % 2 ? [`plus $${cell}`] : []))].join('; ');
}

/** Brainfuck: adds to the cell one at a time, or takes from it. */
export function plus(amount: number): string {
  return (amount < 0 ? '-' : '+').repeat(Math.abs(amount));
}

/** Brainfuck: the same by a loop where that is shorter. The cell to the right has to hold 0. */
export function add(amount: number): string {
  let best = plus(amount);
  for (let laps = 2; laps < 16; laps++) {
    const each = Math.round(amount / laps);
    const looped = `>${plus(laps)}[<${plus(each)}>-]<${plus(amount - laps * each)}`;
    if (looped.length < best.length) best = looped;
  }
  return best;
}
