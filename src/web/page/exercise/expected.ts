import type { Puzzle } from '../../../formats/puzzle.js';
import type { Language, LanguageId } from '../../../machines/contract.js';
import { showOutput } from '../../../machines/text.js';
import { answerKey } from '../../../puzzles/judge.js';
import { isOnLetters, isOnText, type Output } from '../../../puzzles/values.js';
import type { FailedTest } from '../../protocol.js';
import { testInput } from '../content.js';

/** What a test wants printed, written as the output is. */
export interface Expected {
  readonly text: string;
  /** How many values the longest answer has. */
  readonly count: number;
  readonly remark: string;
  /** Whether no other output would do. */
  readonly isOnlyAnswer: boolean;
  /** Whether more may be printed after it. */
  readonly isPrefix: boolean;
}

const ANSWERS_SHOWN = 3;

function expectedOf(puzzle: Puzzle, answers: readonly Output[]): Expected {
  const values = isOnText(puzzle) ? 'text' : isOnLetters(puzzle) ? 'letters' : 'numbers';
  const text = answers
    .slice(0, ANSWERS_SHOWN)
    .map((answer) => showOutput({ values }, answer))
    .join(' or ');
  const isPrefix = puzzle.match === 'prefix';
  const isOpen = puzzle.checker !== undefined || answers.length > ANSWERS_SHOWN;
  const remark = isOpen ? 'such as' : isPrefix ? 'first' : text === '' ? 'nothing' : '';
  return {
    text,
    count: Math.max(0, ...answers.map(({ length }) => length)),
    remark,
    isOnlyAnswer: !isOpen && answers.length === 1,
    isPrefix,
  };
}

/** The expected output of the puzzle's examples and of the last failed test, keyed by the input as it is typed. */
export function knownTests(
  puzzle: Puzzle,
  language: LanguageId,
  failed: FailedTest | undefined,
): Map<string, Expected> {
  const answersTo = answerKey(puzzle);
  const tests = [
    ...puzzle.examples.map((test) => ({ input: test.input, answers: answersTo(test) })),
    ...(failed ? [failed] : []),
  ];
  return new Map(tests.map(({ input, answers }) => [testInput(puzzle, language, input), expectedOf(puzzle, answers)]));
}

/** How far the two agree: for `12 34` and `12 35`, up to the second number. Undefined if other answers would do. */
export function agreeingLength(
  output: string,
  { text, isOnlyAnswer }: Expected,
  values: Language['values'],
): number | undefined {
  if (!isOnlyAnswer) return undefined;
  const [given, wanted] = [output, text].map((one) => one.match(values === 'numbers' ? /\S+| /g : /./gsu) ?? []);
  const differsAt = given.findIndex((piece, index) => piece !== wanted[index]);
  return differsAt < 0 ? output.length : given.slice(0, differsAt).join('').length;
}
