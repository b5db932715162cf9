import { reject } from '../../common/problem.js';
import { didYouMean, listed, quoted } from '../../common/words.js';
import { asciiUpper, type Token } from '../source.js';
import { CARD_KINDS } from './instructions.js';

/** Words joined by signs, such as `Z <- A + 42`: text that was meant as one long card, valid or not. */
export const STATEMENT = /^(?:IF\s+)?\w+(?:\s*[\])]|\s*[-+*/%<>=!←≠[(:](?:\s*(?:ARR\s+)?\w+)?)+/;

/** Explains why no card starts at `word`. A stray sign, as after `Z <- A` in `Z <- A + 42`, continues `previous`. */
export function rejectCard(row: Token, word: Token, previous: Token | undefined): never {
  const start = previous && /^[-+*/%<>=!←≠[]/.test(word.text) ? previous.start : word.start;
  const rest = asciiUpper(row.text.slice(start - row.start, start - row.start + 400));
  const statement = STATEMENT.exec(rest)?.[0];
  if (statement) rejectStatement({ text: statement, start, end: start + statement.length });
  return reject('unknown-card', `${quoted(word.text)} is not a complete Azimuth card.`, {
    span: word,
    hint: hintFor(asciiUpper(word.text)),
  });
}

function rejectStatement(statement: Token): never {
  const { text, start } = statement;
  const number = /(?<![A-Z\d])(?!10\s*\*\s*\w+\s*\+)\d{2,}/.exec(text);
  if (number) {
    const span = { start: start + number.index, end: start + number.index + number[0].length };
    const target = /^([A-Z])\s*(?:<-|←|=)\s*\d+$/.exec(text)?.[1];
    const message = `${quoted(number[0])} does not fit a card: numbers are single digits.`;
    reject('number-not-a-digit', message, { span, hint: buildingHint(number[0], target) });
  }
  return reject('unknown-card', `${quoted(text)} is not an Azimuth card.`, {
    span: statement,
    hint: statementHint(text),
  });
}

function buildingHint(digits: string, target: string | undefined): string {
  if (digits.length > 6) return `Pass it as input instead: ${target ?? 'N'}=${digits.slice(0, 24)}`;
  const register = target ?? 'T';
  const cards = [...digits.slice(1)].map(
    (digit, index) => `${register} <- 10 * ${index ? register : digits[0]} + ${digit}`,
  );
  return `${target ? 'Build it' : 'Build it in a spare register first'}: ${cards.join(', then ')}`;
}

function statementHint(text: string): string {
  if (text.startsWith('IF')) return 'IF compares two registers or digits with =, !=, < or >.';
  const [, target, negated] = /^(\w)?.*?(?:<-|←|=)\s*-\s*(\w)/.exec(text) ?? [];
  if (negated) return `There are no negative constants. Subtract from zero: ${target ?? 'Z'} <- 0 - ${negated}`;
  if (/[A-Z]{2}/.test(text.replace('ARR ', ''))) return 'Registers have one-letter names, A to Z.';
  return 'A card does one operation, such as Z <- A + 1, Z <- A[I] or A[I] <- 5. Split longer sums over several cards.';
}

/** Hints for signs that people know from school or from Kreslo. */
const FOREIGN = new Map(
  Object.entries({
    X: 'For times, write *.',
    '×': 'For times, write *.',
    V: 'To turn down, write FACE SOUTH.',
    '^': 'To turn up, write FACE NORTH.',
    '->': 'To turn right, write FACE EAST.',
  }),
);

function hintFor(word: string): string {
  const keywordOf = (long: string): string => long.split(' ')[0];
  const longForms = CARD_KINDS.filter(({ long }) => keywordOf(long) === word).map(({ long }) => long);
  if (longForms.length > 0)
    return `Write ${listed(longForms, 'or')}${word === 'GOTO' || word === 'LABEL' ? ', where a is one letter' : ''}.`;
  const keywords = CARD_KINDS.map(({ long }) => keywordOf(long)).filter((keyword) => /^[A-Z]+$/.test(keyword));
  const suggestion = ['END', 'STOP'].includes(word) ? 'Did you mean HALT?' : didYouMean(word, keywords);
  if (suggestion) return suggestion;
  const shortForms = CARD_KINDS.filter(({ short }) => short[0] === word[0]).map(
    ({ short, long }) => `${short} (${long})`,
  );
  const hints = [FOREIGN.get(word), shortForms.length > 0 && `The short card is ${listed(shortForms, 'or')}.`];
  return hints.filter(Boolean).join(' ') || 'Put a space between cards, and write . for an empty square.';
}
