import type { Puzzle, Test } from '../formats/puzzle.js';
import type { Rules } from '../formats/verdict.js';
import { type Pictures, writeArchive } from '../puzzles/archive.js';
import { testsOf } from '../puzzles/judge.js';
import { writePack } from '../puzzles/pack.js';

export interface TestsInput {
  readonly puzzle: Puzzle;
  readonly seed: string;
}

/** Drawing tests is a job because it is slow: each value takes a hash, and a puzzle may draw 100,000. */
export function tests({ puzzle, seed }: TestsInput): Test[] {
  return testsOf(puzzle, seed);
}

export interface PackFilesInput {
  readonly puzzles: readonly Puzzle[];
  readonly pictures: Pictures;
  readonly seed: string;
  readonly rules: Rules;
}

/** A contest's puzzles as `pack.yaml`, and as `pack.zip` too if there are pictures. */
export function packFiles({ puzzles, pictures, seed, rules }: PackFilesInput): Record<string, Uint8Array> {
  const packName = Object.keys(pictures).length > 0 ? 'pack.zip' : 'pack.yaml';
  const heading = `# Drawn with the seed ${seed}\n# To repeat a verdict: runebox judge PUZZLE FILE --pack ${packName} --seed=${seed} --rules ${rules}`;
  return {
    ...(puzzles.length > 0 && { 'pack.yaml': new TextEncoder().encode(`${heading}\n${writePack(puzzles)}`) }),
    ...(packName === 'pack.zip' && { 'pack.zip': writeArchive(heading, puzzles, pictures) }),
  };
}
