import { reject } from '../../common/problem.js';
import { likeliestWord, quoted } from '../../common/words.js';
import { meantAs } from '../fixes.js';
import { asciiUpper, splitWords, type Token } from '../source.js';
import { LETTER_OF_MNEMONIC, RUNES } from './instructions.js';
import { badArgument, extraArgument, foreignRow, isMnemonic, mistypedMnemonic } from './mistakes.js';
import { type Instruction, MAX_RUNES, rejectTooLong, spelled, spellNumber } from './spelling.js';

/** A word, where `$` and `*` may also follow the mnemonic without a space. */
const WORD = /^[^\s$*]+|\S+/g;
const NUMBER = /^([$*]*)(?:(\d+)|t([012]+))?$/i;
const NAME = /^[\p{L}\p{N}_][\p{L}\p{N}\p{M}_-]*$/u;

export function startsWithMnemonic(row: Token): boolean {
  return isMnemonic(row.text.match(/^[^\s$*]*/)?.[0] ?? '');
}

export function parseMnemonics(rows: readonly Token[]): Instruction[] {
  const lines = rows.map((row) => ({ row, words: splitWords(row, WORD) }));
  const names = new Map<string, string>();
  for (const { words } of lines) {
    const name = asciiUpper(words[0].text) === 'LABEL' ? words[1]?.text.toLowerCase() : undefined;
    // No number is spelled with a d, so a name cannot collide with a numbered label.
    if (name && !NUMBER.test(name) && !names.has(name)) names.set(name, `d${spellNumber(BigInt(names.size))}`);
  }
  return lines.map(({ row, words: [mnemonic, argument, extra] }) => {
    const command = LETTER_OF_MNEMONIC.get(asciiUpper(mnemonic.text)) ?? rejectMnemonic(row, mnemonic);
    const parameter = argument
      ? (spellArgument(command, argument, names) ?? rejectArgument(row, mnemonic, argument))
      : '';
    if (extra) {
      const advice = foreignRow(row) ?? extraArgument(argument, extra);
      reject('extra-argument', `${quoted(extra.text)} is one argument too many.`, { span: extra, ...advice });
    }
    return spelled(row, command + parameter);
  });
}

function rejectMnemonic(row: Token, word: Token): never {
  const known = RUNES.map((rune) => rune.mnemonics[0]).join(', ');
  const advice = foreignRow(row) ??
    mistypedMnemonic(word) ?? { hint: `This program is in mnemonics, which do not mix with runes: ${known}.` };
  return reject('unknown-mnemonic', `${quoted(word.text)} is not a Runes instruction.`, { span: word, ...advice });
}

function rejectArgument(row: Token, mnemonic: Token, argument: Token): never {
  const advice = foreignRow(row) ?? badArgument(mnemonic, argument);
  return reject('bad-argument', `${quoted(argument.text)} is not a valid argument.`, { span: argument, ...advice });
}

/** Spells a mnemonic's argument in letters. Gives undefined if it is not a valid argument. */
function spellArgument(command: string, argument: Token, names: ReadonlyMap<string, string>): string | undefined {
  const number = NUMBER.exec(argument.text);
  if (number) {
    const [, cells, decimal, ternary] = number;
    const digits = (decimal ?? ternary)?.replace(/^0+(?=\d)/, '');
    if (digits === undefined) return 'l'.repeat(cells.length);
    if (digits.length > MAX_RUNES) rejectTooLong(argument);
    const value = decimal ? BigInt(digits) : [...digits].reduce((sum, digit) => sum * 3n + BigInt(digit), 0n);
    return 'l'.repeat(cells.length) + spellNumber(value);
  }
  if ((command === 'g' || command === 'l') && NAME.test(argument.text)) {
    return names.get(argument.text.toLowerCase()) ?? rejectLabel(argument, [...names.keys()]);
  }
  return undefined;
}

function rejectLabel(name: Token, known: readonly string[]): never {
  const advice = meantAs(name, likeliestWord(name.text, known)) ?? {
    hint: `Mark the place with: label ${name.text.slice(0, 24)}`,
  };
  return reject('unknown-label', `There is no label named ${quoted(name.text)}.`, { span: name, ...advice });
}
