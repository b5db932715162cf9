import { lengthOfWords, shareRecognised } from '../resemblance.js';
import { asciiUpper } from '../source.js';
import { MEANINGS } from './instructions.js';

export function resemblesKreslo(source: string): number {
  const isSquare = (word: string): boolean => MEANINGS.has(asciiUpper(word));
  // A grid that never ends is legal, but `out 5` is far more likely a Runes mnemonic.
  return shareRecognised(source, (row) => lengthOfWords(row, isSquare)) * (/\bend\b/i.test(source) ? 1 : 0.9);
}
