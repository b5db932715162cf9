import { attempt, type Problem, reject } from '../common/problem.js';
import { counted } from '../common/words.js';
import type { Puzzle, Test } from '../formats/puzzle.js';
import type { TestVerdict } from '../formats/verdict.js';
import type { LanguageId, Program } from '../machines/contract.js';
import { LANGUAGES } from '../machines/registry.js';
import { finalStatus } from '../machines/run.js';
import { drawInputs } from './draw.js';
import { type Ending, execute, executeToValue } from './execute.js';
import { MAX_VALUES, writtenOutputs } from './sizes.js';
import { quotedInput, quotedOutput } from './statement.js';
import {
  fitsLanguage,
  inputAsValues,
  isOnText,
  machineInput,
  type Output,
  outputValues,
  printedValues,
  valuesInput,
} from './values.js';

export interface TestRun {
  readonly verdict: TestVerdict;
  readonly steps: number;
  readonly output: readonly string[];
  /** Whether the run was stopped for printing too much. */
  readonly isCut: boolean;
  readonly fault: Problem | undefined;
  /** Why the checker gave no answer. The verdict is then a wrong answer. */
  readonly checkerFault?: Problem;
}

/** The shown examples first, then the hidden tests. */
export function testsOf(puzzle: Puzzle, seed: string): Test[] {
  return [...puzzle.examples, ...puzzle.tests, ...drawInputs(puzzle, seed).map((input) => ({ input }))];
}

/** A checker may need more steps than a puzzle that is strict about them allows. */
const CHECKER_STEPS = 1_000_000;

/** @throws {ProblemError} when the checker gives no answer, which is the pack's fault. */
export function checkerAccepts(puzzle: Puzzle, input: string, output: readonly string[]): boolean {
  const { checker, steps } = puzzle;
  if (!checker) return false;
  const fail = (why: string): never =>
    reject(
      'checker-failed',
      `The checker fails on the input ${quotedInput(puzzle, input)} with the output ${quotedOutput(puzzle, output)}. ${why}`,
    );
  const { name, largestValue } = LANGUAGES[checker.language];
  if (!fitsLanguage(checker.language, [String(output.length), ...output]))
    fail(`${name} reads only values from 0 to ${largestValue}.`);
  const given = valuesInput(checker.language, `${inputAsValues(puzzle, input)} [${output.join(' ')}]`);
  const program = LANGUAGES[checker.language].parse(checker.source);
  const ran = attempt(() => execute(program, given, MAX_VALUES, Math.max(steps, CHECKER_STEPS)));
  const machine = ran.ok ? ran.value : fail(ran.problem.message);
  if (machine.status !== 'halted') fail(machine.fault?.message ?? `It ends with the status ${finalStatus(machine)}.`);
  const printed = machine.output.join(' ');
  // On text, a Brainfuck checker may accept with the digit 1, which is byte 49, as well as with byte 1.
  return printed === '1' || (printed === '49' && isOnText(puzzle) && LANGUAGES[checker.language].values === 'text');
}

/** @param answers the outputs that are known to be right. Without a checker there is at least one. */
export function runTest(
  puzzle: Puzzle,
  language: LanguageId,
  program: Program,
  testInput: string,
  answers: readonly Output[],
): TestRun {
  const input = machineInput(puzzle, language, testInput);
  const resultOf = (machine: Ending, candidates: readonly Output[]): TestRun => {
    const output = printedValues(puzzle, language, machine.output);
    const { steps, fault, status } = machine;
    const result = (verdict: TestVerdict): TestRun => ({
      verdict,
      steps,
      output,
      isCut: status === 'output-limit',
      fault,
    });
    const begun = candidates.filter((answer) => output.every((value, index) => value === answer[index]));
    const isKnown = begun.some(({ length }) => length === output.length);
    if (isKnown && (status === 'halted' || puzzle.match === 'prefix')) return result('accepted');
    if (status === 'halted') {
      const checked = attempt(() => checkerAccepts(puzzle, testInput, output));
      if (!checked.ok) return { ...result('wrong-answer'), checkerFault: checked.problem };
      if (checked.value) return result('accepted');
    }
    if (machine.fault) return result('runtime-error');
    return result((begun.length > 0 || puzzle.checker) && machine.status === 'running' ? 'step-limit' : 'wrong-answer');
  };

  if (puzzle.match === 'prefix') {
    const lengths = [...new Set(answers.map(({ length }) => length))];
    // With answers of several lengths, one long run shows which of them the output begins with.
    const longest = lengths.length > 1 ? execute(program, input, Math.max(...lengths), puzzle.steps).output : [];
    const output = printedValues(puzzle, language, longest);
    const begun = answers.filter((answer) => answer.every((value, index) => value === output[index]));
    const length = lengths.find((one) => begun.some((answer) => answer.length === one)) ?? lengths[0];
    const ending = executeToValue(program, input, length, puzzle.steps);
    return resultOf(
      ending,
      answers.filter((answer) => answer.length === length),
    );
  }
  // The run may print a few values too many, so that its author can see what went wrong.
  const spare = isOnText(puzzle) ? 40 : 5;
  const most = puzzle.checker ? MAX_VALUES : Math.max(...answers.map(({ length }) => length)) + spare;
  return resultOf(execute(program, input, most, puzzle.steps), answers);
}

/** Runs the reference on a test's input, and says whether what it printed is a whole answer. */
export function runReference(
  puzzle: Puzzle,
  language: LanguageId,
  program: Program,
  input: string,
): { machine: Ending; isAnswer: boolean } {
  const { match, length = 1, steps } = puzzle;
  const given = machineInput(puzzle, language, input);
  const machine =
    match === 'prefix' ? executeToValue(program, given, length, steps) : execute(program, given, MAX_VALUES, steps);
  return { machine, isAnswer: match === 'prefix' ? machine.output.length === length : machine.status === 'halted' };
}

/** Gives each test's known answers, parsing the reference solution at most once. */
export function answerKey(puzzle: Puzzle): (test: Test) => Output[] {
  let program: Program | undefined;
  return (test) => {
    const { reference } = puzzle;
    const written = writtenOutputs(test);
    if (written.length > 0 || !reference) return written.map((output) => outputValues(puzzle, output) ?? []);
    program ??= LANGUAGES[reference.language].parse(reference.source);
    const { machine, isAnswer } = runReference(puzzle, reference.language, program, test.input);
    if (isAnswer) return [printedValues(puzzle, reference.language, machine.output)];
    const why =
      machine.fault?.message ??
      `It ends with the status ${finalStatus(machine)} after printing ${counted(machine.output.length, isOnText(puzzle) ? 'byte' : 'value')}.`;
    return reject('reference-failed', why);
  };
}
