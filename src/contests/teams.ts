import { randomInt } from 'node:crypto';
import { reject } from '../common/problem.js';
import { quoted } from '../common/words.js';
import type { Contest } from '../store/contests.js';
import { randomId } from '../store/ids.js';
import type { Database } from '../store/schema.js';
import {
  anonymousId,
  deleteMembers,
  dropIfEmpty,
  findMember,
  findTeam,
  insertTeam,
  membersOf,
  putMember,
  type Team,
  updateTeam,
} from '../store/teams.js';
import { cleanName, nameKey } from './names.js';
import { ANY_PHASE, BEFORE_END, type ContestTarget, change } from './phase.js';

export const MAX_TEAM_NAME = 32;
/** No letters or digits that can be taken for one another. */
const CODE_ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789';

function newCode(): string {
  return Array.from({ length: 8 }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join('');
}

async function teamOf(db: Database, contestId: string, userId: string): Promise<Team | undefined> {
  const member = await findMember(db, contestId, userId);
  return member && findTeam(db, contestId, 'id', member.team_id);
}

export async function requireTeam(db: Database, contestId: string, userId: string): Promise<Team> {
  return (
    (await teamOf(db, contestId, userId)) ??
    reject('no-team', 'You are not in a team.', undefined, 'Use /team create, or /team join with a code.')
  );
}

/** Returns whether the person is coming back to the team that they have already submitted for. */
async function refuseSecondTeam(db: Database, contest: Contest, userId: string, wanted?: Team): Promise<boolean> {
  const team = await teamOf(db, contest.id, userId);
  if (team) reject('in-a-team', `You are already in the team ${team.name}.`);
  const earlier = await teamOf(db, contest.id, anonymousId(contest, userId));
  if (earlier && earlier.id !== wanted?.id)
    reject('team-fixed', `You have submitted for ${earlier.name}, so you can join no other team in this contest.`);
  return earlier !== undefined;
}

export function createTeam(target: ContestTarget, userId: string, typedName: string): Promise<Team> {
  const name = cleanName(typedName, 'team', MAX_TEAM_NAME);
  return change(target, BEFORE_END, async (trx, contest) => {
    const { id } = contest;
    await refuseSecondTeam(trx, contest, userId);
    if (await findTeam(trx, id, 'name_key', nameKey(name))) reject('name-taken', `The name ${name} is taken.`);
    const team = { id: randomId(), contest_id: id, name, name_key: nameKey(name), code: newCode(), is_removed: 0 };
    await insertTeam(trx, team);
    await putMember(trx, { contest_id: id, user_id: userId, team_id: team.id, has_submitted: 0 });
    return team;
  });
}

export function joinTeam(target: ContestTarget, userId: string, code: string): Promise<Team> {
  return change(target, BEFORE_END, async (trx, contest) => {
    const { id, team_size } = contest;
    const team = await findTeam(trx, id, 'code', code.toUpperCase().replace(/[^A-Z\d]/g, ''));
    if (!team || team.is_removed) reject('unknown-code', 'No team has that code. A member can see it with /team show.');
    const isBack = await refuseSecondTeam(trx, contest, userId, team);
    if ((await membersOf(trx, id, team.id)).length >= team_size) reject('team-full', `The team ${team.name} is full.`);
    await putMember(trx, { contest_id: id, user_id: userId, team_id: team.id, has_submitted: Number(isBack) });
    await deleteMembers(trx, id, 'user_id', anonymousId(contest, userId));
    return team;
  });
}

export function leaveTeam(target: ContestTarget, userId: string): Promise<Team> {
  return change(target, BEFORE_END, async (trx, { id }) => {
    const team = await requireTeam(trx, id, userId);
    if ((await findMember(trx, id, userId))?.has_submitted)
      reject('team-fixed', 'You have submitted for this team, so you stay in it for this contest.');
    await deleteMembers(trx, id, 'user_id', userId);
    await dropIfEmpty(trx, team);
    return team;
  });
}

/** The team gets a new code, or the person could walk straight back in. */
export function removeMember(target: ContestTarget, userId: string): Promise<Team> {
  return change(target, ANY_PHASE, async (trx, { id }) => {
    const team = (await teamOf(trx, id, userId)) ?? reject('no-team', 'That person is not in a team.');
    await deleteMembers(trx, id, 'user_id', userId);
    await updateTeam(trx, team.id, { code: newCode() });
    await dropIfEmpty(trx, team);
    return team;
  });
}

/** The team leaves the standings and its members are free again. Its submissions stay in the export. */
export function removeTeam(target: ContestTarget, name: string): Promise<Team> {
  return change(target, ANY_PHASE, async (trx, { id }) => {
    const team = await findTeam(trx, id, 'name_key', nameKey(name));
    if (!team || team.is_removed) reject('unknown-team', `There is no team ${quoted(name)}.`);
    await updateTeam(trx, team.id, { is_removed: 1 });
    await deleteMembers(trx, id, 'team_id', team.id);
    return team;
  });
}
