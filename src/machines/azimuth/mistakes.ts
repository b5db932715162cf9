import { type Advice, reject } from '../../common/problem.js';
import { likeliestWord, listed, quoted } from '../../common/words.js';
import { meantAs, replacing } from '../fixes.js';
import { asciiUpper, type Token } from '../source.js';
import { CARD_KINDS } from './instructions.js';

/** Words joined by signs, such as `Z <- A + 42`: text that was meant as one long card, valid or not. */
export const STATEMENT = /^(?:IF\s+)?\w+(?:\s*[\])]|\s*[-+*/%<>=!←≠[(:](?:\s*(?:ARR\s+)?\w+)?)+/;

/** Explains why no card starts at `word`. A stray sign, as after `Z <- A` in `Z <- A + 42`, continues `previous`. */
export function rejectCard(row: Token, word: Token, previous: Token | undefined): never {
  const start = previous && /^[-+*/%<>=!←≠[]/.test(word.text) ? previous.start : word.start;
  const rest = asciiUpper(row.text.slice(start - row.start, start - row.start + 400));
  const statement = STATEMENT.exec(rest)?.[0];
  const foreign = foreignHint(rest);
  if (foreign) {
    const text = row.text.slice(start - row.start, start - row.start + (statement?.length ?? word.end - start));
    const span = { start, end: start + text.length };
    reject('unknown-card', `${quoted(text)} is not an Azimuth card.`, { span, hint: foreign });
  }
  if (statement) rejectStatement({ text: statement, start, end: start + statement.length });
  return reject('unknown-card', `${quoted(word.text)} is not a complete Azimuth card.`, {
    span: word,
    ...adviceFor(word),
  });
}

/** The hint for text that is written as in another language, such as `WHILE`, `IF A <= B` or `c8:`. */
function foreignHint(text: string): string | undefined {
  // With an arrow after it, such a word is meant as a register's name.
  if (/^(?:WHILE|FOR|LOOP|REPEAT|UNTIL)\b(?!\s*(?:<-|←|=))/.test(text))
    return 'A loop is a label and a jump back, each card under the last: LABEL L; A <- A - 1; IF A > 0; GOTO L';
  if (/^C\d+:/.test(text)) return 'Only Kreslo has column marks. Write . for each empty square.';
  const [, left, sign, right] = /^IF[\s(]+(\w)\s*([<>]=|[≤≥])\s*(\w)\b/.exec(text) ?? [];
  if (sign)
    return `IF compares only with =, !=, < or >. Ask the opposite, and put JUMP between that and the card to run: IF ${left} ${/[<≤]/.test(sign) ? '>' : '<'} ${right}; JUMP`;
  if (/^(?:(?:COMPARE|CMP)\b|\w\s*(?:>=?|!=)\s*\w|\w\s*(?:<-|←|=)\s*\w\s*(?:[<>!=]=|[<>=])\s*\w)/.test(text))
    return 'Only IF compares, with =, !=, < or >. The card after it runs if the answer is yes: IF A > B; Z <- 1';
  return undefined;
}

function rejectStatement(statement: Token): never {
  const { text, start } = statement;
  const number = /(?<![A-Z\d])(?!10\s*\*\s*\w+\s*\+)\d{2,}/.exec(text);
  if (number) {
    const span = { start: start + number.index, end: start + number.index + number[0].length };
    const target = /^([A-Z])\s*(?:<-|←|=)\s*\d+$/.exec(text)?.[1];
    const message = `${quoted(number[0])} does not fit a card: numbers are single digits.`;
    // Two digits fit one card, so no other card has to move.
    const [tens, ones, more] = number[0];
    const fix = target && !more ? replacing({ ...span, text: number[0] }, `10 * ${tens} + ${ones}`) : undefined;
    reject('number-not-a-digit', message, { span, hint: buildingHint(number[0], target), fix });
  }
  return reject('unknown-card', `${quoted(text)} is not an Azimuth card.`, {
    span: statement,
    ...statementAdvice(statement),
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

/** Whole cards that are written another way: the pattern, what to say, and the card that was meant. */
const MISWRITTEN: readonly (readonly [RegExp, string, string])[] = [
  [/^(\w\s*[-+*/%]\s*\w)$/, 'A sum needs a register for its result', 'Z <- $1'],
  [/^(\w(?:\s*[-+*/%]\s*\w)?)\s*->\s*([A-Z])$/, 'The register for the result comes first', '$2 <- $1'],
  [/^([A-Z])\s*(?:<|:=|<=|==)\s*(\w(?:\s*[-+*/%]\s*\w)?)$/, 'The arrow is written <-', '$1 <- $2'],
  [/^(.*[A-Z])\((\w)\)(.*)$/, 'An index goes in square brackets', '$1[$2]$3'],
];

function ifAdvice(text: string): string {
  if (text.includes('[')) return ' Read the element into a register first, as in X <- B[I].';
  return ' Write it with no brackets or colon, as in IF A > B, and do any sum on a card before it.';
}

function statementAdvice(statement: Token): Advice {
  const { text } = statement;
  if (text.startsWith('IF'))
    return { hint: `IF compares two registers or digits with =, !=, < or >.${ifAdvice(text)}` };
  for (const [pattern, hint, card] of MISWRITTEN) {
    if (pattern.test(text))
      return {
        hint: `${hint}: ${text.replace(pattern, card)}`,
        fix: replacing(statement, text.replace(pattern, card)),
      };
  }
  if (/(?:<-|←|=)\s*\[/.test(text))
    return { hint: 'Make the array with Z <- ARR 2, then fill it in with Z[0] <- B and so on.' };
  const [negation, target = 'Z', negated] = /^(\w)?.*?(?:<-|←|=)\s*-\s*(\w)/.exec(text) ?? [];
  if (negated) {
    const card = `${target} <- 0 - ${negated}`;
    const fix = negation === text ? replacing(statement, card) : undefined;
    return { hint: `There are no negative constants. Subtract from zero: ${card}`, fix };
  }
  if (/[A-Z]{2}/.test(text.replace('ARR ', ''))) return { hint: 'Registers have one-letter names, A to Z.' };
  return {
    hint: 'A card does one operation, such as Z <- A + 1, Z <- A[I] or A[I] <- 5. Split longer sums over several cards.',
  };
}

/** Signs that people know from school or from Kreslo: what each is for, and how that is written here. */
const FOREIGN = new Map(
  Object.entries({
    X: ['For times', '*'],
    '×': ['For times', '*'],
    ':': ['To divide', '/'],
    V: ['To turn down', 'FACE SOUTH'],
    DOWN: ['To turn down', 'FACE SOUTH'],
    UP: ['To turn up', 'FACE NORTH'],
    ...Object.fromEntries(['NORTH', 'SOUTH', 'EAST', 'WEST'].map((way) => [way, ['To turn', `FACE ${way}`]])),
    '^': ['To turn up', 'FACE NORTH'],
    '->': ['To turn right', 'FACE EAST'],
  }),
);

function adviceFor(token: Token): Advice {
  const word = asciiUpper(token.text);
  if (/^\d+$/.test(word)) return { hint: 'A number alone is no card. To give it as the result: INIT; Z <- 9; HALT' };
  if (word === 'THEN' || word === 'ELSE')
    return { hint: 'There is no THEN or ELSE. When its answer is no, IF skips the next card.' };
  const keywordOf = (long: string): string => long.split(' ')[0];
  const longForms = CARD_KINDS.filter(({ long }) => keywordOf(long) === word).map(({ long }) => long);
  const operand = word === 'GOTO' || word === 'LABEL' ? ', where a is one letter' : '';
  if (longForms.length > 0) return { hint: `Write ${listed(longForms, 'or')}${operand}.` };
  const keywords = CARD_KINDS.map(({ long }) => keywordOf(long)).filter((keyword) => /^[A-Z]+$/.test(keyword));
  const suggestion = FOREIGN.has(word)
    ? undefined
    : meantAs(token, ['END', 'STOP'].includes(word) ? 'HALT' : likeliestWord(word, keywords));
  if (suggestion) return suggestion;
  const shortForms = CARD_KINDS.filter(({ short }) => short[0] === word[0]).map(
    ({ short, long }) => `${short} (${long})`,
  );
  const [purpose, meant] = FOREIGN.get(word) ?? [];
  const hints = [
    meant && `${purpose}, write ${meant}.`,
    shortForms.length > 0 &&
      word.length <= 4 &&
      !(meant && word.length > 1) &&
      `The short card is ${listed(shortForms, 'or')}.`,
  ];
  return {
    hint: hints.filter(Boolean).join(' ') || 'Put a space between cards, and write . for an empty square.',
    fix: meant === undefined ? undefined : replacing(token, meant),
  };
}
