import { randomInt } from 'node:crypto';
import { reject } from '../common/problem.js';
import type { Challenge, Goal, Setup } from '../formats/challenge.js';
import type { Kind } from '../formats/puzzle.js';
import { canBeOfKind, languagesForKind } from '../puzzles/fresh/family.js';

/**
 * The kinds that a round may be dealt unasked. A program that has been mended or filled in is at par already, which
 * would leave nothing to play for where size counts.
 */
const KINDS_FOR: Readonly<Record<Goal, readonly Kind[]>> = {
  first: ['write', 'repair', 'gaps'],
  smallest: ['write', 'shrink'],
  fastest: ['write', 'repair'],
};

const FOR_NEWCOMERS: readonly Kind[] = ['write', 'gaps'];

/** @throws {ProblemError} if the kind that the starter has chosen does not go with their other choices */
export function checkSetup({ kind, goal, isMystery, language, isAnyLanguage, difficulty }: Setup): void {
  const refuse = (why: string, hint: string): never => reject('bad-options', why, { hint });
  if (kind === 'shrink' && goal !== 'smallest')
    refuse('In a round to shrink, the smallest wins.', 'Leave the goal out.');
  if (isMystery && kind && kind !== 'write')
    refuse("A program to start from would give a mystery's rule away.", 'Leave out the kind or the mystery.');
  if (!isAnyLanguage && !canBeOfKind(kind, language, difficulty))
    refuse('At this difficulty, a program in CPU has no room for waste.', 'Choose a lower one, or another language.');
}

function another<T>(choices: readonly T[], last: T | undefined): T {
  const others = choices.filter((one) => one !== last);
  return others.length > 0 ? others[randomInt(others.length)] : choices[0];
}

/**
 * Decides what the starter has left open, so that it differs from the channel's last round.
 *
 * @param isFirst whether this is the first round that its starter has had anything to do with
 */
export function varied(challenge: Challenge, last: Challenge | undefined, isFirst: boolean): Challenge {
  const { kind, goal, difficulty, isMystery, isAnyLanguage } = challenge;
  const language = isAnyLanguage ? another(languagesForKind(kind, difficulty), last?.language) : challenge.language;
  // Start code would give a mystery's rule away.
  const kinds = (isMystery ? (['write'] as const) : KINDS_FOR[goal]).filter(
    (one) => canBeOfKind(one, language, difficulty) && (!isFirst || FOR_NEWCOMERS.includes(one)),
  );
  return { ...challenge, language, dealtKind: kind ?? another(kinds, last && (last.dealtKind ?? 'write')) };
}
