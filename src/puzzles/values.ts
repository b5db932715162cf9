import type { LanguageId } from '../machines/contract.js';

/**
 * A test's input and output are written once for every language: whole numbers with lists in brackets, or, in a
 * puzzle for CPU, letters.
 */
const LIST = /\[([^[\]]*)\]/g;

export function isLetterLanguage(language: LanguageId): boolean {
  return language === 'cpu';
}

function words(text: string): string[] {
  return text.split(/[\s,;]+/).filter(Boolean);
}

export function isNumberInput(text: string): boolean {
  return words(text.replace(LIST, ' $1 ')).every((word) => /^[+-]?\d{1,300}$/.test(word));
}

/** A list becomes its length and then its elements, which for Azimuth are an array. */
export function inputFor(language: LanguageId, input: string): string {
  const expanded = input.replace(LIST, (_, inside: string) => {
    const elements = words(inside);
    return ` ${elements.length} ${language === 'azimuth' ? `[${elements.join(' ')}]` : elements.join(' ')} `;
  });
  return words(expanded).join(' ');
}

/** The values as a machine prints them. Undefined if the text is not such values. */
export function outputValues(text: string, inLetters: boolean): string[] | undefined {
  const values = words(text.replace(/^\s*\[|\]\s*$/g, ''));
  if (inLetters) return values.every((word) => /^[a-z]+$/i.test(word)) ? [...values.join('').toUpperCase()] : undefined;
  return values.every((word) => /^[+-]?\d{1,300}$/.test(word)) ? values.map((word) => String(BigInt(word))) : undefined;
}
