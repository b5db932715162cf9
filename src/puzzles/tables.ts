import type { Puzzle } from '../formats/puzzle.js';
import type { TestVerdict } from '../formats/verdict.js';
import { countEdges } from './draw.js';
import { MAX_TESTS, MAX_TOTAL_STEPS } from './sizes.js';

// A *table* is a program that lists the first draw's answers. An honest program does as well on any other inputs.
// *Fresh* inputs tell the two apart: those of the second draw, and more of the kind for as long as there is doubt.

/** A program is taken for a table if luck would favour the first draw so much less often than this. */
const TOO_LUCKY = 1 / 1000;

/** The most fresh inputs for one solution. They may take as many steps as a puzzle's own tests. */
export function mostFresh({ steps, draw }: Puzzle): number {
  return Math.max(draw?.count ?? 0, Math.min(MAX_TESTS, Math.floor(MAX_TOTAL_STEPS / steps)));
}

interface Tally {
  readonly passes: number;
  readonly tests: number;
}

function tally(verdicts: readonly TestVerdict[]): Tally {
  return { passes: verdicts.filter((one) => one === 'accepted').length, tests: verdicts.length };
}

function choose(from: number, count: number): number {
  let ways = 1;
  for (let taken = 0; taken < count; taken++) ways = (ways * Math.max(0, from - taken)) / (taken + 1);
  return ways;
}

/** The chance that `first` gets this many of the passes if they are dealt at random: Fisher's exact test. */
function chanceOfLead(first: Tally, fresh: Tally): number {
  const passes = first.passes + fresh.passes;
  let ways = 0;
  for (let own = first.passes; own <= Math.min(passes, first.tests); own++)
    ways += choose(first.tests, own) * choose(fresh.tests, passes - own);
  return ways / choose(first.tests + fresh.tests, passes);
}

function isExposed(puzzle: Puzzle, first: readonly TestVerdict[], fresh: Tally): boolean {
  const drawn = first.slice(puzzle.examples.length + puzzle.tests.length);
  const [all, random] = [tally(drawn), tally(drawn.slice(countEdges(puzzle)))];
  // Edges are often easier than random inputs, so they are evidence only in the starkest cases.
  const isStark = all.passes === all.tests || (fresh.passes === 0 && random.passes > 1);
  return chanceOfLead(random, fresh) < TOO_LUCKY || (isStark && chanceOfLead(all, fresh) < TOO_LUCKY);
}

/** @param first the verdicts on all of the puzzle's own tests */
export function exposesTable(puzzle: Puzzle, first: readonly TestVerdict[], fresh: readonly TestVerdict[]): boolean {
  return isExposed(puzzle, first, tally(fresh));
}

/** Whether more fresh inputs could still change what {@link exposesTable} says. */
export function isInDoubt(puzzle: Puzzle, first: readonly TestVerdict[], fresh: readonly TestVerdict[]): boolean {
  const [{ passes }, tests] = [tally(fresh), mostFresh(puzzle)];
  const atBest = passes + tests - fresh.length;
  return isExposed(puzzle, first, { passes, tests }) && !isExposed(puzzle, first, { passes: atBest, tests });
}
