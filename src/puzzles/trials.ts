import type { Puzzle, Test } from '../formats/puzzle.js';
import { drawInputs } from './draw.js';
import { answerKey, checkerAccepts } from './judge.js';
import type { Once } from './once.js';
import { writtenOutputs } from './sizes.js';
import type { Output } from './values.js';

// The slow parts of checking a puzzle. The searches for flaws and for weaknesses both need them, and share the results.

export function drawnOnce(puzzle: Puzzle, seed: string, once: Once): string[] {
  return once(['draw'], () => drawInputs(puzzle, seed));
}

export function knownAnswers(puzzle: Puzzle, test: Test, once: Once): Output[] {
  const find = (): Output[] => answerKey(puzzle)(test);
  return puzzle.reference && writtenOutputs(test).length === 0 ? once(['answer', test.input], find) : find();
}

export function isAcceptedOutput(puzzle: Puzzle, input: string, output: Output, once: Once): boolean {
  return puzzle.checker !== undefined && once(['checker', input, output], () => checkerAccepts(puzzle, input, output));
}
