import { reject } from '../common/problem.js';
import { isBarred } from '../store/bars.js';
import { type Contest, type ContestChanges, contestsOf, updateContest } from '../store/contests.js';
import { checkNotForgotten } from '../store/erasures.js';
import { addNotice } from '../store/notices.js';
import type { Database } from '../store/schema.js';
import { cutExtraTime, findTeam, noteExtraTime, placesIn, type Team, updateTeam } from '../store/teams.js';
import { edit, holderOf } from './organise.js';
import { type ContestTarget, change, deadlineOf, frozenSince, isTimeUp, type Phase, phaseOf } from './phase.js';
import { type Person, personalTeam, teamOf } from './teams.js';

const SCHEDULED: readonly Phase[] = ['scheduled', 'running', 'ended'];

/** How much more time, in milliseconds, or until when. More time after a deadline that has passed counts from now. */
export type MoreTime = number | { readonly until: number };

function laterDeadline(deadline: number, more: MoreTime, now: number): number {
  const from = Math.max(deadline, now);
  if (typeof more === 'number') return from + more;
  if (more.until <= from) reject('bad-time', 'That is no later than the deadline as it stands.');
  return more.until;
}

/** What lets a contest that has ended run again. Its result has been seen, so no freeze comes back. */
function reopening(contest: Contest, now: number): ContestChanges {
  if (phaseOf(contest, now) !== 'ended') return {};
  const unfrozen = { frozen_at: null, freeze_ms: null, frozen_puzzles: null };
  return { ...unfrozen, published_at: null, reopenings: contest.reopenings + 1 };
}

/** Moves everybody's deadline, or reopens the contest. A freeze that has begun stays, and one to come moves too. */
export function extend(target: ContestTarget, more: MoreTime): Promise<Contest> {
  const { now } = target;
  return edit(target, SCHEDULED, async (trx, contest) => {
    const ends_at = laterDeadline(deadlineOf(contest), more, now);
    const isOver = isTimeUp(contest, now);
    const holder = isOver && holderOf(await contestsOf(trx, contest.guild_id), contest.channel_id, now);
    if (holder) {
      reject('contest-exists', `Its channel now has another contest, ${holder.name}.`, {
        hint: 'Move one of them with /contest settings channel:, or give single teams more time with /contest extend team:.',
      });
    }
    const byMs = ends_at - deadlineOf(contest);
    await addNotice(trx, contest.id, isOver ? { kind: 'reopened' } : { kind: 'extended', byMs }, now);
    return { ends_at, frozen_at: frozenSince(contest, now), ...reopening(contest, now) };
  });
}

/** A team by its id, or a person's. Where everybody plays alone, they need not have joined. */
export type Whose = { readonly teamId: string } | { readonly person: Person };

async function teamMeant(db: Database, contest: Contest, whose: Whose, now: number): Promise<Team> {
  if ('teamId' in whose) {
    const team = await findTeam(db, contest.id, 'id', whose.teamId);
    return team && (await placesIn(db, team)).length > 0
      ? team
      : reject('unknown-team', 'Nobody is in that team any more.');
  }
  const { person } = whose;
  if (contest.team_size > 1)
    return (await teamOf(db, contest.id, person.id)) ?? reject('not-a-member', 'That person is not in a team.');
  if (await isBarred(db, contest, person.id)) reject('barred', 'That person is barred from this contest.');
  await checkNotForgotten(db, person.id, now);
  return personalTeam(db, contest, person, now);
}

async function setExtraTime(db: Database, team: Team, until: number | null, now: number): Promise<Team> {
  await updateTeam(db, team.id, { extra_until: until });
  await noteExtraTime(db, team.contest_id);
  const isTakenBack = until === null || until <= now;
  await addNotice(db, team.contest_id, { kind: 'extra-time', teamId: team.id, until: isTakenBack ? null : until }, now);
  return { ...team, extra_until: until };
}

/** Gives one team a later deadline, also after the end. */
export function giveExtraTime(target: ContestTarget, whose: Whose, more: MoreTime): Promise<Team> {
  const { now } = target;
  return change(target, SCHEDULED, async (trx, contest) => {
    const team = await teamMeant(trx, contest, whose, now);
    if (phaseOf(contest, now) === 'ended') await updateContest(trx, contest.id, reopening(contest, now));
    return setExtraTime(trx, team, laterDeadline(deadlineOf(contest, team), more, now), now);
  });
}

/** What the team has sent so far still counts. */
export function takeBackExtraTime(target: ContestTarget, teamId: string): Promise<Team> {
  const { now } = target;
  return change(target, SCHEDULED, async (trx, contest) => {
    const team = await findTeam(trx, contest.id, 'id', teamId);
    if (!team || deadlineOf(contest, team) <= Math.max(now, deadlineOf(contest)))
      reject('no-extra-time', 'That team has no extra time left.');
    return setExtraTime(trx, team, isTimeUp(contest, now) ? now : null, now);
  });
}

/** @param forAll whether the teams that have been given more time lose it */
export function endNow(target: ContestTarget, forAll = false): Promise<Contest> {
  const { now } = target;
  return edit(target, ['running'], async (trx, contest) => {
    if (forAll) {
      await cutExtraTime(trx, contest.id, now);
      await noteExtraTime(trx, contest.id);
    }
    // Where teams play on, a freeze that was to come must not be taken to have begun before now.
    const freeze = { frozen_at: frozenSince(contest, now), freeze_ms: null };
    return { ends_at: Math.min(now, deadlineOf(contest)), ...freeze };
  });
}
