import { type Advice, reject } from '../../common/problem.js';
import { quoted } from '../../common/words.js';
import { replacing } from '../fixes.js';
import { rejectEmptyProgram, splitRows, splitWords, type Token } from '../source.js';
import { LETTER_OF } from './instructions.js';
import { foreignRow, mistypedMnemonic } from './mistakes.js';
import { parseMnemonics, startsWithMnemonic } from './mnemonics.js';
import { type Instruction, spelled, spellNumber } from './spelling.js';

export function parseRunes(source: string): Instruction[] {
  const rows = splitRows(source);
  const words: Token[] = [];
  for (const row of rows) for (const word of splitWords(row, /[^\s|]+/g)) words.push(word);
  if (words.length === 0) rejectEmptyProgram('abae il');
  if (startsWithMnemonic(rows[0]) && !words.every((word) => isRuneWord(word.text))) return parseMnemonics(rows);
  return words.map((word) => readInstruction(word, rows));
}

export function isRuneWord(word: string): boolean {
  for (const character of word) if (!LETTER_OF.has(character)) return false;
  return true;
}

function readInstruction(word: Token, rows: readonly Token[]): Instruction {
  if (/^[a-l]+$/.test(word.text)) return spelled(word, word.text);
  let spelling = '';
  let start = word.start;
  for (const character of word.text) {
    const end = start + character.length;
    spelling += LETTER_OF.get(character) ?? rejectCharacter({ text: character, start, end }, word, rows[0]);
    start = end;
  }
  return spelled(word, spelling);
}

function rejectCharacter(character: Token, word: Token, firstRow: Token): never {
  // The first row decides the notation, so a mistake there may be in a program that was meant in mnemonics.
  const foreign = word.start === firstRow.start ? foreignRow(firstRow) : undefined;
  const message = foreign
    ? `${quoted(firstRow.text)} is not a Runes instruction.`
    : `${quoted(character.text)} is not a rune.`;
  return reject('unknown-rune', message, { span: character, ...(foreign ?? adviceFor(character.text, word)) });
}

function adviceFor(character: string, word: Token): Advice {
  if (character === '$') return { hint: 'In letters, l stands for $. So write $ is il.' };
  if (!/\d/.test(character)) return mistypedMnemonic(word) ?? { hint: 'Use the letters a to l or their runes.' };
  const [, command, digits] = /^(\D+)(\d{1,9})$/u.exec(word.text) ?? [];
  const example = digits ? `${digits} is ${spellNumber(BigInt(digits))}` : '10 is bab';
  return {
    hint: `Numbers are spelled in base 3, with a = 0, b = 1 and c = 2, so ${example}. For decimal numbers, write the whole program in mnemonics: write 10`,
    fix: digits ? replacing(word, command + spellNumber(BigInt(digits))) : undefined,
  };
}
