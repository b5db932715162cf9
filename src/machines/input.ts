import { reject } from '../common/problem.js';
import { counted, quoted } from '../common/words.js';
import { type Int, parseInteger } from './integers.js';
import { splitWords, type Token, wholeText } from './source.js';

export function inputTokens(input: string): Token[] {
  return splitWords(wholeText(input), /[^\s,;]+/g);
}

export function checkInteger(token: Token): void {
  if (/^[+-]?\d+$/.test(token.text)) return;
  const hint = 'Write whole numbers, separated by spaces or commas: 12 -5 7';
  reject('bad-input', `The input value ${quoted(token.text)} is not a whole number.`, { span: token, hint });
}

export function readInteger(token: Token): Int {
  checkInteger(token);
  const message = 'This input value is too large: numbers must stay below 2^1024, which is about 308 digits.';
  return parseInteger(token.text) ?? reject('number-too-large', message, { span: token });
}

export function unreadInputNotes(unread: number): string[] {
  return unread > 0 ? [`${counted(unread, 'input value was', 'input values were')} left unread.`] : [];
}
