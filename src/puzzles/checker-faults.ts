import { attempt } from '../common/problem.js';
import type { Puzzle, Test } from '../formats/puzzle.js';
import { LANGUAGES } from '../machines/registry.js';
import type { Flaw } from './flaw.js';
import { checkerAccepts } from './judge.js';
import type { Once } from './once.js';
import { MAX_VALUES } from './sizes.js';
import { knownAnswers } from './trials.js';
import type { Output } from './values.js';

/** The largest integer that there is, so that any sum or product of it overflows. */
const HUGE = String(2n ** 1024n - 1n);
const TESTS_TRIED = 6;

/** The most awkward values that a solution can print. */
function extremes({ languages }: Puzzle): string[] {
  const kinds = languages.map((id) => LANGUAGES[id]);
  if (kinds.every(({ values }) => values === 'text')) return ['0', '1', '255'];
  // Runes computes in bytes, but prints a constant of any size.
  const hasSigns = kinds.some(({ largestValue }) => largestValue === undefined);
  return hasSigns ? ['0', '1', '-1', HUGE, `-${HUGE}`] : ['0', '1', '255', String(10n ** 250n)];
}

/** Outputs that may break a checker. Some are as long as a right answer, as a checker often tests that first. */
function hostileOutputs(puzzle: Puzzle, answer: Output = []): Output[] {
  const lengths = [...new Set([1, 2, 3, answer.length])].filter(Boolean);
  const withValue = (value: string): Output[] => [
    ...lengths.map((length) => Array<string>(length).fill(value)),
    ...(answer.length > 1 ? [answer.with(0, value), answer.with(-1, value)] : []),
  ];
  return [
    [],
    ...extremes(puzzle).flatMap(withValue),
    answer.slice(0, -1),
    [...answer, '1'].slice(0, MAX_VALUES),
    Array<string>(MAX_VALUES).fill('1'),
  ];
}

/** Why the checker gives no answer on an output, if that is so. */
function faultOn(puzzle: Puzzle, { input }: Test, output: Output): string | undefined {
  const checked = attempt(() => checkerAccepts(puzzle, input, output));
  return checked.ok ? undefined : checked.problem.message;
}

/** Finds the checker's first fault on awkward outputs. A few tests get them all and the rest two, to save time. */
export function checkerFaults(puzzle: Puzzle, tests: readonly Test[], once: Once): Flaw[] {
  if (!puzzle.checker) return [];
  const stride = Math.ceil(tests.length / TESTS_TRIED);
  for (const [index, test] of tests.entries()) {
    const outputs = index % stride === 0 ? hostileOutputs(puzzle, knownAnswers(puzzle, test, once)[0]) : [[], ['0']];
    for (const [number, output] of outputs.entries()) {
      const fault = once(['hostile', index, number], () => faultOn(puzzle, test, output));
      if (fault) return [{ path: ['checker', 'source'], message: `${fault} It has to cope with any output` }];
    }
  }
  return [];
}
