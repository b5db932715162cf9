import type { Kind, Puzzle } from '../../../formats/puzzle.js';
import { GAP_MARK } from '../../gaps.js';
import { seededDice } from '../dice.js';
import { withGaps } from './gaps.js';
import { withSlip } from './repair.js';
import { withWaste } from './shrink.js';
import { solvedBy } from './solved.js';

/** The sentence that ends a statement, and says what to do with the start code. */
export const KIND_TASKS: Readonly<Record<Kind, string>> = {
  write: '',
  repair: 'The program that you are given has one slip: find it and mend it.',
  gaps: `The program that you are given has gaps: fill in each ${GAP_MARK}.`,
  shrink: 'The program that you are given is right but wasteful: make it smaller.',
};

const MAKERS = { repair: withSlip, gaps: withGaps, shrink: withWaste };

/**
 * Gives a fresh puzzle start code that is made from its reference. Undefined if the reference does not suit the kind.
 *
 * @param puzzle in one language, which is that of its reference
 */
export function withKind(puzzle: Puzzle, kind: Kind, seed: string): Puzzle | undefined {
  if (kind === 'write') return puzzle;
  const { reference, languages, statement } = puzzle;
  if (!reference || languages.length > 1) return undefined;
  const made = MAKERS[kind](solvedBy(puzzle, reference), seededDice(`fresh:${kind}:${puzzle.id}:${seed}`));
  if (!made) return undefined;
  const { source, ...changes } = made;
  const start = { [reference.language]: source };
  return { ...puzzle, statement: `${statement} ${KIND_TASKS[kind]}`, start, ...changes };
}
