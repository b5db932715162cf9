import type { LanguageId } from '../machines/contract.js';
import type { Kind, Puzzle } from './puzzle.js';

/** The id of every challenge's puzzle. Its own would name its family, and so give a mystery away. */
export const ROUND_PUZZLE = 'challenge';

export const GOALS = ['first', 'smallest', 'fastest'] as const;

/** What a challenge's solutions are ranked by: when they arrived, their size, or their steps. */
export type Goal = (typeof GOALS)[number];

/** What is chosen in starting a challenge. */
export interface Setup {
  readonly language: LanguageId;
  /** Whether each round is dealt another language, which is then its own `language`. */
  readonly isAnyLanguage?: boolean;
  /** Left out where it changes from round to round. */
  readonly kind?: Kind;
  readonly difficulty: number;
  readonly goal: Goal;
  readonly isMystery: boolean;
  /** How many sides play. Left out where everybody plays alone. */
  readonly sides?: number;
  /** Left out for a repeating challenge whose rounds each last until the next. */
  readonly minutes?: number;
}

/** What makes a contest a round: its setup, and what is true of this round alone. */
export interface Challenge extends Setup {
  /** The kind of its puzzle. A round that was stored without one is a `write`. */
  readonly dealtKind?: Kind;
  /** The repeating challenge of which this is a round. */
  readonly repeatId?: string;
  /** A mystery's words. They are kept out of its puzzle, so that no reply can give them away. */
  readonly secret?: Pick<Puzzle, 'title' | 'statement' | 'hints'>;
  /** Why the round's end was brought forward to a minute later: somebody tapped End, or all had solved it. */
  readonly lastCall?: 'ended' | 'solved';
}

/** What another round takes over from this one. */
export function setupOf(challenge: Challenge): Setup {
  const { dealtKind: _kind, repeatId: _repeat, secret: _secret, lastCall: _call, ...setup } = challenge;
  return setup;
}

/** When a repeating challenge starts, on the clocks of a zone. */
export interface Schedule {
  /** From 1 for Monday. Left out for every day. */
  readonly weekday?: number;
  readonly hour: number;
  readonly minute: number;
  /** Such as `Europe/Prague` or `UTC+1`. */
  readonly zone: string;
}
