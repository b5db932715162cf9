import type { Written } from '../contract.js';
import { asciiUpper, splitRows, splitWords, type Token } from '../source.js';
import { LETTER_OF, LETTER_OF_MNEMONIC, RUNE_BY_LETTER } from './instructions.js';
import { startsWithMnemonic } from './mnemonics.js';
import { isRuneWord } from './parse.js';

function written(word: Token, letter = ''): Written[] {
  const entry = RUNE_BY_LETTER.get(letter);
  return entry
    ? [{ ...word, entry, role: 'gjl'.includes(letter) ? 'flow' : 'hi'.includes(letter) ? 'io' : 'data' }]
    : [];
}

export function writtenRunes(source: string): Written[] {
  return splitRows(source).flatMap((row) => {
    if (startsWithMnemonic(row))
      return splitWords(row, /^[^\s$*]+/g).flatMap((word) =>
        written(word, LETTER_OF_MNEMONIC.get(asciiUpper(word.text))),
      );
    return splitWords(row, /[^\s|]+/g).flatMap((word) =>
      isRuneWord(word.text) ? written(word, LETTER_OF.get([...word.text][0])) : [],
    );
  });
}
