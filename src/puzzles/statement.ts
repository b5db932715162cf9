import { counted, listed, shortened } from '../common/words.js';
import type { LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Puzzle } from '../records/puzzle.js';
import type { Output } from './judge.js';
import { countTests } from './sizes.js';
import { inputFor, isOnLetters } from './values.js';

export function showValues(values: readonly string[], limit: number): string {
  return shortened(values.join(/^-?\d/.test(values[0]) ? ' ' : ''), limit) || 'nothing';
}

/** The input as registers, for the languages that take it that way. */
function asRegisters(values: readonly string[]): string {
  return values.map((value, index) => `${String.fromCharCode(65 + index)}=${value}`).join(' ');
}

/** How the first example's input and output look in one of the puzzle's languages. */
export function howToAnswer(puzzle: Puzzle, language: LanguageId, expected: readonly string[]): string {
  const input = inputFor(language, puzzle.examples[0].input);
  const output = showValues(expected, 24);
  const start = (registers: string): string => (registers ? `starts with ${shortened(registers, 40)}, ` : '');
  if (language === 'azimuth') {
    const z = expected.length === 1 ? output : `[${expected.length > 0 ? output : ''}]`;
    return `${start(asRegisters(input.match(/\[.*?\]|\S+/g) ?? []))}halts with Z=${z}`;
  }
  const ending = puzzle.match === 'prefix' ? 'and may go on' : 'and halts';
  if (language === 'cpu')
    return `${start(asRegisters([...input.replaceAll(' ', '').toUpperCase()]))}prints ${output} ${ending}`;
  if (LANGUAGES[language].values === 'text')
    return `${input ? `reads ${shortened(input, 30)}, ` : ''}prints ${output} ${ending}, one byte for each ${isOnLetters(puzzle) ? 'letter (A is 65)' : 'number'}`;
  return `${input ? `reads ${shortened(input, 30)}, ` : ''}prints ${output} ${ending}`;
}

/** For example `22 tests, each of at most 100,000 steps. Size at most 30.` */
export function limitsText(puzzle: Puzzle): string {
  const { max_size, scoring, steps } = puzzle;
  const sizes =
    typeof max_size === 'object'
      ? listed(puzzle.languages.filter((id) => max_size[id]).map((id) => `${max_size[id]} in ${LANGUAGES[id].name}`))
      : max_size;
  return [
    `${counted(countTests(puzzle), 'test')}, each of at most ${counted(steps, 'step')}.`,
    sizes && `Size at most ${sizes}.`,
    scoring === 'all' && 'Every test must pass for any points.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** For example `1 2 or 2 1`. */
export function showAnswers({ checker }: Puzzle, answers: readonly Output[], limit: number): string {
  const shown = answers.slice(0, 3).map((answer) => showValues(answer, Math.ceil(limit / Math.min(3, answers.length))));
  return shown.join(' or ') + (checker || answers.length > 3 ? ', for example' : '');
}
