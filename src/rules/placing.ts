import { bestSolutions } from '../store/boards.js';
import { findContest } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import type { SizeReached } from '../store/solutions.js';
import type { StoredSubmission } from '../store/submissions.js';
import { modeOf, type OpenPuzzle } from './modes.js';
import { recordBrokenBy, rivalSizes } from './records.js';
import { isOutOfSoloPoints, type Placed, rankingOf, rulesOf } from './rounds.js';

/** All that a player may learn of where their accepted solution stands. */
export interface Placing {
  /** In a running round: their best solution, among the best of all who have solved it. */
  readonly inRound?: { readonly best: Placed; readonly of: number; readonly stepsToBeat?: number };
  /** Whether it earns points only if somebody else submits to the round too. */
  readonly needsRival?: boolean;
  /** Outside a round: its places among the solvers or teams who have used its language. */
  readonly places?: { readonly size: number; readonly steps: number; readonly of: number; readonly who: string };
  /** The smallest size of any rival, where there is no record. */
  readonly smallest?: number;
  readonly record?: {
    readonly whose: string;
    readonly holder: SizeReached;
    /** Whether the player holds it, with this very size. */
    readonly isHeld: boolean;
    readonly broken?: SizeReached;
  };
  /** The solutions whose size and steps may be drawn. */
  readonly solutions?: readonly SizeReached[];
}

type Rival = Pick<SizeReached, 'size' | 'steps'> & { readonly who: string };

function compared(own: SizeReached, rivals: readonly Rival[], who: string): Placing {
  const count = (some: readonly Rival[]): number => 1 + new Set(some.map((one) => one.who)).size;
  const placeBy = (by: 'size' | 'steps'): number => count(rivals.filter((one) => one[by] < own[by]));
  const smallest = rivals.reduce((least, { size }) => Math.min(least, size), own.size);
  return { places: { size: placeBy('size'), steps: placeBy('steps'), of: count(rivals), who }, smallest };
}

export async function placingOf(
  db: Database,
  open: OpenPuzzle & { readonly guildId: string | null },
  submission: StoredSubmission,
  own: SizeReached,
): Promise<Placing> {
  // A freeze may have begun while the solution was being judged.
  const contest = open.contest && ((await findContest(db, open.contest.id)) ?? open.contest);
  const { rivals, round, record: whose } = modeOf({ ...open, contest });
  if (rivals === 'nobody') return {};
  if (rivals === 'teams') {
    const bests = await bestSolutions(db, submission);
    return compared(
      own,
      bests.filter(({ who, language }) => language === own.language && who !== submission.team_id),
      'team',
    );
  }
  const solutions = await rivalSizes(db, open.guildId ?? submission.scope, open, own.language);
  // A solution from a contest is not among them, so there may be none.
  const holder = open.guildId === null ? undefined : solutions.at(0);
  const isHeld = holder?.user_id === own.user_id && holder.size === own.size;
  const record = whose && holder && { whose, holder, isHeld, broken: recordBrokenBy(own, solutions) };
  if (!round) {
    const others = solutions
      .filter(({ user_id }) => user_id !== own.user_id)
      .map((one) => ({ ...one, who: one.user_id }));
    return { ...compared(own, others, 'solver'), record, solutions };
  }
  const ranking = await rankingOf(db, round);
  const best = ranking.find(({ user_id }) => user_id === own.user_id);
  const stepsToBeat = rulesOf(round.challenge).measure === 'steps' ? ranking[0]?.steps : undefined;
  const needsRival = await isOutOfSoloPoints(db, round, own.user_id);
  return { needsRival, inRound: best && { best, of: ranking.length, stepsToBeat }, record, solutions };
}
