import type { Advice } from '../../common/problem.js';
import { likeliestWord } from '../../common/words.js';
import { meantAs, replacing } from '../fixes.js';
import { asciiUpper, type Token } from '../source.js';
import { LETTER_OF_MNEMONIC, RUNES } from './instructions.js';

const MNEMONICS = RUNES.flatMap(({ mnemonics }) => mnemonics);

/** What other assembly languages call these. */
const FOREIGN = new Map(
  Object.entries({ add: 'plus', sub: 'minus', print: 'write', store: 'set', jump: 'goto', jmp: 'goto' }),
);

export function isMnemonic(text: string): boolean {
  return LETTER_OF_MNEMONIC.has(asciiUpper(text));
}

/** For a row that is an instruction as another language would write it: `42`, `- 8`, `write(42)` or `again:`. */
export function foreignRow(row: Token): Advice | undefined {
  const { text } = row;
  const advice = (hint: string, meant: string): Advice => ({ hint: `${hint}: ${meant}`, fix: replacing(row, meant) });
  if (text.length > 40) return undefined;
  if (/^\$?\d+$/.test(text)) return advice('A number alone is no instruction. To print it', `write ${text}`);
  const [, sign, amount] = /^([-+])\s*(\$?\d+)$/.exec(text) ?? [];
  if (sign) return advice('Sums are written with words', `${sign === '+' ? 'plus' : 'minus'} ${amount}`);
  const [, name] = /^(\p{L}\w*):$/u.exec(text) ?? [];
  if (name && !isMnemonic(name)) return advice('A place is marked like this', `label ${name}`);
  const [, word = '', argument] = /^([a-z]+)[\s:=("']*(\$\d*|\d+)["')\s.]*$/i.exec(text) ?? [];
  const mnemonic = isMnemonic(word) ? word : FOREIGN.get(word.toLowerCase());
  const isPlain = text.replace(/\s+/, ' ') === `${word} ${argument}`;
  return mnemonic && !isPlain ? advice('Write the word, a space and the number', `${mnemonic} ${argument}`) : undefined;
}

/** For a word that is no mnemonic, but is close to one. */
export function mistypedMnemonic(word: Token): Advice | undefined {
  const { text } = word;
  if (/^(?:times|mul|multiply|div|divide)$/i.test(text))
    return { hint: 'Runes only adds and subtracts. plus $ doubles W.' };
  if (isMnemonic(text)) return { hint: 'Mnemonics and runes do not mix: use one form throughout.' };
  return meantAs(
    word,
    FOREIGN.get(text.toLowerCase()) ?? (text.length > 2 ? likeliestWord(text, MNEMONICS) : undefined),
  );
}

/** For a second instruction on a line, which starts at `word`. */
function secondInstruction(before: Token, word: Token): Advice {
  const edits = [{ start: before.end, end: word.start, text: '\n' }];
  return { hint: 'Write one instruction a line, or put ; between them.', fix: { label: 'start a new line', edits } };
}

/** For what follows an instruction's argument. */
export function extraArgument(argument: Token, extra: Token): Advice {
  if (isMnemonic(extra.text.replace(/[$*].*/, ''))) return secondInstruction(argument, extra);
  if (/^[-+]/.test(extra.text))
    return { hint: 'A sum takes a line for each part: get 50, then minus 8, then write $ to print it.' };
  if (/^[<>=!]/.test(extra.text)) return { hint: IF_HINT };
  if (argument.text === '$' && /^\d+$/.test(extra.text)) {
    const fix = { label: 'take the space out', edits: [{ start: argument.end, end: extra.start, text: '' }] };
    return { hint: `A cell is written with no space: $${extra.text.slice(0, 8)}`, fix };
  }
  return { hint: 'An instruction takes one number at most. Write one instruction a line, or put ; between them.' };
}

const IF_HINT = 'if makes no comparison. Alone on its line, it skips the next line when W is 0.';

export function badArgument(mnemonic: Token, argument: Token): Advice {
  const { text } = argument;
  if (isMnemonic(text)) return secondInstruction(mnemonic, argument);
  if (asciiUpper(mnemonic.text) === 'IF') return { hint: `${IF_HINT} if 3 tests cell 3 instead.` };
  if (/^\$?w$/i.test(text)) {
    // After read and set, a number is where the value goes, and none means W.
    const isTarget = 'bh'.includes(LETTER_OF_MNEMONIC.get(asciiUpper(mnemonic.text)) ?? '');
    if (isTarget) return { hint: `With nothing after it, ${mnemonic.text} uses W. A number names a cell.` };
    return { hint: 'What W holds is written $', fix: replacing(argument, '$') };
  }
  if (/^t\d/i.test(text)) return { hint: 'After t comes a number in base 3, such as t21.' };
  if (/^-\d/.test(text)) return { hint: 'Write a number from 0 up. To take 8 away, write minus 8.' };
  return { hint: 'Write a number (7), a cell ($7) or W ($). Names are for label and goto only.' };
}
