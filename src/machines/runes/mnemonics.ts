import { type Advice, reject } from '../../common/problem.js';
import { likeliestWord, quoted } from '../../common/words.js';
import { meantAs } from '../fixes.js';
import { asciiUpper, splitWords, type Token } from '../source.js';
import { LETTER_OF_MNEMONIC, RUNES } from './instructions.js';
import { type Instruction, MAX_RUNES, rejectTooLong, spelled, spellNumber } from './spelling.js';

/** A word, where `$` and `*` may also follow the mnemonic without a space. */
const WORD = /^[^\s$*]+|\S+/g;
const NUMBER = /^([$*]*)(?:(\d+)|t([012]+))?$/i;
const NAME = /^[\p{L}\p{N}_][\p{L}\p{N}\p{M}_-]*$/u;

const MNEMONICS = RUNES.flatMap(({ mnemonics }) => mnemonics);

/** What other assembly languages call these. */
const FOREIGN = new Map(
  Object.entries({ add: 'plus', sub: 'minus', print: 'write', store: 'set', jump: 'goto', jmp: 'goto' }),
);

export function startsWithMnemonic(row: Token): boolean {
  return LETTER_OF_MNEMONIC.has(asciiUpper(row.text.match(/^[^\s$*]*/)?.[0] ?? ''));
}

/** For a word that is no mnemonic, but is close to one. */
export function mistypedMnemonic(word: Token): Advice | undefined {
  const { text } = word;
  if (LETTER_OF_MNEMONIC.has(asciiUpper(text)))
    return { hint: 'Mnemonics and runes do not mix: use one form throughout.' };
  return meantAs(
    word,
    FOREIGN.get(text.toLowerCase()) ?? (text.length > 2 ? likeliestWord(text, MNEMONICS) : undefined),
  );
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
    const command = LETTER_OF_MNEMONIC.get(asciiUpper(mnemonic.text)) ?? rejectMnemonic(mnemonic);
    const parameter = argument ? spellArgument(command, argument, names) : '';
    if (extra) {
      const hint = 'Write one instruction a line, or put ; between them.';
      const edits = [{ start: argument.end, end: extra.start, text: '\n' }];
      const fix = startsWithMnemonic(extra) ? { label: 'start a new line', edits } : undefined;
      reject('extra-argument', `${quoted(extra.text)} is one argument too many.`, { span: extra, hint, fix });
    }
    return spelled(row, command + parameter);
  });
}

function rejectMnemonic(word: Token): never {
  const known = RUNES.map((rune) => rune.mnemonics[0]).join(', ');
  const advice = mistypedMnemonic(word) ?? {
    hint: `This program is in mnemonics, which do not mix with runes: ${known}.`,
  };
  return reject('unknown-mnemonic', `${quoted(word.text)} is not a Runes instruction.`, { span: word, ...advice });
}

function spellArgument(command: string, argument: Token, names: ReadonlyMap<string, string>): string {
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
  const hint = /^t\d/i.test(argument.text)
    ? 'After t comes a number in base 3, such as t21.'
    : 'Write a number (7), a cell ($7) or W ($). Names are for label and goto only.';
  return reject('bad-argument', `${quoted(argument.text)} is not a valid argument.`, { span: argument, hint });
}

function rejectLabel(name: Token, known: readonly string[]): never {
  const advice = meantAs(name, likeliestWord(name.text, known)) ?? {
    hint: `Mark the place with: label ${name.text.slice(0, 24)}`,
  };
  return reject('unknown-label', `There is no label named ${quoted(name.text)}.`, { span: name, ...advice });
}
