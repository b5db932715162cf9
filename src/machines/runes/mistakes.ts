import type { Advice } from '../../common/problem.js';
import { likeliestWord } from '../../common/words.js';
import { meantAs, replacing } from '../fixes.js';
import { asciiUpper, type Token } from '../source.js';
import { LETTER_OF_MNEMONIC, RUNES } from './instructions.js';

const MNEMONICS = RUNES.flatMap(({ mnemonics }) => mnemonics);

/** Other assembly languages' words, each with the Runes mnemonic that was meant. */
const FOREIGN = new Map(
  Object.entries({ add: 'plus', sub: 'minus', print: 'write', store: 'set', jump: 'goto', jmp: 'goto' }),
);

export function isMnemonic(text: string): boolean {
  return LETTER_OF_MNEMONIC.has(asciiUpper(text));
}

const COMPARISON = /(\$?\w*)\s*(<=|>=|==+|!=+|<>|[<>=≤≥≠])\s*(\$?\w*)/;

/** The cell in which the suggested code keeps W while it fetches the other number. */
const SPARE_CELL = 99;

/** The lines that leave something other than 0 in W just when `a sign b` holds. */
function comparing(a: string, sign: string, b: string): string[] {
  const takingAway = (from: string, amount: string): string[] => {
    if (from === '$') return [`minus ${amount}`];
    return amount === '$'
      ? [`set ${SPARE_CELL}`, ...takingAway(from, `$${SPARE_CELL}`)]
      : [`get ${from}`, `minus ${amount}`];
  };
  if (sign === '<') return [...takingAway(a, b), 'or'];
  if (sign === '>') return comparing(b, '<', a);
  if (sign === '>=' || sign === '≥') return [...comparing(a, '<', b), 'xor 1'];
  if (sign === '<=' || sign === '≤') return comparing(b, '>=', a);
  // To test for equality, take 1 more from the difference: only a difference of 0 then goes below 0.
  return sign.startsWith('=') ? [...takingAway(a, b), 'minus 1', 'or'] : takingAway(a, b);
}

/** Shows the lines for the comparison in `text`. A side that is no number or cell is called x or y. */
function comparisonAdvice(text: string): Advice {
  const [, left = '', sign = '<', right = ''] = COMPARISON.exec(text.slice(0, 80)) ?? [];
  const operand = (written: string, otherwise: string): string =>
    /^\$?w$/i.test(written) ? '$' : /^(?:\$|\$?\d{1,3})$/.test(written) ? written : otherwise;
  const [a, b] = [operand(left, 'x'), operand(right, 'y')];
  const way = comparing(a, sign, b);
  const sentences = [
    `if makes no comparison: it skips the next line when W is 0. To run a line only if ${a} ${sign} ${b}, put this before it: ${way.join('; ')}; if.`,
    way.includes('or') && 'The line “or” puts 1 in W if the minus went below 0.',
    a === 'x' && 'For x, write a number or a cell.',
    b === 'y' && (a === 'x' ? 'Do the same for y.' : 'For y, write the other number or cell.'),
  ];
  return { hint: sentences.filter(Boolean).join(' ') };
}

/** Advice for a word with which other languages compare, decide or repeat, such as `cmp` or `while`. */
function controlAdvice(word: string): Advice | undefined {
  if (/^(?:compare|cmp|test|greater|less|equals?|j(?:n?[ez]|[gl]e?)|[<>=!≤≥≠]+)$/i.test(word))
    return comparisonAdvice('$0 < $1');
  if (/^(?:while|for|loop|repeat|until|do)\b/i.test(word))
    return {
      hint: 'A loop is a label and a jump back, taken while W is not 0: get 3; label again; write $; minus 1; if; goto again',
    };
  if (/^(?:else|then|endif)\b/i.test(word))
    return {
      hint: 'if guards just the next line. For two outcomes, jump: if; goto yes; write 0; goto done; label yes; write 1; label done',
    };
  return undefined;
}

/** Advice for a row written as in another language: `42`, `- 8`, `write(42)`, `again:` or `if $1>$0`. */
export function foreignRow(row: Token): Advice | undefined {
  const { text } = row;
  const advice = (hint: string, meant: string): Advice => ({ hint: `${hint}: ${meant}`, fix: replacing(row, meant) });
  if (text.length > 40) return undefined;
  const condition = /^if\b(.*[<>=≤≥≠].*)|^(\$?\w+\s*(?:[<>≤≥≠](?!-)|[=!]=).*)/i.exec(text);
  if (condition) return comparisonAdvice(condition[1] ?? condition[2]);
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

export function mistypedMnemonic(word: Token): Advice | undefined {
  const { text } = word;
  if (/^(?:times|mul|multiply|div|divide)$/i.test(text))
    return { hint: 'Runes only adds and subtracts. plus $ doubles W.' };
  if (isMnemonic(text)) return { hint: 'Mnemonics and runes do not mix: use one form throughout.' };
  const meant = FOREIGN.get(text.toLowerCase()) ?? (text.length > 2 ? likeliestWord(text, MNEMONICS) : undefined);
  return controlAdvice(text) ?? meantAs(word, meant);
}

function secondInstruction(before: Token, word: Token): Advice {
  const edits = [{ start: before.end, end: word.start, text: '\n' }];
  return { hint: 'Write one instruction a line, or put ; between them.', fix: { label: 'start a new line', edits } };
}

export function extraArgument(argument: Token, extra: Token): Advice {
  if (isMnemonic(extra.text.replace(/[$*].*/, ''))) return secondInstruction(argument, extra);
  if (/^[-+]/.test(extra.text))
    return { hint: 'A sum takes a line for each part: get 50, then minus 8, then write $ to print it.' };
  if (/^[<>=!≤≥≠]/.test(extra.text)) return comparisonAdvice(`${argument.text} ${extra.text}`);
  if (argument.text === '$' && /^\d+$/.test(extra.text)) {
    const fix = { label: 'take the space out', edits: [{ start: argument.end, end: extra.start, text: '' }] };
    return { hint: `A cell is written with no space: $${extra.text.slice(0, 8)}`, fix };
  }
  return { hint: 'An instruction takes one number at most. Write one instruction a line, or put ; between them.' };
}

export function badArgument(mnemonic: Token, argument: Token): Advice {
  const { text } = argument;
  if (isMnemonic(text)) return secondInstruction(mnemonic, argument);
  if (asciiUpper(mnemonic.text) === 'IF')
    return {
      hint: 'if alone skips the next line when W is 0, and if 3 tests cell 3 instead. To ask whether $0 < $1: get $0; minus $1; or; if',
    };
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
