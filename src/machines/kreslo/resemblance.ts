import { markedColumn, wordsAndMarksIn } from '../columns.js';
import { shareRecognised } from '../resemblance.js';
import { asciiUpper, wholeText } from '../source.js';
import { MEANINGS } from './instructions.js';

export function resemblesKreslo(source: string): number {
  const isKnown = (word: string): boolean => MEANINGS.has(asciiUpper(word)) || markedColumn(word) !== undefined;
  const recognised = (row: string): number =>
    wordsAndMarksIn(wholeText(row)).reduce((sum, { text }) => sum + (isKnown(text) ? text.length : 0), 0);
  // A grid that never ends is legal, but `out 5` is far more likely a Runes mnemonic.
  return shareRecognised(source, recognised) * (/\bend\b/i.test(source) ? 1 : 0.9);
}
