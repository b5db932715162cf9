import type { Edit, Fix } from '../../common/problem.js';
import { listed, quoted } from '../../common/words.js';
import type { Diagnosis } from '../contract.js';
import { splitWords } from '../source.js';
import { toOneLine } from '../text.js';
import { afterShebang, dialectLine } from './dialect.js';

// Every stray character is a comment, so these mistakes are valid programs that do something else.

export const BANG_HINT = 'Some interpreters take what follows a ! as the input. Here it is a comment.';

/** Moves what follows a `!` to the input, if that `!` comes straight after a whole program that reads. */
export function inputAfterBang(source: string): Fix | undefined {
  let [depth, reads, last] = [0, false, ''];
  for (let at = afterShebang(source); at < source.length && depth >= 0; at++) {
    const character = source[at];
    // A `!` straight after a word is only an exclamation mark.
    if (character === '!' && depth === 0 && reads && !/[\p{L}\d]/u.test(last)) {
      const input = source.slice(at + 1);
      if (input.trim() === '') return undefined;
      const label = `make ${quoted(toOneLine(input))} the input`;
      return { label, edits: [{ start: at, end: source.length, text: '' }], input };
    }
    depth += Number(character === '[') - Number(character === ']');
    reads ||= character === ',';
    last = character;
  }
  return undefined;
}

/** Whoever writes a longer program knows the language, and has comments such as `(3)` on purpose. */
export const MAX_BEGINNER_LENGTH = 300;
const MAX_REPEATS = 100;
/** A number, with any sign that it was meant to repeat: `+5`, `>3`, `5+`, or `5` alone. */
const COUNT = /[-+<>]?\d+(?:(?<![-+<>]\d+)[-+])?/g;

/**
 * `if x > 5`, or `==` among commands. A real comment may well say `while x != 0`, but keeps clear of `<` and `>`, which
 * would run.
 */
const COMPARISON =
  /^[ \t]*(?:if|while)[ (]+\$?\w+ *[<>]=? *\$?\w|^[^\p{L}#=\n]*[-+<>.,[\]][^\p{L}#=\n]*(?:==|(?<=[<>!])=)[^\p{L}#=\n]*$/imu;

const COMPARISON_HINT =
  'Brainfuck has no comparisons: < and > only move, and words and = are comments. The one test is [ ], which repeats while the cell is not 0. So subtract first: ---[.[-]] prints only if the cell was not 3.';

/** Explains text that was meant as code but is a comment: a comparison, the digit in `5.`, the brackets in `,(.-)`. */
export function meantAsCommands(source: string): Diagnosis | undefined {
  if (source.length > MAX_BEGINNER_LENGTH) return undefined;
  const start = dialectLine(source)?.wordsEnd ?? afterShebang(source);
  if (COMPARISON.test(source.slice(start))) return { text: COMPARISON_HINT };
  const lines = splitWords({ text: source.slice(start), start, end: source.length }, /.+/g).filter(
    ({ text }) => !/[\p{L}#]/u.test(text) && /[-+<>.,[\]]/.test(text),
  );
  const [counts, brackets, signs] = [COUNT, /[(){}]/g, /[*=]/g].map((pattern) =>
    lines.flatMap((line) => splitWords(line, pattern)),
  );
  const kinds = [
    ...(counts.length > 0 ? ['digits'] : []),
    ...(brackets.length > 0
      ? [brackets.some(({ text }) => '()'.includes(text)) ? 'round brackets' : 'curly brackets']
      : []),
    ...(signs.length > 0 ? ['signs such as * and ='] : []),
  ];
  if (counts.length + brackets.length === 0) return undefined;
  const advice = [counts.length > 0 && '5 is written +++++', brackets.length > 0 && 'a loop goes in [ and ]'];
  const text = `In Brainfuck, ${listed(kinds)} are comments: ${listed(advice.filter((one) => one !== false))}.`;

  const repeated = ({ start: from, end, text: count }: Edit): Edit => {
    const times = Math.min(MAX_REPEATS + 1, Number(count.replace(/\D/g, '')));
    return { start: from, end, text: (count.replace(/\d/g, '') || '+').repeat(times) };
  };
  const edits = [
    ...counts.map(repeated),
    ...brackets.map((bracket) => ({ ...bracket, text: '({'.includes(bracket.text) ? '[' : ']' })),
  ];
  const isClear = signs.length === 0 && edits.every((edit) => edit.text.length <= MAX_REPEATS);
  return { text, fix: isClear ? { label: `write the ${listed(kinds)} as commands`, edits } : undefined };
}
