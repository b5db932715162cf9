import { splitRows, splitWords, wholeText } from './source.js';

/** The share of a program's visible characters that `recognised` accounts for, row by row. */
export function shareRecognised(source: string, recognised: (row: string) => number): number {
  const rows = splitRows(source);
  const total = rows.reduce((sum, row) => sum + visibleLength(row.text), 0);
  return total === 0 ? 0 : rows.reduce((sum, row) => sum + recognised(row.text), 0) / total;
}

export function visibleLength(text: string): number {
  return text.replace(/\s/g, '').length;
}

/** How many characters of a row are in words that pass `test`. */
export function lengthOfWords(row: string, test: (word: string) => boolean): number {
  return splitWords(wholeText(row)).reduce((sum, { text }) => sum + (test(text) ? text.length : 0), 0);
}
