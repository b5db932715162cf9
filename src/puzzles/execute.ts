import type { Problem } from '../common/problem.js';
import { grouped } from '../common/words.js';
import type { Program } from '../machines/contract.js';
import type { Machine } from '../machines/machine.js';
import { advanceTo } from '../machines/run.js';
import { MAX_BIG_NUMBERS } from './sizes.js';

/** How a judged run ended. */
export type Ending = Pick<Machine, 'status' | 'steps' | 'output' | 'fault'> & Partial<Pick<Machine, 'weight'>>;

const STEPS_BETWEEN_COUNTS = 1 << 16;

const TOO_MANY_BIG_NUMBERS: Problem = {
  code: 'too-many-big-numbers',
  message: `In a puzzle, a run may keep at most ${grouped(MAX_BIG_NUMBERS)} numbers beyond 2^53.`,
  hint: 'Keep fewer of them, or keep remainders in their place.',
};

/** Runs a test. Memory is counted as steps are, so that the size of a worker's heap decides no verdict. */
export function execute(program: Program, input: string, maxOutput: number, maxSteps: number): Ending {
  const machine = program.start(input, maxOutput);
  if (!machine.bigNumbers) return advanceTo(machine, maxSteps);
  while (machine.status === 'running' && machine.steps < maxSteps) {
    if (machine.bigNumbers() > MAX_BIG_NUMBERS)
      return { status: 'runtime-error', steps: machine.steps, output: machine.output, fault: TOO_MANY_BIG_NUMBERS };
    advanceTo(machine, Math.min(maxSteps, machine.steps + STEPS_BETWEEN_COUNTS));
  }
  return machine;
}

/** Runs to the step that prints value number `count` and no further, so that an endless program has a step count. */
export function executeToValue(program: Program, input: string, count: number, maxSteps: number): Ending {
  const blocked = execute(program, input, count - 1, maxSteps);
  return blocked.status === 'output-limit' ? execute(program, input, count, blocked.steps + 1) : blocked;
}
