import { answerKey } from '../../puzzles/judge.js';
import { type PackReading, readPack } from '../../puzzles/pack.js';
import type { Puzzle } from '../../records/puzzle.js';

export function pack({ text, seed }: { text: string; seed: string }): PackReading {
  return readPack(text, seed);
}

/** The expected output of each shown example, which may take a run of the reference. */
export function answers({ puzzle }: { puzzle: Puzzle }): string[][] {
  return puzzle.examples.map(answerKey(puzzle));
}
