import { counted, listed, quoted, shortened } from '../common/words.js';
import type { Puzzle } from '../formats/puzzle.js';
import type { LanguageId } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { textOf } from '../machines/text.js';
import { showText, signsIn } from './show-text.js';
import { countTests } from './sizes.js';
import { inputFor, isOnLetters, isOnText, type Output } from './values.js';

export function showValues(puzzle: Puzzle, values: readonly string[], limit: number): string {
  if (isOnText(puzzle)) return showText(textOf(values), limit);
  return shortened(values.join(/^-?\d/.test(values[0]) ? ' ' : ''), limit) || 'nothing';
}

/** A test's input on one line. Empty if there is none. */
export function showInput(puzzle: Puzzle, input: string, limit: number): string {
  return input && (isOnText(puzzle) ? showText(input, limit) : shortened(input.replace(/\s+/g, ' '), limit));
}

/** A test's input, for a message to the pack's author. */
export function quotedInput(puzzle: Puzzle, input: string): string {
  return isOnText(puzzle) && input ? showText(input, 40) : quoted(input);
}

export function quotedOutput(puzzle: Puzzle, output: Output): string {
  return isOnText(puzzle) ? quotedInput(puzzle, textOf(output)) : quoted(output.join(' '));
}

/** Explains the signs in the examples of a puzzle on text, as a sentence. Empty if they need none. */
export function examplesKey(puzzle: Puzzle, answers: readonly (readonly Output[])[]): string {
  const signs =
    isOnText(puzzle) && signsIn([...puzzle.examples.map(({ input }) => input), ...answers.flat().map(textOf)]);
  return signs ? `Here ${signs}.` : '';
}

/** The input as registers, for the languages that take it that way. */
function asRegisters(values: readonly string[]): string {
  return values.map((value, index) => `${String.fromCharCode(65 + index)}=${value}`).join(' ');
}

/** How the first example's input and output look in one of the puzzle's languages. */
export function howToAnswer(puzzle: Puzzle, language: LanguageId, expected: readonly string[]): string {
  const ending = puzzle.match === 'prefix' ? 'and may go on' : 'and halts';
  if (isOnText(puzzle)) {
    const text = showInput(puzzle, puzzle.examples[0].input, 60);
    return `${text && `reads ${text}, `}prints ${showValues(puzzle, expected, 60)} ${ending}, a byte at a time and without the quotes`;
  }
  const input = inputFor(language, puzzle.examples[0].input);
  const output = showValues(puzzle, expected, 24);
  const start = (registers: string): string => (registers ? `starts with ${shortened(registers, 40)}, ` : '');
  if (language === 'azimuth') {
    const z = expected.length === 1 ? output : `[${expected.length > 0 ? output : ''}]`;
    return `${start(asRegisters(input.match(/\[.*?\]|\S+/g) ?? []))}halts with Z=${z}`;
  }
  if (language === 'cpu')
    return `${start(asRegisters([...input.replaceAll(' ', '').toUpperCase()]))}prints ${output} ${ending}`;
  if (LANGUAGES[language].values === 'text')
    return `${input ? `reads ${shortened(input, 30)}, ` : ''}prints ${output} ${ending}, one byte for each ${isOnLetters(puzzle) ? 'letter (A is 65)' : 'number'}`;
  return `${input ? `reads ${shortened(input, 30)}, ` : ''}prints ${output} ${ending}`;
}

/** Words a puzzle's limits, as in `22 tests, each of at most 100,000 steps. Size at most 30.` */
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

/** Lists a test's right answers, as in `1 2 or 2 1`. */
export function showAnswers(puzzle: Puzzle, answers: readonly Output[], limit: number): string {
  const shown = answers
    .slice(0, 3)
    .map((answer) => showValues(puzzle, answer, Math.ceil(limit / Math.min(3, answers.length))));
  return shown.join(' or ') + (puzzle.checker || answers.length > 3 ? ', for example' : '');
}
