import { setImmediate } from 'node:timers/promises';
import { reject } from '../common/problem.js';
import { addBar, liftBar, liftBarsOf } from '../store/bars.js';
import { lockContest } from '../store/contests.js';
import type { Database } from '../store/schema.js';
import {
  anonymousId,
  deleteMembers,
  findMember,
  membershipsOf,
  noteExtraTime,
  placesIn,
  putMember,
  type Team,
  teamsNamedAfter,
  updateTeam,
} from '../store/teams.js';
import { nameKey } from './names.js';
import { ANY_PHASE, type ContestTarget, change, hasStarted } from './phase.js';
import { freeName, isTiedToTeam, NAMELESS, requireTeamNamed, takeOut, teamOf } from './teams.js';

/** Takes a person's name off every team, and them out of it. Where they are tied to one, an anonymous id holds their place. */
export async function forgetMember(db: Database, userId: string, now: number): Promise<void> {
  for (const { id, contest_id } of await teamsNamedAfter(db, userId)) {
    await lockContest(db, contest_id, async (trx) => {
      const name = await freeName(trx, contest_id, NAMELESS);
      await updateTeam(trx, id, { name, name_key: nameKey(name), named_after: null });
    });
    await setImmediate();
  }
  for (const id of await membershipsOf(db, userId)) {
    await lockContest(db, id, async (trx, contest) => {
      const [member, team] = [await findMember(trx, id, userId), await teamOf(trx, id, userId)];
      if (!contest || !member || !team) return;
      if (!hasStarted(contest, now)) return takeOut(trx, team, userId);
      if (isTiedToTeam(contest, member, now))
        await putMember(trx, { ...member, user_id: anonymousId(contest, userId), name: null });
      await deleteMembers(trx, id, 'user_id', userId);
    });
    await setImmediate();
  }
}

/**
 * Returns the team that the person was in.
 *
 * @param bar whether to bar them from joining again, or to lift a bar. With it, they need not be in a team.
 */
export function removeMember(target: ContestTarget, userId: string, bar?: boolean): Promise<Team | undefined> {
  return change(target, ANY_PHASE, async (trx, contest) => {
    const own = await teamOf(trx, contest.id, userId);
    const team = own ?? (await teamOf(trx, contest.id, anonymousId(contest, userId)));
    if (!team && bar === undefined) reject('not-a-member', 'That person is not in a team.');
    if (bar !== undefined) await (bar ? addBar(trx, contest, userId, team) : liftBar(trx, contest, userId));
    if (team) await takeOut(trx, team, own ? userId : anonymousId(contest, userId));
    return team;
  });
}

/**
 * The team leaves the standings, and its members are free again unless barred. Its submissions stay in the export.
 *
 * @param bar with false, a team whose people are barred has that lifted, and nothing else is done
 */
export function removeTeam(target: ContestTarget, name: string, bar?: boolean): Promise<Team & { lifted: number }> {
  return change(target, ANY_PHASE, async (trx, contest) => {
    const team = await requireTeamNamed(trx, contest.id, name);
    const lifted = bar === false ? await liftBarsOf(trx, contest, team) : 0;
    if (lifted > 0) return { ...team, lifted };
    if (team.is_removed) {
      const hint = bar === false ? 'Nobody of it is barred.' : 'The member option bars a person who was in it.';
      reject('unknown-team', `The team ${team.name} has been removed already.`, { hint });
    }
    for (const person of bar ? await placesIn(trx, team) : []) await addBar(trx, contest, person, team);
    await updateTeam(trx, team.id, { is_removed: 1 });
    await deleteMembers(trx, contest.id, 'team_id', team.id);
    if (team.extra_until !== null) await noteExtraTime(trx, contest.id);
    return { ...team, lifted };
  });
}
