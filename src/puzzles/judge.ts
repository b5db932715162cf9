import { type Problem, reject } from '../common/problem.js';
import { counted } from '../common/words.js';
import type { LanguageId, Program } from '../machines/contract.js';
import type { Machine } from '../machines/machine.js';
import { LANGUAGES } from '../machines/registry.js';
import { advanceTo, finalStatus } from '../machines/run.js';
import type { Puzzle, Test } from '../records/puzzle.js';
import type { TestVerdict } from '../records/verdict.js';
import { drawInputs } from './draw.js';
import { MAX_VALUES } from './schema.js';
import { inputFor, isLetterLanguage, outputValues } from './values.js';

export interface TestRun {
  readonly verdict: TestVerdict;
  readonly steps: number;
  readonly output: readonly string[];
  readonly fault: Problem | undefined;
}

/** The shown examples first, then the hidden tests. */
export function testsOf(puzzle: Puzzle, seed: string): Test[] {
  return [...puzzle.examples, ...puzzle.tests, ...drawInputs(puzzle, seed).map((input) => ({ input }))];
}

/** Runs to the step that prints value number `count` and no further, so that an endless program has a step count. */
function runToValue(program: Program, input: string, count: number, maxSteps: number): Machine {
  const blocked = advanceTo(program.start(input, count - 1), maxSteps);
  return blocked.status === 'output-limit' ? advanceTo(program.start(input, count), blocked.steps + 1) : blocked;
}

export function runTest(
  puzzle: Puzzle,
  language: LanguageId,
  program: Program,
  testInput: string,
  expected: readonly string[],
): TestRun {
  const input = inputFor(language, testInput);
  const isPrefix = puzzle.match === 'prefix';
  // A few values more than expected show a person what went wrong.
  const machine = isPrefix
    ? runToValue(program, input, expected.length, puzzle.steps)
    : advanceTo(program.start(input, expected.length + 5), puzzle.steps);
  const output = machine.output.map(String);
  const result = (verdict: TestVerdict): TestRun => ({ verdict, steps: machine.steps, output, fault: machine.fault });

  const isRightSoFar = output.every((value, index) => value === expected[index]);
  const isComplete = isRightSoFar && output.length === expected.length;
  if (isComplete && (isPrefix || machine.status === 'halted')) return result('accepted');
  if (machine.fault) return result('runtime-error');
  return result(isRightSoFar && machine.status === 'running' ? 'step-limit' : 'wrong-answer');
}

/** Gives each test's expected output, parsing the reference solution at most once. */
export function answerKey(puzzle: Puzzle): (test: Test) => string[] {
  let program: Program | undefined;
  return ({ input, output }) => {
    const { reference, match, length = 1, steps } = puzzle;
    if (output !== undefined || !reference)
      return outputValues(output ?? '', isLetterLanguage(puzzle.languages[0])) ?? [];
    program ??= LANGUAGES[reference.language].parse(reference.source);
    const given = inputFor(reference.language, input);
    const machine =
      match === 'prefix'
        ? runToValue(program, given, length, steps)
        : advanceTo(program.start(given, MAX_VALUES), steps);
    if (match === 'prefix' ? machine.output.length === length : machine.status === 'halted')
      return machine.output.map(String);
    const why =
      machine.fault?.message ??
      `It ends with the status ${finalStatus(machine)} after printing ${counted(machine.output.length, 'value')}.`;
    return reject('reference-failed', why);
  };
}
