import type { Bounds, Puzzle, Range } from '../formats/puzzle.js';
import { alphabetOf } from './alphabet.js';
import { isOnText } from './values.js';

/** A dial is one number, letter or length in an input, which can be changed while the rest stays as it is. */
export interface Dial extends Bounds {
  readonly kind: 'number' | 'letter' | 'length';
  /** The place in the draw's `input` that the dial belongs to. The elements of a list share one. */
  readonly field: number;
  /** A letter's value is its code. */
  readonly value: number;
  /** The codes that a letter may have, as an alphabet can have gaps between `min` and `max`. */
  readonly codes?: readonly number[];
  /** The whole input, with the dial set to a value. */
  inputAt(value: number): string;
}

/** A written input can have thousands of values, of which only the first are changed. */
const MOST_FIELDS = 26;
const PART = /\[[^\]]*\]|[+-]?\d+|[a-z]/gi;
const numbersIn = (text: string): number[] => (text.match(/-?\d+/g) ?? []).map(Number);
const boundsOf = (values: readonly number[]): Bounds => ({
  min: values.reduce((a, b) => Math.min(a, b), Infinity),
  max: values.reduce((a, b) => Math.max(a, b), -Infinity),
});

/** The ranges that inputs come from. A puzzle with no draw is taken to allow whatever lies between its tests. */
export function rangesOf(puzzle: Puzzle): readonly Range[] {
  if (puzzle.draw) return puzzle.draw.input;
  const inputs = [...puzzle.examples, ...puzzle.tests].map(({ input }) => input);
  if (isOnText(puzzle) && !inputs.every((input) => /^\d+\s*$/.test(input))) {
    const letters = ['a-z', 'A-Z', '0-9'].filter((kind) => new RegExp(`[${kind}]`).test(inputs.join(''))).join('');
    return letters ? [{ letters, length: boundsOf(inputs.map(({ length }) => length)) }] : [];
  }
  const rows = inputs.map((input) => input.toUpperCase().match(PART) ?? []);
  return rows[0].slice(0, MOST_FIELDS).map((first, field) => {
    const parts = rows.flatMap((row) => row[field] ?? []).sort();
    if (/[A-Z]/.test(first)) return { letters: `${parts[0]}-${parts.at(-1)}` };
    const length = first.startsWith('[') ? boundsOf(parts.map((part) => numbersIn(part).length)) : undefined;
    return { ...boundsOf(parts.flatMap(numbersIn)), length };
  });
}

type Word = [field: number, start: number, word: string];

/** Splits a text into the words that a draw would have made it of. It stops where the text is unlike a drawn one. */
function* wordsIn(text: string, ranges: readonly Range[], separator = ' '): Generator<Word> {
  let at = 0;
  for (const [field, { letters, pick, length, words }] of ranges.entries()) {
    const choices = letters === undefined ? pick : alphabetOf(letters);
    for (let count = 0; count < (words?.max ?? 1); count++) {
      const gap = count > 0 ? ' ' : field > 0 ? separator : '';
      if (!text.startsWith(gap, at)) break;
      at += gap.length;
      let word = choices ? '' : (/^-?\d+/.exec(text.slice(at))?.[0] ?? '');
      for (let taken = 0; choices && taken < (length?.max ?? 1); taken++)
        word += choices.find((one) => text.startsWith(one, at + word.length)) ?? '';
      if (word && !pick) yield [field, at, word];
      at += word.length;
    }
  }
}

/** The dials of an input. Those of a list or a word are its length, and then its elements. */
export function dialsOf(puzzle: Puzzle, ranges: readonly Range[], input: string): Dial[] {
  const words = isOnText(puzzle)
    ? [...wordsIn(input, ranges, puzzle.draw?.separator)]
    : [...input.toUpperCase().matchAll(PART)].map(({ 0: word, index }, field): Word => [field, index, word]);
  return words.slice(0, isOnText(puzzle) ? undefined : ranges.length).flatMap(([field, start, word]) => {
    const { min = 0, max = 0, letters, length } = ranges[field];
    // Beyond ASCII a letter is several bytes, which do not rise in step with its code.
    const codes = letters ? alphabetOf(letters)?.flatMap((one) => (one < '\x80' ? one.charCodeAt(0) : [])) : undefined;
    const values = codes ? word.split('').map((one) => one.charCodeAt(0)) : numbersIn(word);
    const spell = (all: readonly number[]): string =>
      codes ? String.fromCharCode(...all) : word.startsWith('[') ? `[${all.join(' ')}]` : all.join(' ');
    const put = (all: readonly number[]): string =>
      input.slice(0, start) + spell(all) + input.slice(start + word.length);
    const bounds = codes ? boundsOf(codes) : { min, max };
    const element = { kind: codes ? 'letter' : 'number', field, codes, ...bounds } as const;
    const dials = values.flatMap((value, place): Dial[] => {
      const alone = { ...element, value, inputAt: (to: number) => put(values.with(place, to)) };
      // Equal elements also move together, as `[45 45]` tests “is any at least 45?” though neither matters alone.
      const together = { ...alone, inputAt: (to: number) => put(values.map((one) => (one === value ? to : one))) };
      return values.indexOf(value) === place && values.lastIndexOf(value) > place ? [alone, together] : [alone];
    });
    if (!length) return dials;
    const inputAt = (to: number): string => put(Array(to).fill(values[0] ?? bounds.min));
    return [{ kind: 'length', field, ...length, value: values.length, inputAt }, ...dials];
  });
}
