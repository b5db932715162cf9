import { reject } from '../common/problem.js';
import { type Contest, freezeTime, lockContest } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import type { Team } from '../store/teams.js';

/** The clock alone decides the phase, so a start or an end cannot be missed while the bot is down. */
export type Phase = 'draft' | 'scheduled' | 'running' | 'ended';

/** When a team's time is up. Without a team, when it is for those who have been given no more. */
export function deadlineOf({ ends_at }: Contest, team?: Pick<Team, 'extra_until'>): number {
  return Math.max(ends_at ?? 0, team?.extra_until ?? 0);
}

/** When the contest is over for everybody, which solutions, practice and the final result wait for. */
export function lastDeadline(contest: Contest): number {
  return deadlineOf(contest, contest);
}

/** A contest is running for as long as any team has time. */
export function phaseOf(contest: Contest, now: number): Phase {
  const { starts_at, ends_at } = contest;
  if (starts_at === null || ends_at === null) return 'draft';
  if (now < starts_at) return 'scheduled';
  return now < lastDeadline(contest) ? 'running' : 'ended';
}

export function isTimeUp(contest: Contest, now: number, team?: Pick<Team, 'extra_until'>): boolean {
  return contest.ends_at !== null && now >= deadlineOf(contest, team);
}

/** Whether the contest goes on only for the teams that have been given more time. */
export function isInExtraTime(contest: Contest, now: number): boolean {
  return isTimeUp(contest, now) && phaseOf(contest, now) === 'running';
}

export function checkHasTime(contest: Contest, now: number, team?: Team): void {
  if (isTimeUp(contest, now, team)) reject('wrong-phase', 'The contest has ended.');
}

export function hasStarted(contest: Contest, now: number): boolean {
  return ['running', 'ended'].includes(phaseOf(contest, now));
}

/** When the board that everybody sees was frozen, or null. A freeze lifts at the end. */
export function frozenSince(contest: Contest, now: number): number | null {
  return phaseOf(contest, now) === 'running' ? freezeTime(contest, now) : null;
}

/** When a scheduled freeze is still to begin, or null. */
export function comingFreeze(contest: Contest, now: number): number | null {
  const { freeze_ms, ends_at } = contest;
  return freeze_ms !== null && ends_at !== null && freezeTime(contest, now) === null ? ends_at - freeze_ms : null;
}

const STATES: Readonly<Record<Phase, string>> = {
  draft: 'has not started',
  scheduled: 'has not started',
  running: 'has already started',
  ended: 'has ended',
};

export const BEFORE_END: readonly Phase[] = ['draft', 'scheduled', 'running'];
export const ANY_PHASE: readonly Phase[] = [...BEFORE_END, 'ended'];

/** The contest that a request is about. */
export interface ContestTarget {
  readonly db: Database;
  readonly contestId: string;
  /** When the request arrived. */
  readonly now: number;
}

export function rejectDeleted(): never {
  return reject('no-contest', 'That contest has been deleted.');
}

/** Changes a contest under its lock, provided that it is in one of `phases`. */
export function change<T>(
  { db, contestId, now }: ContestTarget,
  phases: readonly Phase[],
  action: (trx: Database, contest: Contest) => Promise<T>,
): Promise<T> {
  return lockContest(db, contestId, (trx, contest) => {
    if (!contest) rejectDeleted();
    const phase = phaseOf(contest, now);
    if (!phases.includes(phase)) reject('wrong-phase', `The contest ${STATES[phase]}.`);
    return action(trx, contest);
  });
}
