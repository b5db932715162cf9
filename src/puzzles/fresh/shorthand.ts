/** A family's solutions have to fit any constant, so they are written in a shorthand that this spells out. */
import type { LanguageId } from '../../machines/contract.js';
import { letter } from './parts.js';

/** `lap: read; goto lap`. A jump goes by the instruction's number, which saves the label. */
function runes(text: string): string {
  const lines = text.split(/;\s*/);
  const numberOf = (name: string): number => lines.findIndex((line) => line.split(' ').includes(`${name}:`)) + 1;
  return lines
    .map((line) => line.replace(/^(?:\w+: )+/, '').replace(/(?<=goto )\w+/, (name) => String(numberOf(name))))
    .join('\n');
}

const LARGEST_KRESLO_NUMBER = 1000;
let kresloNumbers: Map<number, string> | undefined;

/** Searches breadth first, so the first way that is found to a number is a short one. */
function findKresloNumbers(): Map<number, string> {
  const found = new Map(Array.from({ length: 10 }, (_, digit) => [digit, String(digit)]));
  for (const [value, squares] of found) {
    const reach = (next: number, more: string): void => {
      if (next > 0 && next <= LARGEST_KRESLO_NUMBER && !found.has(next)) found.set(next, `${squares} ${more}`);
    };
    reach(value * value, 'dup *');
    for (let digit = 1; digit <= 9; digit++) {
      reach(value * digit, `${digit} *`);
      reach(value + digit, `${digit} +`);
      reach(value - digit, `${digit} -`);
    }
  }
  return found;
}

/** The squares that push a number of up to 1,000. */
export function kresloNumber(value: number): string {
  kresloNumbers ??= findKresloNumbers();
  return kresloNumbers.get(value) ?? String(value);
}

/**
 * `before { lap } after`, with numbers up to 1,000. The lap is a row that wraps round. The walk leaves it downwards at
 * its `v`, or else at its first `in`.
 */
function kreslo(text: string): string {
  const [before, lap, after] = text
    .replace(/\d{2,}/g, (digits) => kresloNumber(Number(digits)))
    .split(/[{}]/)
    .map((part): string[] => part.match(/\S+/g) ?? []);
  if (!lap) return before.join(' ');
  const blanks = (count: number): string[] => Array(count).fill('.');
  // A single square before the lap is cheaper to hop over than to walk round.
  const isHopped = before.length === 1;
  const rows = isHopped
    ? [[...before, ...lap, 'skip']]
    : [
        [...before, 'v'],
        [...blanks(before.length), '->', ...lap],
      ];
  const exit = before.length + (isHopped ? 0 : 1) + lap.indexOf(lap.includes('v') ? 'v' : 'in');
  return [...rows, ...after.map((square) => [...blanks(exit), square])].map((row) => row.join(' ')).join('\n');
}

/** `T@done VA _ done: VB`, where `_` is a cell that stays empty, and so halts for free. */
function cpu(text: string): string {
  const addresses = new Map<string, string>();
  const words: string[] = [];
  let cell = 0;
  for (const word of text.split(' ')) {
    if (/^[a-z]\w*:$/.test(word)) addresses.set(word.slice(0, -1), letter(cell));
    else if (word === '_') words.push(`\n${letter(++cell)}:`);
    else {
      words.push(word);
      cell += word.replace(/@\w+/, '@').length;
    }
  }
  return words
    .join(' ')
    .replaceAll(' \n', '\n')
    .replace(/@(\w+)/g, (whole, name: string) => addresses.get(name) ?? whole);
}

/** The card that puts a number into a register: one below 100, or a digit and zeros. */
function loading(register: string, digits: string): string {
  const value = digits.length === 2 ? `10 * ${digits[0]} + ${digits[1]}` : `${digits[0]} << ${digits.length - 1}`;
  return `${register} <- ${value}`;
}

/** A column of cards without `INIT` and the last `HALT`. Long numbers are put in the registers U to W beforehand. */
function azimuth(text: string): string {
  const numbers: string[] = [];
  const registerOf = (digits: string): string => {
    if (!numbers.includes(digits)) numbers.push(digits);
    return 'UVW'[numbers.indexOf(digits)];
  };
  const cards = text.split(/;\s*/).map((card) => {
    const [, register, digits] = /^(\w) <- (\d{2,})$/.exec(card) ?? [];
    return register ? loading(register, digits) : card.replace(/\d{2,}/g, registerOf);
  });
  const loads = numbers.map((digits) => loading(registerOf(digits), digits));
  return ['INIT', ...loads, ...cards, ...(cards.includes('HALT') ? [] : ['HALT'])].join('\n');
}

/** Pieces that are joined may leave a move and its opposite side by side. */
function brainfuck(text: string): string {
  const shorter = text.replace(/\s|<>|></g, '');
  return shorter === text ? text : brainfuck(shorter);
}

export const SPELL_OUT: Readonly<Record<LanguageId, (shorthand: string) => string>> = {
  runes,
  kreslo,
  cpu,
  azimuth,
  brainfuck,
};
