import { counted, grouped, listed, shortened } from '../common/words.js';
import type { Puzzle } from '../formats/puzzle.js';
import type { FailedExample, Rules, ShownTest, TestVerdict, Verdict } from '../formats/verdict.js';
import type { LanguageId } from '../machines/contract.js';
import type { TestRun } from './judge.js';
import { countPassed, decidingTests, isAccepted, passed, scoreOf, shareOf, showScore, whyNoCredit } from './scoring.js';
import { firstDifference } from './show-text.js';
import { showAnswers, showInput, showValues } from './statement.js';
import { inputFor, isOnText, type Output } from './values.js';

/** For example `Passed 9 of 12 tests (2 × wrong answer and 1 × step limit): 75 of 100 points.` */
export function summary(verdict: Verdict, puzzle: Puzzle, rules: Rules): string {
  const { total, size, steps } = verdict;
  const points = counted(puzzle.points, 'point');
  if (isAccepted(verdict))
    return `Accepted: ${counted(total, 'test')} passed, ${points}. Size ${grouped(size)}, ${counted(steps, 'step')}.`;
  if (verdict.rejection) return 'Not run: 0 points.';
  const tests = decidingTests(verdict);
  const failures = failureKinds(tests).map(
    (kind) => `${tests.filter((one) => one === kind).length} × ${kind.replace('-', ' ')}`,
  );
  const how = rules === 'contest' ? '' : ` (${listed(failures)})`;
  const earned = showScore(scoreOf(puzzle.points, shareOf(verdict, puzzle, rules)));
  const why = passed(verdict) > 0 ? whyNoCredit(verdict, puzzle, rules) : undefined;
  return `Passed ${passed(verdict)} of ${counted(total, 'test')}${how}: ${earned} of ${points}.${why ? ` ${why}` : ''}`;
}

function failureKinds(tests: readonly TestVerdict[]): TestVerdict[] {
  return [...new Set(tests)].filter((kind) => kind !== 'accepted');
}

const MARKS: Readonly<Record<TestVerdict, string>> = {
  accepted: '✓',
  'wrong-answer': 'W',
  'step-limit': 'S',
  'runtime-error': 'E',
  skipped: '·',
};

/**
 * One mark per test, with a key to the marks that are used. In a contest, the hidden tests are only counted.
 *
 * @param bothDraws for a puzzle's author, a row for each draw. A player sees only the draw that counts.
 */
export function testMarks(verdict: Verdict, puzzle: Puzzle, rules: Rules, bothDraws = false): string {
  const { tests, secondDraw = [] } = verdict;
  const shown = puzzle.examples.length;
  const hidden = decidingTests(verdict).slice(shown);
  const isSecret = rules === 'contest';
  const redrawn = bothDraws && !isSecret && !isAccepted(verdict) ? secondDraw : [];
  const marked = Object.entries({
    examples: tests.slice(0, shown),
    hidden: isSecret ? [] : bothDraws ? tests.slice(shown) : hidden,
    redrawn,
  }).filter(([, row]) => row.length > 0);
  return [
    ...marked.map(([name, row]) => `${name.padEnd(8)} ${row.map((one) => MARKS[one]).join('')}`),
    isSecret && hidden.length > 0 && `hidden   ${countPassed(hidden)} of ${hidden.length} passed`,
    failureKinds(marked.flatMap(([, row]) => row))
      .map((kind) => `${MARKS[kind]} ${kind.replace('-', ' ')}`)
      .join(', '),
    decidingTests(verdict).includes('skipped') && 'Stopped early: the score was settled.',
    redrawn.length > 0 && `Random tests are drawn twice${whichDrawCounts(verdict)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

function whichDrawCounts(verdict: Verdict): string {
  if (verdict.isTable === undefined) return ',\nand the worse lot counts.';
  if (verdict.isTable) return '.\nThe second lot counts, as it\nshows a table of answers.';
  if (passed(verdict) === countPassed(verdict.tests)) return '.\nThe first lot counts.';
  return '.\nA full pass needs both lots,\nso one test counts as failed.';
}

/** A run on an example, in the words that a verdict stores. */
export function showAttempt(
  puzzle: Puzzle,
  language: LanguageId,
  input: string,
  answers: readonly Output[],
  { output, isCut }: TestRun,
): Pick<FailedExample, 'input' | 'expected' | 'actual' | 'difference'> {
  // A text is cut shorter than numbers are, so that the message has room to say where it differs.
  const room = isOnText(puzzle) ? 200 : 300;
  const [expected, actual] = [showAnswers(puzzle, answers, room), showValues(puzzle, output, room)];
  if (!isOnText(puzzle)) return { input: inputFor(language, input), expected, actual };
  return {
    input: showInput(puzzle, input, room),
    expected,
    actual: isCut ? actual.replace(/”$/, '”…') : actual,
    // With a checker no difference is named, as an output unlike every known answer may still be right.
    difference: puzzle.checker ? undefined : firstDifference(answers, output),
  };
}

export function exampleLines(example: FailedExample): string {
  return testLines(`Example ${example.number}`, example);
}

export function testLines(name: string, { verdict, input, expected, actual, difference }: ShownTest): string {
  return [
    verdict ? `${name}: ${verdict === 'accepted' ? 'passed' : verdict.replace('-', ' ')}` : name,
    `input    ${shortened(input, 300) || 'none'}`,
    expected !== undefined && `expected ${expected}`,
    `actual   ${actual}`,
    verdict === 'step-limit' && actual === expected && !difference && 'The output is right, but it must also halt.',
    difference,
  ]
    .filter(Boolean)
    .join('\n');
}

/** Whether not halting is part of what went wrong. Where only a prefix is checked, a program may go on for ever. */
export function mustHalt({ verdict }: ShownTest, { match }: Puzzle): boolean {
  return match === 'exact' || verdict === 'step-limit';
}
