import type { Puzzle } from '../formats/puzzle.js';
import { LANGUAGE_IDS, type LanguageId } from '../machines/contract.js';
import type { Printed } from '../machines/machine.js';
import { LANGUAGES } from '../machines/registry.js';
import { bytesOf, textOf } from '../machines/text.js';

/**
 * Matches a list in brackets. A test is written once for all languages, and each gets its lists in its own way.
 */
const LIST = /\[([^[\]]*)\]/g;

/** The values that a program prints. For text, its bytes as numbers. */
export type Output = readonly string[];

export function isOnText({ values }: Puzzle): boolean {
  return values === 'text';
}

/** Whether the puzzle's values are letters. Its languages tell, unless all read text: then its examples do. */
export function isOnLetters(puzzle: Puzzle): boolean {
  if (isOnText(puzzle)) return false;
  const { languages, reference, examples } = puzzle;
  const kind = [...languages, ...(reference ? [reference.language] : [])]
    .map((id) => LANGUAGES[id].values)
    .find((one) => one !== 'text');
  return kind
    ? kind === 'letters'
    : examples.some((test) => /[a-z]/i.test([test.input, test.output, test.outputs].join('')));
}

/** Whether a language that otherwise reads and prints text gets the puzzle's numbers, a byte each. */
export function hasBytesAsNumbers(puzzle: Puzzle, language: LanguageId): boolean {
  return LANGUAGES[language].values === 'text' && !isOnText(puzzle) && !isOnLetters(puzzle);
}

export const TEXT_LANGUAGES = LANGUAGE_IDS.filter((id) => LANGUAGES[id].values === 'text');

export function suitsKind(language: LanguageId, onLetters: boolean): boolean {
  return LANGUAGES[language].values !== (onLetters ? 'numbers' : 'letters');
}

export function fitsLanguage(language: LanguageId, values: readonly string[]): boolean {
  const { largestValue } = LANGUAGES[language];
  return largestValue === undefined || !values.some((value) => Number(value) < 0 || Number(value) > largestValue);
}

function words(text: string): string[] {
  return text.split(/[\s,;]+/).filter(Boolean);
}

export function isNumberInput(text: string): boolean {
  return words(text.replace(LIST, ' $1 ')).every((word) => /^[+-]?\d{1,300}$/.test(word));
}

/** A list becomes its length and its elements: `[4 7]` is `2 4 7`, or for Azimuth `2 [4 7]`. */
export function inputFor(language: LanguageId, input: string): string {
  const expanded = input.replace(LIST, (_, inside: string) => {
    const elements = words(inside);
    return ` ${elements.length} ${language === 'azimuth' ? `[${elements.join(' ')}]` : elements.join(' ')} `;
  });
  return words(expanded).join(' ');
}

/** A language that reads text gets each number as a byte, and letters as capitals. */
export function valuesInput(language: LanguageId, input: string): string {
  const values = inputFor(language, input);
  if (LANGUAGES[language].values !== 'text') return values;
  return /[a-z]/i.test(values) ? values.replaceAll(' ', '').toUpperCase() : textOf(words(values));
}

/** The input to start a solution or the reference with. */
export function machineInput(puzzle: Puzzle, language: LanguageId, input: string): string {
  return isOnText(puzzle) ? input : valuesInput(language, input);
}

/** A test's input as a checker gets it: text is a list of its bytes, so that a language of numbers can read it. */
export function inputAsValues(puzzle: Puzzle, input: string): string {
  return isOnText(puzzle) ? `[${bytesOf(input).join(' ')}]` : input;
}

/** What a machine printed, as a test's values. */
export function printedValues(puzzle: Puzzle, language: LanguageId, output: readonly Printed[]): string[] {
  if (LANGUAGES[language].values !== 'text' || !isOnLetters(puzzle)) return output.map(String);
  return output.map(Number).map((byte) => (byte >= 65 && byte <= 90 ? String.fromCharCode(byte) : `(${byte})`));
}

/** The values as a machine prints them. Undefined if the text is not such values. */
export function outputValues(puzzle: Puzzle, text: string): string[] | undefined {
  if (isOnText(puzzle)) return Array.from(bytesOf(text), String);
  const values = words(text.replace(/^\s*\[|\]\s*$/g, ''));
  if (isOnLetters(puzzle))
    return values.every((word) => /^[a-z]+$/i.test(word)) ? [...values.join('').toUpperCase()] : undefined;
  return values.every((word) => /^[+-]?\d{1,300}$/.test(word)) ? values.map((word) => String(BigInt(word))) : undefined;
}
