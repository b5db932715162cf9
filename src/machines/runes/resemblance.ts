import { lengthOfWords, shareRecognised, visibleLength } from '../resemblance.js';
import { wholeText } from '../source.js';
import { startsWithMnemonic } from './mnemonics.js';
import { isRuneWord } from './parse.js';

const isRunes = (text: string): boolean => isRuneWord(text.replaceAll('|', ''));

export function resemblesRunes(source: string): number {
  // Half the letters of any English text are runes, so whole words count as much as single characters.
  const words = shareRecognised(source, (row) => lengthOfWords(row, isRunes));
  const characters = shareRecognised(source, (row) => [...row].filter(isRunes).join('').length);
  const mnemonics = shareRecognised(source, (row) => {
    if (!startsWithMnemonic(wholeText(row))) return 0;
    return visibleLength(row) * (row.split(/\s+/).length <= 2 ? 1 : 0.4);
  });
  return Math.max((words + characters) / 2, mnemonics);
}
